/** A robot signaller answers drivers, and sends the technician to whatever has failed in his area. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import type { Equipment } from '../../../shared/faults.ts';
import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import { boxNear, boxOver, boxPost, trainPost } from '../../railway/calls/speech.ts';
import { isVehicle } from '../../railway/crossings/mishaps.ts';
import { jobOn } from '../../railway/equipment/technician.ts';
import { hasSetOffDetector } from '../../railway/lineside/detectors.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER, type Train } from '../../railway/state.ts';
import { signalHolding } from '../../railway/trains/authority.ts';
import { arePointsInDoubt, tracksInDoubt } from './symptoms.ts';

const PICKING_UP = seconds(4);

type Works = (box: number) => boolean;

export function* answerDrivers(railway: Railway, works: Works): Generator<SignallerCommand> {
  for (const train of railway.state.trains) {
    const { calledAt } = train.word;
    if (calledAt === NEVER || railway.state.tick - calledAt < PICKING_UP) continue;

    const box = boxOver(railway, train);
    const waits = !train.failed && !train.loose && signalHolding(railway, train) !== NONE;

    if (works(box))
      yield {
        kind: 'call',
        from: boxPost(railway, box),
        to: trainPost(train),
        phrase: waits ? 'wait' : 'understood',
      };
  }
}

export function* sendForTechnician(railway: Railway, works: Works): Generator<SignallerCommand> {
  for (const [box, equipment] of failures(railway)) {
    if (!works(box) || jobOn(railway, equipment)) continue;

    // One at a time, since two symptoms may be of the same thing.
    yield { kind: 'call-technician', box: railway.layout.boxes[box].id, equipment };
    return;
  }
}

const needsHelp = ({ word, aws }: Train): boolean =>
  word.reported.includes('train-failed') ||
  word.reported.includes('train-divided') ||
  (aws.failed && aws.isolated);

/** What a signaller could tell has failed, and whose it is. */
export function* failures(railway: Railway): Generator<[box: number, equipment: Equipment]> {
  const { layout, tables, state } = railway;

  for (const track of tracksInDoubt(railway)) {
    const { id, segments } = layout.tracks[track];
    yield [boxNear(railway, layout.segments[segments[0]].from), { kind: 'track', id }];
  }

  for (let points = 0; points < layout.points.length; points++) {
    const { id, box } = layout.points[points];
    if (arePointsInDoubt(railway, points)) yield [box, { kind: 'points', id }];
  }

  for (const { signal, box } of state.alarms.filter(
    (alarm) => !alarm.about && !alarm.describer && alarm.crossing === undefined,
  ))
    yield [box, signal === NONE ? { kind: 'mains' } : { kind: 'signal', id: layout.signals[signal].id }];

  for (const [remote, { id, box }] of layout.remotes.entries())
    if (state.remotes[remote].failed) yield [box, { kind: 'remote', id }];

  for (const { box, signal } of tables.levers) {
    if (signal !== NONE && state.signals[signal].armWrong)
      yield [box, { kind: 'signal', id: layout.signals[signal].id }];
  }

  for (let section = 0; section < tables.sections.length; section++) {
    const { dead, wireCut } = state.sections[section];
    if (!dead && !wireCut) continue;

    for (const end of [2 * section, 2 * section + 1])
      yield [tables.sectionEnds[end].box, { kind: 'section', id: tables.sections[section].id }];
  }

  for (const train of state.trains)
    if (needsHelp(train) || (train.word.stoppedAt !== NEVER && hasSetOffDetector(railway, train)))
      yield [boxOver(railway, train), { kind: 'train', id: train.id }];

  for (const [index, { id, box }] of layout.crossings.entries()) {
    const { failed, reported } = state.crossings[index];
    if (failed || reported) yield [box, { kind: 'crossing', id }];
  }

  for (const hazard of state.hazards) {
    const { id, kind, from } = hazard;
    if (kind === 'obstruction' && !isVehicle(railway, hazard))
      yield [boxNear(railway, from), { kind: 'hazard', id }];
  }
}
