import { render } from 'preact';
import { config } from 'zod/v4/core';
import { App } from './shell/app.tsx';

// Otherwise Zod tries `eval`, and the browser reports that the page's policy forbids it.
config({ jitless: true });

render(<App />, document.getElementById('app')!);
