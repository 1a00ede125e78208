/** The classes on this server. Each lives in the store, and its copies are games that come and go like any other. */

import { randomInt } from 'node:crypto';
import {
  CLASS_CODE_LENGTH,
  type ClassMade,
  type ClassOrder,
  type CopyStanding,
  type Enrolled,
  type Enrolment,
  type NewClass,
  type OrderOutcome,
} from '../../shared/classes.ts';
import type { Result } from '../../shared/exercise.ts';
import { CLOSED_AS_SAVED } from '../../shared/protocol.ts';
import { startExercise } from '../game/exercise-game.ts';
import type { SourcedMap } from '../library/load-map.ts';
import type { GameRoom } from '../rooms/game-room.ts';
import { SEEDS, type Games, type GamesOptions } from '../rooms/games.ts';
import { NoRoom } from '../rooms/limits.ts';
import { randomCode } from '../rooms/matchmaking.ts';
import { Queue } from '../rooms/queue.ts';
import { mapOf, newCopy } from '../rooms/settings.ts';
import type { StoredClass } from '../store/classes.ts';
import { keyOf, newToken } from '../store/keys.ts';
import { LeaseLost } from '../store/leases.ts';
import { SaveError } from '../store/save-format.ts';
import { Catalogue } from './catalogue.ts';
import { ClassError } from './class-error.ts';
import { carryOut, paceAfter } from './orders.ts';
import { placeFor } from './placing.ts';
import { Registrar } from './registrar.ts';
import { rewind } from './rewinding.ts';
import { atRest, standingOf } from './standing.ts';
import { rankOf, traineeAmong } from './views.ts';
import { warmedUp } from './warming-up.ts';

/** Real seconds, for one who enrols when the class has started. */
const LATECOMERS_COUNTDOWN = 10;
const GONE = 'Its game has been deleted to make room.';

export class Classes {
  readonly catalogue: Catalogue;
  private readonly registrar: Registrar;
  /** For whatever changes which copies a class has, so that two trainees cannot take one post. */
  private readonly queue = new Queue();

  constructor(
    private readonly games: Games,
    private readonly options: GamesOptions,
  ) {
    this.catalogue = new Catalogue(options.maps);
    this.registrar = new Registrar(games, options.store.classes, options.metronome);
  }

  /** `tokens` are those that the asker shows. */
  async create(wanted: NewClass, tokens: readonly string[]): Promise<ClassMade> {
    const { arrangement, seed = this.options.seed ?? randomInt(SEEDS) } = wanted;
    const map = this.catalogue.choose(wanted);
    const token = arrangement === 'alone' ? undefined : await this.instructorsToken(tokens);
    const heading = {
      instructor: token && keyOf(token),
      arrangement,
      seed,
      briefing: map.exercise.briefing,
      railwayName: map.layout.name,
      timetableStart: map.timetable.start,
      madeAt: Date.now(),
      pace: { started: false, paused: false, speed: 1 },
    };

    return this.queue.run(async () => {
      const code = await this.unusedCode();

      await this.games.makeRoom();
      await this.options.store.classes.add({ code, ...heading }, map.source);

      return { code, token };
    });
  }

  /** With its copies as they stand now. */
  async find(typed: string): Promise<StoredClass> {
    const code = typed.toUpperCase();
    const stored = await this.options.store.classes.find(code);
    if (!stored) throw new ClassError('unknown', `No class has the code ${code}. It may have been deleted.`);

    const copies = stored.copies.map(({ standing, marked }) => {
      const room = this.inMemory(standing);

      // One that has only just come back into memory has yet to fetch its result.
      return {
        standing: room && !marked ? standingOf(room.sitting) : atRest(standing, room?.sitting),
        marked,
      };
    });

    return { ...stored, copies };
  }

  async list(keys: readonly string[]): Promise<StoredClass[]> {
    const codes = await this.options.store.classes.codesOf(keys);

    return Promise.all(codes.map((code) => this.find(code)));
  }

  async enrol(code: string, wanted: Enrolment): Promise<Enrolled> {
    const { code: found, seed } = await this.find(code);
    const map = mapOf(await this.options.store.classes.mapOf(found), this.options.maps);

    await warmedUp(map, seed);

    return this.queue.run(async () => {
      const stored = await this.find(code);
      const { team, post } = placeFor(stored, wanted);
      const joined = stored.copies.at(team - 1);
      const room = joined ? await this.reach(joined.standing) : await this.makeCopy(stored, map, team);
      if (!room) throw new ClassError('conflict', `Team ${team} cannot be joined. ${GONE}`);

      const trainee = { id: stored.trainees.length + 1, name: wanted.name, post, copy: room.roomId, team };
      const token = newToken();

      room.sitting.invigilator!.enrol(trainee, keyOf(token));
      if ((await room.keeper.secure()) !== 'written')
        throw new NoRoom('The server cannot write to its store, so nobody can enrol just now.');
      await this.options.store.classes.enrol(stored.code, trainee, keyOf(token), standingOf(room.sitting));

      return { ...trainee, token };
    });
  }

  async order(code: string, order: ClassOrder): Promise<OrderOutcome> {
    // A command waits for its tick, which must not hold up the queue.
    const { outcomes } = await this.queue.run(async () => {
      const chosen = await this.copiesFor(await this.find(code), order);
      const outcomes = chosen.map(async (copy) => {
        const text = await this.orderOne(copy, order);

        return text === undefined ? [] : [{ copy: copy.code, team: copy.team, text }];
      });

      if (order.kind === 'rewind') await Promise.allSettled(outcomes);

      return { outcomes: Promise.all(outcomes) };
    });

    return { refused: (await outcomes).flat() };
  }

  /** Undefined until that copy has ended. */
  async resultOf(copy: CopyStanding): Promise<Result | undefined> {
    const { classes } = this.options.store;
    const stored = await classes.resultOf(copy.recording);
    if (stored) return stored;

    // It may have ended just as the server stopped.
    const room = copy.phase === 'briefing' ? undefined : await this.reach(copy).catch(() => undefined);

    if (room) await this.registrar.settle(room);

    return classes.resultOf(copy.recording);
  }

  /** Undefined if it is no copy's. A trainee may open a classmate's only when both have ended. */
  async mayOpen(recording: string, keys: readonly string[]): Promise<boolean | undefined> {
    const code = await this.options.store.classes.classOf(recording);
    if (code === undefined) return undefined;

    const stored = await this.find(code);
    const team = traineeAmong(stored, keys)?.team;
    const concerned = stored.copies.filter(
      ({ standing }) => standing.team === team || standing.recording === recording,
    );

    return (
      rankOf(stored, keys) === 'instructor' ||
      (team !== undefined && concerned.every(({ standing }) => standing.phase === 'ended'))
    );
  }

  /** Revokes the instructor's token for this class. Resolves to the next: `wanted`, if that instructs another class. */
  replaceInstructor(code: string, wanted: string | undefined): Promise<string> {
    return this.queue.run(async () => {
      const stored = await this.find(code);
      const token = await this.instructorsToken(
        wanted && keyOf(wanted) !== stored.instructor ? [wanted] : [],
      );

      await this.options.store.classes.setInstructor(stored.code, keyOf(token));
      for (const room of stored.copies.flatMap(({ standing }) => this.inMemory(standing) ?? [])) {
        room.sitting.invigilator!.setInstructor(keyOf(token));
        room.publish();
      }

      return token;
    });
  }

  /** A copy that was not in memory has yet to hear if its instructor's token has been replaced. */
  async checkInstructor({ sitting: { invigilator } }: GameRoom, token: string | undefined): Promise<void> {
    if (!invigilator || invigilator.copy.trainees.some(({ key }) => key === keyOf(token ?? ''))) return;

    const instructor = (await this.options.store.classes.find(invigilator.copy.class))?.instructor;

    if (instructor !== undefined) invigilator.setInstructor(instructor);
  }

  delete(code: string): Promise<void> {
    return this.queue.run(async () => {
      const stored = await this.find(code);

      await this.options.store.classes.delete(stored.code);
      for (const { standing } of stored.copies) await this.inMemory(standing)?.close(CLOSED_AS_SAVED);
    });
  }

  /** Before the games are closed. */
  async close(): Promise<void> {
    await this.queue.drain();
    await this.registrar.close();
  }

  private async copiesFor(stored: StoredClass, order: ClassOrder): Promise<CopyStanding[]> {
    const copies = stored.copies.map(({ standing }) => standing);

    if (order.copy !== undefined) {
      const copy = copies.find(({ code }) => code === order.copy);
      if (!copy) throw new ClassError('unknown', `This class has no copy ${order.copy}.`);

      return [copy];
    }

    await this.options.store.classes.setPace(stored.code, paceAfter(stored.pace, order));

    return copies.filter((copy) => {
      if (order.kind === 'rewind') return true;

      return copy.phase !== 'ended' || (order.kind === 'announce' && this.inMemory(copy));
    });
  }

  /** Resolves to why not, if it was not done. */
  private async orderOne(copy: CopyStanding, order: ClassOrder): Promise<string | undefined> {
    try {
      const room = await this.reach(copy);
      if (!room) return GONE;

      const { games, options } = this;
      const refusal = await (order.kind === 'rewind'
        ? rewind(games, options.store, room, order.tick)
        : carryOut(room, order));

      void this.registrar.settle(room);

      return refusal?.text;
    } catch (error) {
      if (error instanceof SaveError || error instanceof NoRoom || error instanceof LeaseLost)
        return error.message;
      throw error;
    }
  }

  private async makeCopy(
    { code, arrangement, instructor, seed, pace }: StoredClass,
    map: SourcedMap,
    team: number,
  ) {
    const copy = {
      class: code,
      arrangement,
      team,
      instructor,
      trainees: [],
      started: false,
      stopped: false,
      rewinds: 0,
      waiting: [],
    };
    const room = this.games.find(
      await this.games.begin(() => newCopy(map, startExercise(map, seed), copy, pace.speed), true),
    )!;
    const invigilator = room.sitting.invigilator!;

    if (pace.started) invigilator.start(LATECOMERS_COUNTDOWN);
    if (pace.paused) invigilator.setClock({ paused: true }, 'instructor');

    return room;
  }

  private inMemory({ recording }: CopyStanding): GameRoom | undefined {
    const room = this.games.recordedAs(recording);

    return room?.closing ? undefined : room;
  }

  /** Its code may have gone to another game since its own was deleted. */
  private async reach({ code, recording }: CopyStanding): Promise<GameRoom | undefined> {
    const room = await this.games.reach(code);

    return room?.sitting.recording === recording ? room : undefined;
  }

  private async instructorsToken(tokens: readonly string[]): Promise<string> {
    const known = await this.options.store.classes.instructorsAmong(tokens.map(keyOf));

    return tokens.find((token) => known.includes(keyOf(token))) ?? newToken();
  }

  private async unusedCode(): Promise<string> {
    const code = randomCode(CLASS_CODE_LENGTH);

    return (await this.options.store.classes.find(code)) ? this.unusedCode() : code;
  }
}
