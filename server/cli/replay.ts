/** `lineclear replay`: describes a recording, and where its trains are at one moment. */

import { readFileSync, statSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { checkFileSize } from '../../shared/recording/blocks.ts';
import { RecordingError } from '../../shared/recording/format.ts';
import { clockAt, tickAtClock } from '../../shared/recording/moments.ts';
import type { Recording } from '../../shared/recording/recording.ts';
import { whereabouts, type Whereabouts } from '../../shared/recording/whereabouts.ts';
import { TICKS_PER_SECOND, toMph } from '../../shared/units.ts';
import { readClock } from '../plan/reading/quantities.ts';
import { printable } from '../plan/reading/wording.ts';
import { aligned, counted, fail, printJson, wantsJson } from './output.ts';
import { Progress } from './progress.ts';

type Train = Omit<Whereabouts, 'course'> & { id: string; headcode: string };

export function addReplay(program: Command): void {
  program
    .command('replay')
    .description('describe a recording, or one moment in it')
    .argument('<file>', 'a recording, downloaded or made by run --record')
    .option('--at <time>', "a time on the game's clock, as HH:MM:SS (default: the last moment)", parseClock)
    .action(replay);
}

function parseClock(text: string): number {
  const time = readClock(text.trim());
  if (time === undefined)
    throw new InvalidArgumentError("Give a time on the game's clock, such as 07:45:30.");

  return time;
}

async function replay(file: string, flags: { at?: number }, command: Command): Promise<void> {
  const recording = await open(file);
  if (typeof recording === 'string') return fail(`${file}: ${recording}`, command);

  const { formatVersion, map, firstTick, lastTick, cut } = recording;
  const [start, end] = [clockAt(recording, firstTick), clockAt(recording, lastTick)];
  const tick = flags.at === undefined ? lastTick : tickAtClock(recording, flags.at);

  if (cut) console.error(`${file}: This recording is cut off. It plays up to ${end}.`);
  if (tick === undefined)
    return fail(`That time is not in the recording, which runs from ${start} to ${end}.`, command);

  const trains = await trainsAt(recording, tick);
  const durationSeconds = (lastTick - firstTick) / TICKS_PER_SECOND;
  const at = clockAt(recording, tick);

  if (wantsJson(command)) printJson({ formatVersion, map, durationSeconds, start, end, cut, at, trains });
  else console.log([...summaryOf(recording), '', ...tableOf(trains, at)].join('\n'));
}

/** The recording, or the reason that it cannot be had. */
async function open(file: string): Promise<Recording | string> {
  const { openRecording } = await import('../../shared/recording/recording.ts');
  const progress = new Progress();

  try {
    const stats = statSync(file);
    if (!stats.isFile()) return 'This is not a file.';

    checkFileSize(stats.size);

    return await openRecording(readFileSync(file), (done) =>
      progress.show(() => `Reading: ${Math.round(done * 100)}%`),
    );
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;

    if (error instanceof RecordingError) return error.message;
    if (code === undefined) throw error;

    return code === 'ENOENT' ? 'There is no such file.' : `This file cannot be read (${code}).`;
  } finally {
    progress.finish();
  }
}

async function trainsAt(recording: Recording, tick: number): Promise<Train[]> {
  const { Playhead } = await import('../../shared/recording/playhead.ts');
  const { layout, timetable } = recording.chart;
  const playhead = new Playhead(recording);
  const rounded = (figure: number) => Math.round(figure * 100) / 100;

  playhead.seek(tick);

  return [...playhead.state.trains].map(([id, sight]) => {
    const { line, position, speed } = whereabouts(layout, sight, tick);
    const headcode = timetable.workings[sight.working]?.headcode ?? id;

    return { id, headcode, line, position: rounded(position), speed: rounded(Math.abs(speed)) };
  });
}

function summaryOf(recording: Recording): string[] {
  const { chart, entries, players, firstTick, lastTick, formatVersion } = recording;
  const count = (type: string) => counted(entries.filter((entry) => entry.type === type).length, type);

  return [
    printable(chart.layout.name),
    ...aligned([
      ['Recorded', `${clockAt(recording, firstTick)} to ${clockAt(recording, lastTick)}`],
      ['Players', printable([...players].join(', ')) || 'none'],
      ['Holds', ['event', 'command', 'message'].map(count).join(', ')],
      ['Format', `version ${formatVersion}`],
    ]),
  ];
}

function tableOf(trains: Train[], at: string): string[] {
  const rows = trains.map(({ headcode, line, position, speed }) => [
    printable(headcode),
    printable(line),
    `${Math.round(position)} m`,
    `${Math.round(toMph(speed))} mph`,
  ]);

  return [`${counted(trains.length, 'train')} at ${at}`, ...aligned(rows)];
}
