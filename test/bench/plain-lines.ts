/** `lineclear run` beside SUMO on the same plain lines, and then on ten times as many. */

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { measured } from './command.ts';
import { trainsOn, writeMap, writeSumo } from './four-tracks.ts';
import { report } from './report.ts';

const LINES = 4;
const ROUNDS = 5;

const NETCONVERT = '-X never -n lines.nod.xml -e lines.edg.xml -o lines.net.xml';
const SUMO = `-X never --xml-validation.net never --xml-validation.routes never -n lines.net.xml -r lines.rou.xml
  --step-length 0.1 --no-step-log --duration-log.statistics`;

const median = (figures: number[]) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

const runIn = (cwd: string, program: string, args: string) =>
  execFileSync(program, args.split(/\s+/), { cwd, encoding: 'utf8', stdio: 'pipe' });

/** By its own account, which like `wallSeconds` leaves out loading. */
function sumoSeconds(folder: string): number {
  const printed = runIn(folder, 'sumo', SUMO);

  if (!printed.includes(`Inserted: ${trainsOn(LINES)}\n Running: 0`))
    throw new Error(`SUMO lost trains:\n${printed}`);

  return Number(/Duration: ([\d.]+)s/.exec(printed)![1]);
}

async function ours(folder: string, lines: number) {
  const { json, megabytes } = await measured('run', folder);

  if (json.trains.finished !== trainsOn(lines)) throw new Error(`Trains were lost: ${JSON.stringify(json)}`);

  return { seconds: json.wallSeconds, megabytes };
}

export async function benchPlainLines(): Promise<void> {
  if (spawnSync('sumo').error) throw new Error('This needs SUMO. On Debian: apt-get install sumo');

  const [few, many] = [0, 1].map(() => mkdtempSync(path.join(tmpdir(), 'lineclear-')));
  const rounds = [];

  try {
    writeMap(few, LINES);
    writeMap(many, 10 * LINES);
    writeSumo(few, LINES);
    runIn(few, 'netconvert', NETCONVERT);

    // In turn, so that whatever else the machine is doing falls on all alike.
    for (let round = 0; round < ROUNDS; round++)
      rounds.push({
        sumo: sumoSeconds(few),
        few: await ours(few, LINES),
        many: await ours(many, 10 * LINES),
      });
  } finally {
    for (const folder of [few, many]) rmSync(folder, { recursive: true });
  }

  const sumo = median(rounds.map((round) => round.sumo));
  const [seconds, megabytes] = ['seconds', 'megabytes'].map((figure) => ({
    few: median(rounds.map((round) => round.few[figure])),
    many: median(rounds.map((round) => round.many[figure])),
  }));
  const beside = `SUMO took ${sumo} s, which is ${(sumo / seconds.few).toFixed(1)} times as long`;

  report('Four lines, by robots', seconds.few, 's', Number((sumo / 5).toFixed(2)), beside);
  report('Forty lines: time', seconds.many / seconds.few, 'x', 12, `${seconds.many} s`);
  report(
    'Forty lines: memory',
    megabytes.many / megabytes.few,
    'x',
    12,
    `${megabytes.many.toFixed(0)} MB against ${megabytes.few.toFixed(0)}`,
  );
}
