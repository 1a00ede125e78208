/** `lineclear verify`: attacks a map's interlocking with random play, and its monitor with broken tables. */

import { InvalidArgumentError, type Command } from 'commander';
import { BLOCK_WORKINGS } from '../../shared/frames.ts';
import { clockText, TICK_SECONDS } from '../../shared/units.ts';
import type { BlockWork } from '../verify/block-work.ts';
import type { MutationVerdict } from '../verify/mutation/mutate.ts';
import type { Verdict, Violation } from '../verify/verify.ts';
import { mapArgument, mapOrFail, seedOption } from './arguments.ts';
import { aligned, counted, EXIT, printJson, wantsJson } from './output.ts';
import { Progress } from './progress.ts';

const USUAL_HOURS = 10;
const MOST_HOURS = 100_000;

interface VerifyFlags {
  hours: number;
  seed: number;
  mutate?: true;
}

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description("attack the map's interlocking with random play, while the safety monitor watches")
    .addArgument(mapArgument())
    .option('--hours <number>', 'simulated hours of random play', parseHours, USUAL_HOURS)
    .addOption(seedOption())
    .option(
      '--mutate',
      'also remove each condition from the tables in turn, and see that the monitor notices',
    )
    .action(run);
}

function parseHours(text: string): number {
  if (!/^\d*\.?\d+$/.test(text) || Number(text) > MOST_HOURS)
    throw new InvalidArgumentError(`Give a number of hours from 0 to ${MOST_HOURS}, such as 100 or 0.5.`);

  return Number(text);
}

async function run(
  ref: string,
  { hours, seed, mutate: mutating }: VerifyFlags,
  command: Command,
): Promise<void> {
  const map = mapOrFail(ref, { timetable: null }, command);
  if (!map) return;

  const { verify } = await import('../verify/verify.ts');
  const { mutate } = await import('../verify/mutation/mutate.ts');
  const progress = new Progress();

  const onProgress = (done: number) => progress.show(() => `Playing: ${Math.floor(done)} of ${hours} hours`);
  const verdict = verify(map, { hours, seed, onProgress });
  const mutants = mutating && mutate(map, (done, total) => progress.show(() => `Mutant ${done} of ${total}`));

  progress.finish();

  if (wantsJson(command)) printJson({ ...verdict, mutants: mutants ?? { total: 0, caught: 0 } });
  else {
    const parts = [
      [`${map.layout.name}, seed ${seed}`, ...summaryOf(verdict)],
      ...verdict.violations.map(violationLines),
      ...(mutants ? [mutantLines(mutants)] : []),
    ];
    console.log(parts.map((lines) => lines.join('\n')).join('\n\n'));
  }

  if (verdict.violations.length > 0 || (mutants && mutants.unsafe.length > 0)) process.exitCode = EXIT.failed;
}

function summaryOf({ simulatedHours, commands, moves, blockWork, incidents, violations }: Verdict): string[] {
  const tally = (counts: Record<string, number>) =>
    Object.entries(counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(', ') || '0';

  return aligned([
    ['Played', `${counted(simulatedHours, 'hour')}, ${counted(commands, 'command')}`],
    ['Signalled moves', tally(moves)],
    ...(blockWork ? blockLines(blockWork) : []),
    ['Incidents', tally(incidents)],
    ['Violations', String(violations.length)],
  ]);
}

const blockLines = (work: BlockWork): string[][] => [
  ['Through sections', BLOCK_WORKINGS.map((working) => `${work[working]} ${working}`).join(', ')],
  ['Frames', `${counted(work.levers, 'lever movement')}, ${counted(work.codes, 'bell code')} agreed`],
  ['', `${counted(work.acceptances, 'acceptance')}, ${counted(work.tokens, 'token')} drawn`],
  ['', `${counted(work.releases, 'release')}, ${work.closings} switched out`],
  ['Breaches of rule', String(work.breaches)],
];

function violationLines({ tick, text, seed, commands }: Violation): string[] {
  const timeOf = (at: number) => `${clockText(at * TICK_SECONDS)}.${at % 10}`;
  const wordsOf = (value: unknown): string =>
    typeof value === 'object' && value ? Object.values(value).map(wordsOf).join(' ') : String(value);

  return [
    `Violation at ${timeOf(tick)}: ${text}`,
    `Play it again with --seed ${seed} --hours 1. With that seed's trains, these commands are enough:`,
    ...commands.map(({ tick: at, command }) => `  ${timeOf(at)}  ${wordsOf(command)}`),
    ...(commands.length === 0 ? ['  none at all'] : []),
  ];
}

function mutantLines({ total, caught, survivors, covered, unsafe }: MutationVerdict): string[] {
  const list = (title: string, lines: string[]) =>
    lines.length === 0 ? [] : [title, ...lines.map((it) => `  ${it}`)];

  return [
    `The monitor caught ${caught} of ${counted(total, 'mutant')}.`,
    ...list('Survivors:', survivors),
    ...list(
      'Left out, because another condition covers them:',
      aligned(covered.map((it) => [String(it.count), it.rule])),
    ),
    ...list('Unsafe with nothing removed:', unsafe),
  ];
}
