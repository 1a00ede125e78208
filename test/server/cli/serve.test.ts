import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../library/scratch-folder.ts';
import { eventually } from '../rooms/table.ts';
import { TWO_BOXES_FOLDER } from '../two-boxes/two-boxes.ts';

function serve(...flags: string[]) {
  const child = spawn(process.execPath, ['scripts/lineclear.js', 'serve', ...flags]);
  const printed = { stdout: '', stderr: '' };

  child.stdout.on('data', (text) => (printed.stdout += text));
  child.stderr.on('data', (text) => (printed.stderr += text));
  onTestFinished(() => void child.kill());

  return { child, printed, exit: once(child, 'close').then(([code]) => code) };
}

async function expectRefusal(flags: string[], code: number, cause: string) {
  const { exit, printed } = serve(...flags);

  expect(await exit).toBe(code);
  expect(printed.stderr).toContain(cause);
  expect(printed.stderr).not.toMatch(/^\s+at /m);
}

test('it serves the client on loopback, with good maps offered and a broken one reported', async () => {
  const folder = scratchFolder({
    'mine/map.yaml': readFileSync(`${TWO_BOXES_FOLDER}/map.yaml`),
    'broken/map.yaml': 'lineclear: 1\nname: Broken\nlines: 7\n',
  });
  const { child, printed, exit } = serve('--port', '0', '--maps', folder, '--data', folder);

  await eventually(() => printed.stdout).toContain('To invite others');

  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed.stdout)!;
  const railways = (await (await fetch(`${url}/api/railways`)).json()).map((railway) => railway.id);

  expect(printed.stderr).toMatch(/broken.map\.yaml:3: /);
  expect(railways.length).toBeGreaterThan(1);
  expect(railways.at(-1)).toBe('mine');
  expect(await (await fetch(`${url}/game/BCDFG`)).text()).toContain('<title>Lineclear</title>');

  child.kill('SIGINT');
  expect(await exit).toBe(0);
});

test('a busy port is named', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');

  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');

  const { port } = squatter.address() as AddressInfo;

  await expectRefusal(['--port', String(port)], 1, `Port ${port} is in use`);
});

test.each([
  [['--port', 'eighty'], 2, 'A port is a whole number'],
  [['--host', ''], 2, 'Give an address'],
  [['--database', 'games.db'], 2, '--database takes a URL like postgres://'],
  [['--redis', 'anywhere'], 2, '--redis takes a URL like redis://'],
  [['--redis', 'redis://127.0.0.1:6379'], 2, '--redis needs --database too'],
  [['--maps', 'no-such-folder'], 1, 'There is no folder "no-such-folder"'],
])('it refuses %j', expectRefusal);
