/** `lineclear run`: a whole game with robots at every post, as fast as it will go. */

import { closeSync, openSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Result } from '../../shared/exercise.ts';
import { TICK_SECONDS, clockText, seconds } from '../../shared/units.ts';
import type { Game } from '../game/game.ts';
import type { Outcome } from '../game/outcome.ts';
import { timeInDay, timetableFrom } from '../plan/cut-timetable.ts';
import { readClock, readDuration } from '../plan/reading/quantities.ts';
import { mapArgument, mapOrFail, seedOption, timetableOption } from './arguments.ts';
import { EXIT, aligned, fail, fileFault, printJson, wantsJson } from './output.ts';
import { Progress } from './progress.ts';
import type { RecordedRun } from './recorded-run.ts';

const LONGEST_RUN_HOURS = 1000;
const TICKS_BETWEEN_REPORTS = seconds(60);

interface RunFlags {
  timetable?: string;
  exercise?: string;
  /** Seconds. */
  for?: number;
  from?: number;
  seed: number;
  record?: string;
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run the timetable flat out, with robots at every post')
    .addArgument(mapArgument())
    .addOption(timetableOption())
    .option('--exercise <id>', 'run one of its exercises, or a file, and score the robots')
    .addOption(
      new Option('--from <time>', 'start at this time of day, such as 08:00, with the trains in place')
        .argParser(parseClock)
        .conflicts('exercise'),
    )
    .option('--for <time>', 'run for this long, such as 2h, 30m or 90s', parseDuration)
    .addOption(seedOption())
    .option('--record <file>', 'write a recording of the run, to replay')
    .action(run);
}

function parseClock(text: string): number {
  const time = readClock(text);
  if (time === undefined) throw new InvalidArgumentError('Give a time of day as HH:MM or HH:MM:SS.');

  return time;
}

function parseDuration(text: string): number {
  const duration = readDuration(text);

  if (!duration || duration > LONGEST_RUN_HOURS * 3600) {
    throw new InvalidArgumentError(
      `Give a time of up to ${LONGEST_RUN_HOURS}h with its unit, such as 2h, 30m or 90s.`,
    );
  }

  return duration;
}

async function run(ref: string, flags: RunFlags, command: Command): Promise<void> {
  const map = mapOrFail(ref, { timetable: flags.timetable, exercise: flags.exercise }, command);
  if (!map) return;

  const { Game } = await import('../game/game.ts');
  const { outcomeOf } = await import('../game/outcome.ts');
  const { startExercise } = await import('../game/exercise-game.ts');
  const { startAt } = await import('../game/late-start.ts');

  const from = flags.from === undefined ? undefined : timeInDay(map.timetable, flags.from);
  if (typeof from === 'string') return fail(from, command);

  const fromTheStart = () => (map.exercise ? startExercise(map, flags.seed) : new Game(map, flags.seed));
  const game =
    from === undefined
      ? fromTheStart()
      : startAt({ ...map, timetable: timetableFrom(map.timetable, from) }, flags.seed, from);
  const start = from ?? map.timetable.start;
  let wallSeconds: number;

  try {
    wallSeconds =
      flags.record === undefined ? play(game, flags.for) : await record(game, flags.for, flags.record);
  } catch (error) {
    return fail(`The recording cannot be written to ${flags.record}: ${fileFault(error)}.`, command);
  }

  const outcome = outcomeOf(game, game.railway.tickAt(start));
  const result = game.director && (await markingOf(game));
  const title = [map.layout.name, map.exercise?.briefing.title, `seed ${flags.seed}`].filter(Boolean);

  if (wantsJson(command)) printJson({ ...outcome, wallSeconds, score: result?.score });
  else console.log(`${title.join(', ')}\n${summaryOf(outcome, start, wallSeconds, result)}`);

  if (map.timetable.workings.length === 0)
    console.error('There are no trains to run. Name a timetable with --timetable.');
  if (outcome.safetyViolations > 0 || outcome.trains.stuck > 0) process.exitCode = EXIT.failed;
}

async function markingOf(game: Game): Promise<Result> {
  const { Marking } = await import('../game/marking.ts');

  game.director!.stop();

  return new Marking(game).advance()!;
}

async function record(game: Game, duration: number | undefined, path: string): Promise<number> {
  const { RecordedRun } = await import('./recorded-run.ts');
  const file = openSync(path, 'w');

  try {
    const recorded = new RecordedRun(game, file);
    const wallSeconds = play(game, duration, recorded);

    recorded.finish();
    if (recorded.full)
      console.error('The recording reached its greatest size, and stops before the run does.');

    return wallSeconds;
  } finally {
    closeSync(file);
  }
}

/** Returns the seconds that the simulation took. */
function play(game: Game, duration: number | undefined, recorded?: RecordedRun): number {
  const { start } = game.map.timetable;
  const simulationMs = () => performance.now() - (recorded?.milliseconds ?? 0);
  const began = simulationMs();
  const progress = new Progress();
  const tick = () => game.railway.state.tick;
  const lastTick = tick() + seconds(duration ?? Infinity);
  const over = () =>
    tick() >= lastTick || (game.director?.ended ?? (duration === undefined && game.finished));
  const report = () => `Running: ${clockText(start + tick() * TICK_SECONDS)}`;

  while (!over()) {
    const events = game.step();

    recorded?.afterTick(events);
    if (tick() % TICKS_BETWEEN_REPORTS === 0) progress.show(report);
  }

  progress.finish();

  return Math.round(simulationMs() - began) / 1000;
}

function summaryOf(outcome: Outcome, start: number, wallSeconds: number, result: Result | undefined): string {
  const { simulatedSeconds, trains } = outcome;
  const marks = result?.marks.map(({ points, text }) => ['', `-${points}: ${text}`]) ?? [];

  return aligned([
    ['Ran', `${clockText(start)} to ${clockText(start + simulatedSeconds)}, in ${wallSeconds.toFixed(1)} s`],
    ['Trains', `${trains.due} due, ${trains.finished} finished, ${trains.stuck} stuck`],
    ['Mean delay', `${Math.round(outcome.meanDelaySeconds)} s`],
    ['SPADs', String(outcome.spads)],
    ['Incidents', String(outcome.incidents)],
    ['Safety violations', String(outcome.safetyViolations)],
    ['State hash', outcome.stateHash],
    ...(result ? [['Score', `${result.score}, ${result.passed ? 'passed' : 'failed'}`], ...marks] : []),
  ]).join('\n');
}
