import { Lobby } from '../lobby/lobby.tsx';
import { usePage } from './address.ts';
import { lazily } from './lazily.tsx';

const GamePage = lazily(async () => (await import('./game-page.tsx')).GamePage);
const ReplayPage = lazily(async () => (await import('../replay/replay-page.tsx')).ReplayPage);

export function App() {
  const page = usePage();

  if (page.kind === 'replay') return <ReplayPage key={page.recording} recording={page.recording} />;

  if (page.kind === 'lobby') return <Lobby />;

  return <GamePage key={page.code + page.spectator} code={page.code} spectator={page.spectator} />;
}
