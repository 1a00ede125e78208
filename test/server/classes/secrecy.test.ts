import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Line } from '../../../client/net/line.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import type { WrittenExercise } from '../../../shared/exercise.ts';
import { TOKENS_HEADER } from '../../../shared/protocol.ts';
import { seconds } from '../../../shared/units.ts';
import { sitDown } from '../rooms/table.ts';
import { apiFor, expectRefusal, premises } from '../store/premises.ts';
import type { TestServer } from '../test-server.ts';
import { trackIndex, twoBoxes } from '../two-boxes/two-boxes.ts';
import { openClass, SET_ROUTE, type Classroom, type Pupil } from './classroom.ts';

const UNMET = { text: '2B02 passes signal 5', when: { train: '2B02', passes: '5' } };

/** Nothing here shows at West in the first minute. */
const HIDDEN: Partial<WrittenExercise> = {
  objectives: [UNMET, { text: 'Notice the marmalade', after: { action: 'call-technician' }, hidden: true }],
  triggers: [
    {
      at: '10:00:02',
      fail: [
        { fault: 'hides-trains', track: 'BA' },
        { fault: 'obstructed', points: '101' },
        { fault: 'magnet', signal: '3' },
        { fault: 'filament', signal: '9', lamp: 'red' },
      ],
    },
    {
      at: '10:00:20',
      fail: [
        { fault: 'tail-lamp', train: '2A01' },
        { fault: 'hot-box', train: '2A01' },
      ],
    },
    { at: '10:05', say: { from: 'east', text: 'Gooseberries on the line' }, fail: [{ fault: 'mains' }] },
  ],
};

/** What only the script, or the truth of a fault, would say. */
const SECRETS =
  /marmalade|gooseberries|hides-trains|not always showing|stuck.occupied|obstructed|magnet dead|tail[- ]lamp|hot[- ](axle )?box|filament|standby|triggers|Fault:/gi;

const secretsIn = (text: string) => [...new Set(text.match(SECRETS))];

/** A link to the test's own server that keeps every byte that comes back. */
async function tap(server: TestServer) {
  const sockets: Socket[] = [];
  const received: Buffer[] = [];
  const link = createServer((near) => {
    const far = connect(Number(new URL(server.url).port), '127.0.0.1');

    sockets.push(near, far);
    far.on('data', (data: Buffer) => received.push(data));
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) socket.on('error', () => socket.destroy());
  });

  await once(link.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    link.close();
  });

  return {
    url: `http://127.0.0.1:${(link.address() as AddressInfo).port}`,
    text: () => Buffer.concat(received).toString('latin1'),
  };
}

/** The answer to every "why?" that there is to ask. */
function askEverything(pupil: Pupil) {
  const { signals, points } = twoBoxes.layout;
  const things = [
    ...signals.map(({ id }) => ({ kind: 'signal', id })),
    ...points.map(({ id }) => ({ kind: 'points', id })),
  ];

  return Promise.all(things.map((thing) => pupil.ask('why', thing)));
}

/** The status and body of every route that can be read, with a trainee's token. */
async function readRoutes({ server, code }: Classroom, { token, copy, id, welcome: { recording } }: Pupil) {
  const routes = [
    ...[
      'railways',
      'railways/two-boxes',
      'exercises',
      'games',
      `games/${copy}/chart`,
      'saves',
      'classes',
      'recordings',
    ],
    ...['', '/board', '/results.csv', `/trainees/${id}/debrief`].map((rest) => `classes/${code}${rest}`),
    ...['', '/file'].map((rest) => `recordings/${recording}${rest}`),
  ];

  return Promise.all(
    routes.map(async (route) => {
      const response = await fetch(`${server.url}/api/${route}`, { headers: { [TOKENS_HEADER]: token } });

      return `${response.status} ${await response.text()}`;
    }),
  );
}

/** Two classes on one seed, alike but for a script. What differs between their trainees has been given away. */
async function twins(
  server: TestServer,
  plain: Partial<WrittenExercise>,
  script: Partial<WrittenExercise>,
  railway?: string,
) {
  const link = await tap(server);
  const rooms = [
    await openClass(server, { ...plain, ...script }, { railway }),
    await openClass(server, plain, { railway }),
  ];
  const pupils = [await rooms[0].seat('Ann', {}, link.url), await rooms[1].seat('Ann')];

  for (const room of rooms) await room.order({ kind: 'start' });

  async function sentTo(pupil: Pupil) {
    await server.store.scribe.finish();
    await pupil.catchUp();

    const messages = (['events', 'log', 'truth', 'refused'] as const).map((type) => pupil.heard(type));

    return {
      state: pupil.state.toJSON(),
      messages,
      log: pupil.welcome.log,
      briefing: pupil.welcome.tuition!.briefing,
    };
  }

  return {
    link,
    rooms,
    pupils,
    async expectAlikeAfter(beats: number) {
      server.beat(beats);
      expect(await sentTo(pupils[0])).toEqual(await sentTo(pupils[1]));
    },
  };
}

test.each([
  ['signaller', { box: 'west' }],
  ['driver', { train: '2A01' }],
])('a %s is sent exactly what one with no script would be', async (_, post) => {
  const server = await premises().start();
  const { link, rooms, pupils, expectAlikeAfter } = await twins(
    server,
    { posts: [post], aids: ['why', 'prompts'], objectives: [UNMET] },
    HIDDEN,
  );
  const instructorsLink = await tap(server);
  const answers: unknown[] = [];

  await rooms[0].lookIn(pupils[0].copy, instructorsLink.url);
  await rooms[1].lookIn(pupils[1].copy);

  for (let second = 0; second < 30; second += 2) {
    await expectAlikeAfter(seconds(2));
    answers.push(await askEverything(pupils[0]));
    expect(answers.at(-1)).toEqual(await askEverything(pupils[1]));
  }

  const routes = await readRoutes(rooms[0], pupils[0]);

  expect(JSON.stringify(answers)).toContain('Signal 1');
  expect(link.text()).toContain('Signal 2A01 through.');
  expect(secretsIn(link.text())).toEqual([]);
  expect(secretsIn(routes.join())).toEqual([]);
  expect(routes.map((answer) => answer.slice(0, 3)).slice(-5)).toEqual(['403', '403', '409', '403', '403']);

  // The same search finds them where they belong, so the faults were there to be given away.
  expect(secretsIn(instructorsLink.text())).toEqual(
    expect.arrayContaining(['marmalade', 'not always showing', 'obstructed', 'magnet dead', 'tail lamp']),
  );
});

test('a track that lies is sent as it shows, and an unsafe act is not pointed out until the end', async () => {
  const server = await premises().start();
  const link = await tap(server);
  const room = await openClass(server, {
    triggers: [{ at: '10:00:02', fail: [{ fault: 'stuck-occupied', track: 'AD' }] }],
  });
  const ann = await room.seat('Ann', {}, link.url);

  await room.order({ kind: 'start' });
  await ann.command({ kind: 'key-points', points: '101', key: 'R' });
  await server.runUntil(() => ann.sitting().state.workings[0].held);
  await ann.command(SET_ROUTE);
  await askEverything(ann);
  await ann.command({ kind: 'authorise', train: '2A01' });

  const [{ text }] = (await room.standing()).marks.filter(({ heading }) => heading === 'safety');
  const again = await room.seatAgain(ann, link.url);

  expect(again.state.tracks[trackIndex('AD')].occupied).toBe(true);
  expect(again.state.toJSON()).toMatchObject({ phase: 'running' });
  expect(again.state.trains?.size ?? 0).toBe(0);
  expect(secretsIn(link.text())).toEqual([]);
  expect(link.text()).not.toContain('breach');

  await room.order({ kind: 'stop' });
  expect((await ann.routes().debrief(room.code, ann.id)).result.marks).toContainEqual(
    expect.objectContaining({ text }),
  );
  expect((await room.seatAgain(ann)).welcome.log.map(({ kind }) => kind)).toContain('breach');
});

test('a driver is not sent that his train has divided', async () => {
  const room = await openClass(await premises().start(), {
    posts: [{ train: '2A01' }],
    triggers: [
      { when: { train: '2A01', enters: 'AA' }, wait: '15 s', fail: [{ fault: 'divided', train: '2A01' }] },
    ],
  });
  const ann = await room.seat('Ann');
  const instructor = await room.lookIn(ann.copy);

  await room.order({ kind: 'start' });
  await room.server.runUntil(() => ann.sitting().state.trains.size === 2, seconds(120));
  await Promise.all([ann.catchUp(), instructor.catchUp()]);

  expect(instructor.state.trains.get('2A01')).toMatchObject({ share: 0.5, tailLamp: false });
  expect([...ann.state.trains.values()]).toMatchObject([
    { share: undefined, tailLamp: undefined, loose: false },
  ]);
});

test('a signalman learns of a missing tail lamp as the train comes by, and not from the bells of other boxes', async () => {
  const { map } = loadMap(fileURLToPath(new URL('../three-boxes', import.meta.url)));
  const server = await premises().start({ maps: [map!] });
  const exercise = (box: string): Partial<WrittenExercise> => ({
    start: '09:00',
    limit: '20 min',
    trains: ['2D01'],
    posts: [{ box }],
    objectives: [{ text: 'Arrive', when: { train: '2D01', passes: 'C3' } }],
    triggers: [{ when: { train: '2D01', passes: 'A1' }, fail: [{ fault: 'tail-lamp', train: '2D01' }] }],
  });
  const [near, far] = [
    await openClass(server, exercise('ashby'), { railway: map!.id }),
    await openClass(server, exercise('crane'), { railway: map!.id }),
  ];
  const [ann, bob] = [await near.seat('Ann'), await far.seat('Bob')];
  const cat = await near.seat('Cat');
  const truth = (pupil: Pupil) => pupil.sitting().state.trains.get('2D01');

  for (const room of [near, far]) await room.order({ kind: 'start' });
  await server.runUntil(() => truth(ann)?.tailLamp === false);
  await ann.catchUp();
  expect(ann.state.trains.get('2D01')!.tailLamp).toBeUndefined();

  // The web client takes it to be sound meanwhile.
  const classmate = await Line.open(server.url, await apiFor(server).seat(cat.copy, { token: cat.token }));

  expect(classmate.state.trains.get('2D01')).toMatchObject({ tailLamp: true, hotBox: false, share: 1 });
  classmate.leave();

  await server.runUntil(() => truth(ann)!.speed === 0 && truth(bob)!.odometer > 3500);
  await Promise.all([ann.catchUp(), bob.catchUp()]);
  expect(ann.state.trains.get('2D01')!.tailLamp).toBe(false);

  const ashbysRegister = () => [...bob.state.register.values()].filter(({ box }) => box === 0);

  expect([ashbysRegister(), bob.state.sectionEnds[0].codes]).toEqual([[], 0]);

  await far.order({ kind: 'stop' });
  await bob.catchUp();
  expect(ashbysRegister()).not.toEqual([]);
  expect(bob.state.sectionEnds[0].codes).toBeGreaterThan(0);
});

test('until an exercise ends, only its instructor may watch it, open its recording or take it over', async () => {
  const server = await premises().start();
  const [room, other] = [await openClass(server), await openClass(server)];
  const [ann, bob] = [await room.seat('Ann'), await room.seat('Bob')];
  const { recording } = ann.welcome;
  const instructor = apiFor(server, room.token);

  await room.order({ kind: 'start' });
  server.beat(20);

  const { tick } = await room.standing();
  const { code: screening } = await instructor.createScreening(recording);
  const attempts = (...tokens: string[]) => {
    const api = apiFor(server, ...tokens);

    return [
      api.recording(recording),
      api.recordingFile(recording),
      api.takeOver(recording, tick),
      api.createScreening(recording),
      api.screeningSeat(recording, screening, {}),
    ];
  };
  const expectShutOut = (...tokens: string[]) =>
    Promise.all(attempts(...tokens).map((it) => expectRefusal(it, 403, 'exercise')));

  for (const token of [undefined, bob.token, other.token])
    await expectRefusal(apiFor(server).seat(ann.copy, { token, spectator: true }), 403, 'exercise');
  for (const tokens of [[], [ann.token], [bob.token], [other.token]]) await expectShutOut(...tokens);
  await Promise.all(attempts(room.token));

  expect(await apiFor(server).games()).toEqual([]);
  expect(await apiFor(server, ann.token).saves()).toEqual([]);
  expect(await apiFor(server, ann.token).recordings()).toEqual([]);

  // Asking to be a spectator gives a trainee nothing but their own post.
  const watching = await sitDown(server, ann.copy, { token: ann.token, spectator: true });

  await watching.catchUp();
  expect(watching.me()).toMatchObject({ spectator: false, postId: 'west' });

  await room.order({ kind: 'stop', copy: ann.copy });
  await Promise.all(attempts(ann.token));
  await expectShutOut(bob.token);

  await room.order({ kind: 'stop' });
  await Promise.all(attempts(bob.token));
  await expectShutOut();
});
