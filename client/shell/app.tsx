import { Lobby } from '../lobby/lobby.tsx';
import { useGameCode } from './address.ts';
import { lazily } from './lazily.tsx';

const GamePage = lazily(async () => (await import('./game-page.tsx')).GamePage);

export function App() {
  const code = useGameCode();

  return code === undefined ? <Lobby /> : <GamePage key={code} code={code} />;
}
