/** Every route, from every role, with and without the operator's key. Only the permission table's pairs succeed. */

import { describe, expect, test } from 'vitest';
import { MAY_CALL, type RouteRule, type Standing } from '../../../server/access/permissions.ts';
import { textOf } from '../classes/classroom.ts';
import { sitDown } from '../rooms/table.ts';
import type { TestServer } from '../test-server.ts';
import { call, KEY, serve, showing, withKey } from './calling.ts';

type Route = keyof typeof MAY_CALL;

const ROUTES = Object.keys(MAY_CALL) as Route[];
const NEW_CLASS = { railway: 'two-boxes', text: textOf(), arrangement: 'each' };

/** How each role stands to the private game and its recording, the open ones, the class, and the class of one. */
const ROLES = {
  stranger: { open: ['viewer'] },
  forger: { open: ['viewer'] },
  banned: { open: ['viewer'] },
  spectator: { open: ['viewer'], private: ['viewer'] },
  player: { open: ['viewer'], private: ['viewer'] },
  host: { open: ['viewer'], private: ['viewer', 'owner'] },
  instructor: { open: ['viewer'], class: ['instructor'] },
  trainee: { open: ['viewer'], class: ['trainee', 'subject'] },
  classmate: { open: ['viewer'], class: ['trainee'] },
  alone: { open: ['viewer'], solo: ['alone', 'subject'] },
} satisfies Record<string, Partial<Record<Place, Standing[]>>>;

type Role = keyof typeof ROLES;
type Place = 'open' | 'private' | 'class' | 'solo';
type World = Awaited<ReturnType<typeof populate>>;

async function populate(server: TestServer) {
  const post = async (path: string, body: object, token = '') =>
    (await call(server, `POST /api/${path}`, body, { ...withKey(), ...showing(token) })).body;

  async function playedGame(isPrivate: boolean) {
    const { code } = await post('games', {});
    const join = (spectator = false) => sitDown(server, code, { spectator });
    const [host, player, banned, spectator] = [await join(), await join(), await join(), await join(true)];
    const { recording, token } = host.welcome;

    server.beat();
    await host.ask('unseat', { player: banned.welcome.player, ban: true });
    await host.ask('pardon', {});
    await host.ask('privacy', { private: isPrivate });
    await host.ask('save', {});
    await host.closed;

    const tokens = {
      host: token,
      player: player.welcome.token,
      banned: banned.welcome.token,
      spectator: spectator.welcome.token,
    };
    const screening = (await post(`recordings/${recording}/screenings`, {}, token)).code;

    return { names: { game: code, recording, screening }, tokens };
  }

  async function finishedClass(arrangement: string, ...names: string[]) {
    const { code, token } = await post('classes', { ...NEW_CLASS, arrangement });
    const trainees: string[] = [];

    for (const name of names) trainees.push((await post(`classes/${code}/trainees`, { name })).token);
    for (const kind of ['start', 'stop'])
      await post(`classes/${code}/orders`, { kind }, token ?? trainees[0]);

    return { names: { class: code, trainee: '1' }, token, trainees };
  }

  const [open, closed] = [await playedGame(false), await playedGame(true)];
  const [taught, solo] = [await finishedClass('each', 'Ann', 'Ben'), await finishedClass('alone', 'Cy')];
  const tokens: Record<Role, string> = {
    ...closed.tokens,
    stranger: '',
    forger: `${closed.tokens.host}x`,
    instructor: taught.token,
    trainee: taught.trainees[0],
    classmate: taught.trainees[1],
    alone: solo.trainees[0],
  };
  const { recording } = open.names;
  const file = new Uint8Array(
    await (await fetch(`${server.url}/api/recordings/${recording}/file`)).arrayBuffer(),
  );

  return {
    names: { open: open.names, private: closed.names, class: taught.names, solo: solo.names },
    tokens,
    file,
  };
}

interface Trial {
  body?: (world: World, role: Role) => unknown;
  /** Where the route goes on to refuse for a reason of its own, which shows that the gate let it by. */
  passes?: (place: Place, role: Role) => number | undefined;
}

const NO_BODY: Trial = {};
const sending = (body: unknown): Trial => ({ body: () => body });
/** The workshop's work is slow, and has its own tests. */
const UPLOAD: Trial = { passes: () => 415 };

const TRIALS: Record<Route, Trial> = {
  'GET /healthz': NO_BODY,
  'GET /metrics': NO_BODY,
  'GET /api/railways': NO_BODY,
  'GET /api/railways/:railway': NO_BODY,
  'GET /api/saves': NO_BODY,
  'GET /api/games': NO_BODY,
  'POST /api/games': sending({}),
  'GET /api/games/:game/chart': NO_BODY,
  'POST /api/games/:game/seats': {
    body: ({ tokens }, role) => ({ token: tokens[role] || undefined }),
    passes: (place, role) => (place in ROLES[role] ? 201 : 403),
  },
  'GET /api/recordings': NO_BODY,
  'POST /api/recordings': { body: ({ file }) => file },
  'GET /api/recordings/:recording': NO_BODY,
  'DELETE /api/recordings/:recording': NO_BODY,
  'GET /api/recordings/:recording/file': NO_BODY,
  'POST /api/recordings/:recording/games': sending({ tick: 1 }),
  'POST /api/recordings/:recording/screenings': sending({}),
  'POST /api/recordings/:recording/screenings/:screening/seats': sending({}),
  'GET /api/exercises': NO_BODY,
  'POST /api/exercises/checks': sending({ railway: 'two-boxes', text: textOf() }),
  'GET /api/classes': NO_BODY,
  'POST /api/classes': sending(NEW_CLASS),
  'GET /api/classes/:class': NO_BODY,
  'DELETE /api/classes/:class': NO_BODY,
  'GET /api/classes/:class/board': NO_BODY,
  'POST /api/classes/:class/instructor': sending({}),
  'POST /api/classes/:class/orders': sending({ kind: 'stop' }),
  'GET /api/classes/:class/results.csv': NO_BODY,
  'POST /api/classes/:class/trainees': {
    body: (_, name) => ({ name: `A ${name}` }),
    passes: (place) => (place === 'solo' ? 409 : undefined),
  },
  'GET /api/classes/:class/trainees/:trainee/debrief': NO_BODY,
  'POST /api/classes/:class/trainees/:trainee/notes': sending({ notes: 'Good' }),
  'GET /api/schemas/:schema': NO_BODY,
  'GET /api/workshop/maps': NO_BODY,
  'GET /api/workshop/maps/:railway': { passes: () => 404 },
  'POST /api/workshop/check': UPLOAD,
  'POST /api/workshop/files': { passes: () => 400 },
  'POST /api/workshop/verify': UPLOAD,
  'POST /api/workshop/import/ts2': UPLOAD,
  'POST /api/workshop/import/cif': { passes: () => 400 },
  'POST /api/workshop/games': UPLOAD,
};

const filled = (route: string, names: object): string =>
  route.replace(
    /:(\w+)/g,
    (_, name: string) => ({ railway: 'two-boxes', schema: 'map.json', ...names })[name] ?? 'x',
  );

function placesOf(route: Route): Place[] {
  if (route.includes(':class')) return ['class', 'solo'];

  return /:game|:recording/.test(route) ? ['open', 'private'] : ['open'];
}

test.each(ROUTES)('%s', async (route) => {
  const server = await serve({ operatorKey: KEY, limits: { 'screenings-per-address': 50 } });
  const world = await populate(server);
  const { who, key }: RouteRule = MAY_CALL[route];
  const { body, passes } = TRIALS[route];

  for (const place of placesOf(route)) {
    const may = (role: Role) => who.some((it) => it === 'anyone' || ROLES[role][place]?.includes(it));
    const ask = (role: Role, headers: object) =>
      call(server, filled(route, world.names[place]), body?.(world, role), {
        ...showing(world.tokens[role]),
        ...headers,
      });
    // Those who may not come first, so that there is still something to delete.
    const roles = (Object.keys(ROLES) as Role[]).sort((one, other) => Number(may(one)) - Number(may(other)));

    for (const role of roles) {
      const label = `${role}, ${place}`;

      if (key) expect((await ask(role, {})).status, label).toBe(401);
      if (key) expect((await ask(role, withKey('not-the-key'))).status, label).toBe(401);

      // The key is no master key: it opens nothing that its holder has no right to.
      const { status, text } = await ask(role, key || !may(role) ? withKey() : {});

      expect(
        may(role) ? [passes?.(place, role) ?? [200, 201, 204]].flat() : [403],
        `${label}: ${text.slice(0, 99)}`,
      ).toContain(status);
    }
  }
});

describe('the table and the routes', () => {
  interface Layer {
    route?: { path: string; methods: Record<string, boolean> };
    handle: { stack?: Layer[] };
    match(path: string): { path: string } | false;
  }

  const routesIn = (stack: Layer[]): Layer[] =>
    stack.flatMap((layer) => (layer.route ? [layer] : routesIn(layer.handle.stack ?? [])));

  const serving = (stack: Layer[], method: string, path: string): Layer[] =>
    stack.flatMap((layer) => {
      const matched = layer.match(path);
      if (!matched) return [];
      if (layer.route) return Object.keys(layer.route.methods).join() === method.toLowerCase() ? [layer] : [];

      return serving(layer.handle.stack ?? [], method, path.slice(matched.path.length) || '/');
    });

  test('agree: each route has its row, and each row its route', async () => {
    const stack = (await serve()).app.router.stack as unknown as Layer[];
    const found = ROUTES.map((route) =>
      serving(stack, ...(filled(route, {}).split(' ') as [string, string])),
    );
    const unlisted = routesIn(stack).filter((layer) => !found.flat().includes(layer));

    expect(unlisted.map(({ route }) => route!.path)).toEqual([]);
    // Each of the two gates has a route for every row.
    expect(ROUTES.filter((_, row) => found[row].length !== 3)).toEqual([]);
  });

  test('a route that is not in the table cannot be reached', async () => {
    const server = await serve();
    const stack = server.app.router.stack;

    server.app.all(['/api/forgotten', '/forgotten'], (_request, response) => response.json({}));
    stack.splice(-3, 0, stack.pop()!);

    expect((await call(server, 'GET /forgotten')).status).toBe(200);
    for (const route of ['GET /api/forgotten', 'GET /API/forgotten', 'POST /forgotten', 'PUT /api/games'])
      expect((await call(server, route)).status, route).toBe(404);
  });

  test('other spellings of a path meet the same rule', async () => {
    const server = await serve({ operatorKey: KEY });

    for (const path of [
      '/API/Games',
      '/api/games/',
      '/api/games?x=1',
      '/api//games',
      '/api/x/../games',
      '/api/%67ames',
    ])
      expect([401, 404], path).toContain((await call(server, `POST ${path}`, {})).status);
  });
});
