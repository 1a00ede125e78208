import type { ComponentChildren } from 'preact';
import { goTo, LOBBY } from './address.ts';

interface Props {
  title: string;
  error: Error;
  /** Any other way on. */
  children?: ComponentChildren;
}

/** In place of a page that could not be had. */
export function FailedPage({ title, error, children }: Props) {
  return (
    <main class="waiting-page">
      <h1>{title}</h1>
      <p role="alert">{error.message}</p>
      <div>
        <button class="btn btn-primary" onClick={() => goTo(LOBBY)}>
          Go to the lobby
        </button>
        <button class="btn" onClick={() => location.reload()}>
          Try again
        </button>
        {children}
      </div>
    </main>
  );
}
