/** `lineclear run`: a whole game with robots at every post, as fast as it will go. */

import { InvalidArgumentError, type Command } from 'commander';
import { TICK_SECONDS, clockText, seconds } from '../../shared/units.ts';
import type { Game } from '../game/game.ts';
import type { Outcome } from '../game/outcome.ts';
import { readDuration } from '../plan/reading/quantities.ts';
import { mapArgument, mapOrFail, seedOption, timetableOption } from './arguments.ts';
import { EXIT, aligned, printJson, wantsJson } from './output.ts';
import { Progress } from './progress.ts';

const LONGEST_RUN_HOURS = 1000;
const TICKS_BETWEEN_REPORTS = seconds(60);

interface RunFlags {
  timetable?: string;
  /** Seconds. */
  for?: number;
  seed: number;
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run the timetable flat out, with robots at every post')
    .addArgument(mapArgument())
    .addOption(timetableOption())
    .option('--for <time>', 'run for this long, such as 2h, 30m or 90s', parseDuration)
    .addOption(seedOption())
    .action(run);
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
  const map = mapOrFail(ref, { timetable: flags.timetable }, command);
  if (!map) return;

  const { Game } = await import('../game/game.ts');
  const { outcomeOf } = await import('../game/outcome.ts');

  const began = performance.now();
  const game = new Game(map, flags.seed);
  play(game, map.timetable.start, flags.for);
  const wallSeconds = Math.round(performance.now() - began) / 1000;
  const outcome = outcomeOf(game);

  if (wantsJson(command)) printJson({ ...outcome, wallSeconds });
  else
    console.log(
      `${map.layout.name}, seed ${flags.seed}\n${summaryOf(outcome, map.timetable.start, wallSeconds)}`,
    );

  if (map.timetable.workings.length === 0)
    console.error('There are no trains to run. Name a timetable with --timetable.');
  if (outcome.safetyViolations > 0 || outcome.trains.stuck > 0) process.exitCode = EXIT.failed;
}

function play(game: Game, start: number, duration: number | undefined): void {
  const progress = new Progress();
  const tick = () => game.railway.state.tick;
  const over = duration === undefined ? () => game.finished : () => tick() >= seconds(duration);
  const report = () => `Running: ${clockText(start + tick() * TICK_SECONDS)}`;

  while (!over()) {
    game.step();
    if (tick() % TICKS_BETWEEN_REPORTS === 0) progress.show(report);
  }

  progress.finish();
}

function summaryOf(outcome: Outcome, start: number, wallSeconds: number): string {
  const { simulatedSeconds, trains } = outcome;

  return aligned([
    ['Ran', `${clockText(start)} to ${clockText(start + simulatedSeconds)}, in ${wallSeconds.toFixed(1)} s`],
    ['Trains', `${trains.due} due, ${trains.finished} finished, ${trains.stuck} stuck`],
    ['Mean delay', `${Math.round(outcome.meanDelaySeconds)} s`],
    ['SPADs', String(outcome.spads)],
    ['Incidents', String(outcome.incidents)],
    ['Safety violations', String(outcome.safetyViolations)],
    ['State hash', outcome.stateHash],
  ]).join('\n');
}
