/** Finds vehicles where an authority says that there are none. */

import { segmentOf, trackOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { headcodeOf, trainThing } from '../railway/names.ts';
import type { Authority } from './authority.ts';
import type { Cause } from './findings.ts';
import { flanksOf, standingFoul, type Protection, type Sighting } from './flanks.ts';
import type { Branch } from './geography.ts';
import type { Ground } from './ground.ts';
import { endanger, holderOf, placeOf, type Watch } from './watch.ts';
import type { Way } from './ways.ts';

const WHERE = {
  route: 'in its route',
  overlap: 'in its overlap',
  foul: 'standing foul',
  flank: 'on its flank, past the signal there',
};

// These run for every move of every train, where `flatMap` is many times slower than a loop.
function sightingsOn(ground: Ground, courses: number[]): Sighting[] {
  const found: Sighting[] = [];

  for (const course of courses) for (const train of ground.trainsOn(course)) found.push({ train, course });

  return found;
}

function foulOf(ground: Ground, before: number, steps: Branch[]): Sighting[] {
  const found: Sighting[] = [];

  for (const flank of flanksOf(ground, before, steps)) found.push(...standingFoul(ground, flank));

  return found;
}

/** For a signal that is off. */
export function judgeLine(watch: Watch, authority: Authority, { steps, exposed }: Way & Protection): void {
  const { ground } = watch;
  const { layout } = ground;
  const proved = authority.courses.filter((course) => mustBeClear(ground, authority, course));

  reportVehicles(watch, authority, sightingsOn(ground, proved), 'route');
  if (authority.onSight) return;

  reportVehicles(watch, authority, foulOf(ground, layout.signals[authority.signal].course, steps), 'foul');
  if (layout.practice !== 'indian') reportVehicles(watch, authority, sightingsOn(ground, exposed), 'flank');
}

/** For a train that runs under a main aspect. */
export function judgeLineAhead(watch: Watch, authority: Authority): void {
  if (authority.onSight || authority.stage !== 'taken') return;

  reportVehicles(
    watch,
    authority,
    sightingsOn(watch.ground, authority.courses.slice(authority.behind + 1)),
    'route',
  );
}

export function judgeOverlapLine(watch: Watch, authority: Authority, ways: Branch[][]): void {
  const { ground } = watch;
  if (authority.stage === 'promised') return;

  reportVehicles(watch, authority, sightingsOn(ground, authority.overlap), 'overlap');
  if (authority.stage === 'taken') return;

  for (const steps of ways)
    reportVehicles(watch, authority, foulOf(ground, authority.courses.at(-1)!, steps), 'foul');
}

/** A move on sight may run into a siding, a permissive line, or a platform that trains are called on to. */
function mustBeClear({ layout, geography }: Ground, { onSight, signal }: Authority, course: number): boolean {
  const { line, track } = layout.segments[segmentOf(course)];
  if (!onSight) return true;

  const mayBeCallOn = layout.signals[signal].callOn || geography.calledPast.has(signal);
  if (mayBeCallOn && layout.practice === 'indian') return false;

  return !layout.lines[line].siding && !layout.lines[line].permissive && !geography.shared.has(track);
}

function reportVehicles(
  watch: Watch,
  authority: Authority,
  found: Sighting[],
  where: keyof typeof WHERE,
): void {
  const { railway, ground } = watch;

  for (const sighting of found) {
    const { train, course } = sighting;
    if (train.id === authority.train || !canBeProved(ground, authority, course)) continue;

    const { name } = holderOf(watch, authority);
    const state = authority.stage === 'offered' ? 'is off' : 'is running';

    endanger(watch, authority, {
      kind: where === 'flank' ? 'flank' : 'line-occupied',
      text: `${name} ${state} with ${headcodeOf(railway, train)} ${WHERE[where]}, on ${placeOf(watch, course).name}`,
      things: [trainThing(train)],
      cause: causeOf(watch, authority, sighting),
    });
  }
}

/** A signal in mid-track cannot prove the track that its own train is on. */
function canBeProved({ layout }: Ground, { signal }: Authority, course: number): boolean {
  const { track, length } = layout.segments[segmentOf(course)];
  if (track === NONE) return length > 0;

  return signal === NONE || track !== trackOf(layout, layout.signals[signal].course);
}

/** A signal answers for every vehicle that its tracks can show, however that came to be there. */
function causeOf({ ground, register }: Watch, authority: Authority, found: Sighting): Cause | undefined {
  const { overridden, pulls } = register.state;
  const blindness = ground.blindness(found.course);

  if (authority.stage !== 'offered')
    return (found.train.loose ? 'divided' : register.records.get(found.train.id)?.excuse) ?? blindness;
  if (pulls[authority.signal]?.unsealed) return 'sealed-release';

  return (
    blindness ?? (authority.onSight && overridden.includes(authority.signal) ? 'track-override' : undefined)
  );
}
