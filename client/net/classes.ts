/** The routes of exercises and classes. The tokens that the `Api` shows say who is asking. */

import type {
  Board,
  ClassCard,
  ClassMade,
  ClassOrder,
  Debrief,
  Enrolled,
  Enrolment,
  ExerciseCheck,
  NewClass,
  OrderOutcome,
} from '../../shared/classes.ts';
import type { ExerciseCard } from '../../shared/exercise.ts';
import type { Api } from './api.ts';

const BOARD_EVERY_MS = 1000;

const classRoute = (code: string): string => `classes/${encodeURIComponent(code)}`;

export class ClassesApi {
  constructor(private readonly api: Api) {}

  exercises(): Promise<ExerciseCard[]> {
    return this.api.call('exercises');
  }

  check(railway: string, text: string): Promise<ExerciseCheck> {
    return this.api.call('exercises/checks', { railway, text });
  }

  create(wanted: NewClass): Promise<ClassMade> {
    return this.api.call('classes', wanted);
  }

  /** Those that this browser instructs or is enrolled in, the latest first. A lesson is nobody's class. */
  async list(): Promise<ClassCard[]> {
    return (await this.api.call<ClassCard[]>('classes')).filter(({ briefing }) => !briefing.lesson);
  }

  card(code: string): Promise<ClassCard> {
    return this.api.call(classRoute(code));
  }

  /** Then join the game `copy`, with the token. */
  enrol(code: string, enrolment: Enrolment): Promise<Enrolled> {
    return this.api.call(`${classRoute(code)}/trainees`, enrolment);
  }

  /** Revokes the instructor's token for this class, and gives the next. `token` may be that of another of their classes. */
  replaceInstructor(code: string, token?: string): Promise<{ token: string }> {
    return this.api.call(`${classRoute(code)}/instructor`, { token });
  }

  board(code: string): Promise<Board> {
    return this.api.call(`${classRoute(code)}/board`);
  }

  /** Asks every second, until the function that it returns is called. It goes on after a failure. */
  followBoard(code: string, onBoard: (board: Board) => void, onError: (error: Error) => void): () => void {
    let following = true;

    const follow = async () => {
      while (following) {
        await this.board(code).then(
          (board) => following && onBoard(board),
          (error: Error) => following && onError(error),
        );
        await new Promise((resolve) => setTimeout(resolve, BOARD_EVERY_MS));
      }
    };

    void follow();

    return () => (following = false);
  }

  order(code: string, order: ClassOrder): Promise<OrderOutcome> {
    return this.api.call(`${classRoute(code)}/orders`, order);
  }

  /** It is refused, with status 409, until the trainee's exercise has been marked. */
  debrief(code: string, trainee: number): Promise<Debrief> {
    return this.api.call(`${classRoute(code)}/trainees/${trainee}/debrief`);
  }

  async writeNotes(code: string, trainee: number, notes: string): Promise<void> {
    await this.api.call(`${classRoute(code)}/trainees/${trainee}/notes`, { notes });
  }

  async resultsFile(code: string): Promise<Blob> {
    return (await this.api.send(`${classRoute(code)}/results.csv`, {})).blob();
  }

  /** With its copies and their recordings. */
  async delete(code: string): Promise<void> {
    await this.api.send(classRoute(code), { method: 'DELETE' });
  }
}
