/** The technician, who mends what a signaller reports, once he has got there. */

import type { Equipment } from '../../../shared/faults.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { seconds, TICKS_PER_SECOND } from '../../../shared/units.ts';
import { boxPost, say } from '../calls/speech.ts';
import { refusal, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { randomBetween, seededRandom } from '../random.ts';
import type { Job } from '../state.ts';
import { mend } from './faults.ts';
import { nameOfEquipment, troubleWith } from './troubles.ts';

/** Minutes on the way. */
const TRAVELLING = { least: 5, most: 9 };
const MENDING = seconds(2 * 60);

const MOST_JOBS = 50;

const idOf = (equipment: Equipment): string => ('id' in equipment ? equipment.id : '');

export const jobOn = ({ state }: Railway, equipment: Equipment): Job | undefined =>
  state.jobs.find((job) => job.equipment.kind === equipment.kind && idOf(job.equipment) === idOf(equipment));

export function callTechnician(railway: Railway, box: number, equipment: Equipment): Refusal | undefined {
  const { state } = railway;
  const name = nameOfEquipment(railway, equipment);

  if (name === undefined) return unknown(equipment.kind, idOf(equipment));
  if (jobOn(railway, equipment))
    return refusal('already-called', `The technician has already been called to ${name}.`);
  if (state.jobs.length >= MOST_JOBS) return refusal('already-called', 'Every technician is out on a job.');
  if (state.hazards.some(({ id, kind }) => kind === 'restriction' && id === idOf(equipment)))
    return refusal('not-fitted', 'A technician cannot lift a speed restriction.');

  // Not drawn from the railway's own chance, so that calling him changes no other train's luck.
  const chance = seededRandom(state.random.state ^ state.tick);
  const minutes = randomBetween(chance, TRAVELLING.least, TRAVELLING.most);
  const arrivesAt = state.tick + minutes * 60 * TICKS_PER_SECOND;

  state.jobs.push({ box, equipment: { ...equipment }, name, arrivesAt });
  say(railway, 'The technician', boxPost(railway, box), `I will be at ${name} in about ${minutes} minutes.`);

  return undefined;
}

export function workJobs(railway: Railway): void {
  const { state } = railway;

  for (const job of state.jobs.slice()) {
    const { box, equipment, name, arrivesAt } = job;
    const report = (words: string) => say(railway, 'The technician', boxPost(railway, box), words);

    if (state.tick === arrivesAt) report(`I am at ${name}, and starting work.`);
    if (state.tick < arrivesAt + MENDING) continue;

    const trouble = troubleWith(railway, equipment);

    state.jobs.splice(state.jobs.indexOf(job), 1);

    const train = equipment.kind === 'train' ? railway.trainById.get(equipment.id) : undefined;

    if (train?.hotBox && train.speed > 0) {
      report(`I cannot examine ${name} until it has been stopped.`);
      continue;
    }

    if (trouble) mend(railway, equipment);
    report(trouble ? `I have put ${name} right. ${trouble}` : `I can find nothing wrong with ${name}.`);
  }
}
