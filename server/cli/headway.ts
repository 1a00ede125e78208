/** `lineclear headway`: how soon each signal of a line clears behind a train. */

import { InvalidArgumentError, type Command } from 'commander';
import type { HeadwayResult, HeadwayTrial } from '../measures/headway.ts';
import { readDeceleration, readDuration, readLength } from '../plan/reading/quantities.ts';
import { trainLength } from '../plan/reading/values.ts';
import { mapArgument, mapOrFail, parserOf, speedOption } from './arguments.ts';
import { aligned, fail, printJson, wantsJson } from './output.ts';

interface HeadwayFlags {
  line: string;
  speed: number;
  length: number;
  stop?: string;
  dwell?: number;
  brakingDistance?: number;
  acceleration?: number;
}

function within(read: (text: string) => number | undefined, least: number, most: number, form: string) {
  return (text: string): number => {
    const amount = read(text.trim());
    if (amount === undefined || amount < least || amount > most)
      throw new InvalidArgumentError(`Write ${form}.`);

    return amount;
  };
}

const readSeconds = (text: string) => readDuration(text) ?? readDuration(`${text} s`);

export function addHeadway(program: Command): void {
  program
    .command('headway')
    .description('run one ideal train along a line, and time each signal back to green')
    .addArgument(mapArgument())
    .requiredOption('--line <id>', 'the line to run along')
    .addOption(speedOption())
    .requiredOption('--length <metres>', "the train's length", parserOf(trainLength))
    .option('--stop <station>', 'call there; this needs the next three options')
    .option(
      '--dwell <seconds>',
      'how long it stands',
      within(readSeconds, 0, 3600, 'seconds, from 0 to 3600'),
    )
    .option(
      '--braking-distance <metres>',
      'how far it runs in braking evenly to its stop',
      within(readLength, 1, 20_000, 'a length from 1 m to 20 km'),
    )
    .option(
      '--acceleration <m/s2>',
      'how fast it gets away',
      within(readDeceleration, 0.01, 10, 'an acceleration from 0.01 to 10 m/s2'),
    )
    .action(headway);
}

async function headway(ref: string, flags: HeadwayFlags, command: Command): Promise<void> {
  const trial = { line: flags.line, speed: flags.speed, length: flags.length, stop: stopOf(flags, command) };
  const map = mapOrFail(ref, { timetable: null }, command);
  if (!map) return;

  const { measureHeadway, TrialError } = await import('../measures/headway.ts');

  try {
    const { signals, notes } = measureHeadway(map, trial);

    if (wantsJson(command)) printJson({ signals });
    else console.log(tableOf(signals));

    for (const note of notes) console.error(note);
  } catch (error) {
    if (!(error instanceof TrialError)) throw error;

    fail(error.message, command);
  }
}

function stopOf(flags: HeadwayFlags, command: Command): HeadwayTrial['stop'] {
  const { stop: station, dwell, brakingDistance, acceleration } = flags;
  if ([station, dwell, brakingDistance, acceleration].every((it) => it === undefined)) return undefined;

  if (
    station === undefined ||
    dwell === undefined ||
    brakingDistance === undefined ||
    acceleration === undefined
  ) {
    command.error(
      'error: --stop, --dwell, --braking-distance and --acceleration go together. Give all four, or none.',
    );
  }

  return { station, dwell, brakingDistance, acceleration };
}

function tableOf(signals: HeadwayResult['signals']): string {
  const cell = (time: number | null) => (time === null ? '-' : `${Math.round(time)} s`);
  const rows = signals.map(({ id, yellow, doubleYellow, green }) => [
    id,
    ...[yellow, doubleYellow, green].map(cell),
  ]);
  const timed = signals.filter(({ green }) => green !== null);
  const [slowest] = timed.sort((a, b) => b.green! - a.green!);
  const lines = aligned([['Signal', 'Yellow', 'Double yellow', 'Green'], ...rows]);

  if (timed.length === signals.length)
    lines.push(`The headway is ${cell(slowest.green)}, set by signal ${slowest.id}.`);

  return lines.join('\n');
}
