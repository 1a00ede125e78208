import { Lobby } from '../lobby/lobby.tsx';
import { usePage } from './address.ts';
import { lazily } from './lazily.tsx';

const GamePage = lazily(async () => (await import('./game-page.tsx')).GamePage);
const ReplayPage = lazily(async () => (await import('../replay/replay-page.tsx')).ReplayPage);
const ClassPage = lazily(async () => (await import('../instructor/trainee/class-page.tsx')).ClassPage);
const ClassesPage = lazily(async () => (await import('../instructor/classes-page.tsx')).ClassesPage);
const BoardPage = lazily(async () => (await import('../instructor/board/board-page.tsx')).BoardPage);
const DebriefPage = lazily(async () => (await import('../instructor/debrief/debrief-page.tsx')).DebriefPage);
const MakerPage = lazily(async () => (await import('../instructor/maker/maker-page.tsx')).MakerPage);
const WorkshopPage = lazily(async () => (await import('../workshop/workshop-page.tsx')).WorkshopPage);

export function App() {
  const page = usePage();

  switch (page.kind) {
    case 'lobby':
      return <Lobby />;
    case 'game':
      return <GamePage key={page.code + page.spectator} code={page.code} spectator={page.spectator} />;
    case 'replay':
      return <ReplayPage key={page.recording} recording={page.recording} />;
    case 'class':
      return <ClassPage key={page.code} code={page.code} />;
    case 'classes':
      return <ClassesPage />;
    case 'board':
      return <BoardPage key={page.code} code={page.code} copy={page.copy} />;
    case 'debrief':
      return <DebriefPage key={`${page.code} ${page.trainee}`} code={page.code} trainee={page.trainee} />;
    case 'workshop':
      return <WorkshopPage project={page.project} />;
    case 'maker':
      return <MakerPage />;
  }
}
