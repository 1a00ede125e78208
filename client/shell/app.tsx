import { Lobby } from '../lobby/lobby.tsx';
import { usePage } from './address.ts';
import { lazily } from './lazily.tsx';

const GamePage = lazily(async () => (await import('./game-page.tsx')).GamePage);

export function App() {
  const page = usePage();

  return page.kind === 'game' ? <GamePage key={page.code} code={page.code} /> : <Lobby />;
}
