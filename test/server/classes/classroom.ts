/** A class on a real server, with its instructor's routes and its trainees' sockets. */

import { ClassesApi } from '../../../client/net/classes.ts';
import type { ClassOrder, Enrolment, NewClass } from '../../../shared/classes.ts';
import type { WrittenExercise } from '../../../shared/exercise.ts';
import { eventually, sitDown } from '../rooms/table.ts';
import { apiFor } from '../store/premises.ts';
import type { TestServer } from '../test-server.ts';

/** For Two Boxes. Setting the route from 1 is all that it takes to pass. */
export const EXERCISE: WrittenExercise = {
  lineclear: 1,
  title: 'Through West',
  briefing: 'Signal 2A01 through.',
  start: '10:00',
  limit: '6 min',
  posts: [{ box: 'west' }],
  aids: ['why'],
  objectives: [{ text: '2A01 passes signal 1', when: { train: '2A01', passes: '1' } }],
};

export const SET_ROUTE = { kind: 'set-route', signal: '1', exit: '3' };

export const textOf = (changes: Partial<WrittenExercise> = {}) => JSON.stringify({ ...EXERCISE, ...changes });

/** The routes as a browser with these tokens has them. */
export const classesFor = (server: TestServer, ...tokens: string[]) =>
  new ClassesApi(apiFor(server, ...tokens));

export type Classroom = Awaited<ReturnType<typeof openClass>>;
export type Pupil = Awaited<ReturnType<Classroom['seat']>>;

export async function openClass(
  first: TestServer,
  changes: Partial<WrittenExercise> = {},
  { railway = 'two-boxes', arrangement = 'each' }: Partial<Pick<NewClass, 'railway' | 'arrangement'>> = {},
) {
  const { code, token = '' } = await classesFor(first).create({
    railway,
    text: textOf(changes),
    arrangement,
  });

  const room = {
    /** A test that restarts the server puts the new one here. */
    server: first,
    code,
    token,
    instructor: () => classesFor(room.server, token),
    board: () => room.instructor().board(code),
    standing: async (team = 1) => (await room.board()).copies[team - 1],
    order: async (order: ClassOrder) => (await room.instructor().order(code, order)).refused,
    enrol: (name: string, wanted: Partial<Enrolment> = {}) =>
      classesFor(room.server).enrol(code, { name, ...wanted }),
    lookIn: (copy: string, url?: string) => sitDown(room.server, copy, { token }, url),

    /** Enrols a trainee, who takes their seat. */
    async seat(name: string, wanted: Partial<Enrolment> = {}, url?: string) {
      return room.seatAgain(await room.enrol(name, wanted), url);
    },

    async seatAgain(
      { id, copy, team, token }: { id: number; copy: string; team: number; token: string },
      url?: string,
    ) {
      const guest = await sitDown(room.server, copy, { token }, url);

      return {
        ...guest,
        id,
        copy,
        team,
        token,
        routes: () => classesFor(room.server, token),
        sitting: () => room.server.sitting(copy),
        command: async (command: object) =>
          (await room.server.judge(copy, () => guest.ask('command', command))).refusal,
      };
    },

    /** Runs a copy to its end, and waits for its marks. */
    async finish(copy: string) {
      const { state } = room.server.sitting(copy);

      await room.server.runUntil(() => state.phase === 'ended');
      room.server.beat();
      await eventually(() => state.marked).toBe(true);
    },
  };

  return room;
}
