/** Attacks a map's interlocking with episodes of random play, while the monitor watches. */

import { seconds, TICK_SECONDS } from '../../shared/units.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Cause, Finding } from '../safety/findings.ts';
import { noBlockWork, type BlockWork } from './block-work.ts';
import { Dice } from './dice.ts';
import { EPISODE_SECONDS, playEpisode, replayEpisode, type Episode, type TimedCommand } from './episode.ts';
import { shorten } from './shorten.ts';

/** After this many there is enough to be going on with. */
const MOST_VIOLATIONS = 3;

/** The simulated time that may be spent on shortening each one's commands. */
const SHORTENING = seconds(60 * 3600);

export interface Violation extends Finding {
  /** As the seed of a run, this plays the same episode first. */
  seed: number;
  commands: TimedCommand[];
}

export interface Verdict {
  simulatedHours: number;
  commands: number;
  moves: Episode['moves'];
  /** Where the map has lever frames. */
  blockWork?: BlockWork;
  incidents: Partial<Record<Cause, number>>;
  violations: Violation[];
}

export interface VerifyOptions {
  hours: number;
  seed: number;
  /** Told the hours done after each episode. */
  onProgress?: (hours: number) => void;
}

export function verify(map: RailwayMap, { hours, seed, onProgress }: VerifyOptions): Verdict {
  const moves = { main: 0, warning: 0, 'call-on': 0, shunt: 0 };
  const verdict: Verdict = { simulatedHours: 0, commands: 0, moves, incidents: {}, violations: [] };
  const seeds = new Dice(~seed);
  const wanted = seconds(hours * 3600);

  if (map.tables.levers.length > 0) verdict.blockWork = noBlockWork();

  for (let done = 0, next = seed; done < wanted && verdict.violations.length < MOST_VIOLATIONS;) {
    const episode = playEpisode(map, next, Math.min(wanted - done, seconds(EPISODE_SECONDS)));

    addUp(verdict, episode);
    if (episode.violation) verdict.violations.push(explain(map, next, episode.commands, episode.violation));

    done += episode.ticks;
    next = seeds.seed();
    verdict.simulatedHours = Math.round((1000 * done * TICK_SECONDS) / 3600) / 1000;
    onProgress?.(verdict.simulatedHours);
  }

  return verdict;
}

function addUp(verdict: Verdict, { commands, moves, blockWork, incidents }: Episode): void {
  verdict.commands += commands.length;
  for (const kind of Object.keys(moves) as (keyof typeof moves)[]) verdict.moves[kind] += moves[kind];
  for (const kind of Object.keys(blockWork) as (keyof BlockWork)[])
    if (verdict.blockWork) verdict.blockWork[kind] += blockWork[kind];
  for (const { cause } of incidents) verdict.incidents[cause!] = (verdict.incidents[cause!] ?? 0) + 1;
}

/** Finds a few of the commands that bring about the same kind of danger, no later. */
function explain(map: RailwayMap, seed: number, all: TimedCommand[], found: Finding): Violation {
  let last = found;

  function stillFails(commands: TimedCommand[]): boolean {
    const [violation] = replayEpisode(map, seed, commands, last.tick).monitor.violations;
    if (violation?.kind === found.kind) last = violation;

    return violation === last;
  }

  const commands = shorten(all, stillFails, SHORTENING / found.tick);

  return { ...last, seed, commands: commands.filter(({ tick }) => tick <= last.tick) };
}
