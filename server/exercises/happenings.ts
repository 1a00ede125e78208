/** What the script and the instructor did, in words for the debrief. */

import type { HostCommand } from '../../shared/commands.ts';
import type { Equipment, Fault } from '../../shared/faults.ts';
import { mph } from '../../shared/units.ts';

const BEFALLS: Record<Exclude<Fault['kind'], 'late' | 'obstruction' | 'restriction' | 'mains'>, string> = {
  'stuck-occupied': 'stuck occupied',
  flickering: 'began to flicker',
  'hides-trains': 'stopped showing every train',
  obstructed: 'became obstructed',
  'no-detection': 'lost their detection',
  filament: 'had a lamp fail',
  'indicator-lamp': 'lost a lamp of its junction indicator',
  flasher: 'had its flasher stick',
  magnet: 'lost its AWS magnet',
  arm: 'hung between on and off',
  instrument: 'lost its instruments',
  wire: 'had its tunnel alarm wire cut',
  barriers: 'failed',
  stalled: 'had a road vehicle stall on it',
  caught: 'was set to shut a road vehicle in',
  link: 'lost its link with the box',
  aws: 'had its AWS fail',
  'tail-lamp': 'lost its tail lamp',
  'hot-box': 'got a hot axle box',
  divided: 'divided',
  runaway: 'ran away',
  failed: 'lost its power',
  overrun: 'was set to overrun the next signal at danger',
};

const RAILS = { dry: 'dry rails', wet: 'wet rails', leaves: 'leaves on the line' };

export function wordsFor(command: HostCommand): string {
  switch (command.kind) {
    case 'fail':
      return `${wordsForFault(command.fault)}.`;
    case 'mend':
      return `${nameOf(command.equipment)} was put right.`;
    case 'remove-train':
      return `${command.train} was removed.`;
    case 'reverse-train':
      return `${command.train} was sent back.`;
    case 'retime-train':
      return `${command.train} was re-timed.`;
    case 'weather':
      return `The weather became ${command.fog ? 'foggy' : 'clear'}, with ${RAILS[command.rail]}.`;
  }
}

function wordsForFault(fault: Fault): string {
  switch (fault.kind) {
    case 'mains':
      return 'The mains failed';
    case 'late':
      return `${fault.train} was made ${Math.round(fault.seconds / 6) / 10} min late`;
    case 'obstruction':
      return `A tree fell across the ${fault.line} line at ${Math.round(fault.at)} m`;
    case 'restriction':
      return `The ${fault.line} line was limited to ${Math.round(fault.speed / mph(1))} mph at ${Math.round(fault.from)} m`;
    default:
      return `${subjectOf(fault)} ${BEFALLS[fault.kind]}`;
  }
}

function subjectOf(fault: Extract<Fault, { kind: keyof typeof BEFALLS }>): string {
  if ('track' in fault) return `Track ${fault.track}`;
  if ('points' in fault) return `${fault.points} points`;
  if ('crossing' in fault) return `Crossing ${fault.crossing}`;
  if ('signal' in fault) return `Signal ${fault.signal}`;
  if ('remote' in fault) return `${fault.remote} interlocking`;

  return 'section' in fault ? `Section ${fault.section}` : fault.train;
}

function nameOf(equipment: Equipment): string {
  if (equipment.kind === 'mains') return 'The mains supply';

  const { kind, id } = equipment;
  const names = {
    track: 'Track',
    points: 'The set of points',
    signal: 'Signal',
    section: 'Section',
    remote: 'The link to',
    crossing: 'Crossing',
  };

  return kind === 'train' ? id : `${kind === 'hazard' ? 'The line at' : names[kind]} ${id}`;
}
