/** Puts what happened into sentences. */

import type { Command } from '../../shared/commands.ts';
import type { CrossingAction } from '../../shared/crossings.ts';
import type { Equipment, Fault } from '../../shared/faults.ts';
import { OVERRIDE_NAMES } from '../../shared/lineside.ts';
import type { Entry } from '../../shared/recording/format.ts';
import { toMph } from '../../shared/units.ts';
import { capitalised } from '../../shared/wording.ts';

const LIES = { N: 'normal', R: 'reverse', C: 'centre' };
const AT_THE_FRAME = {
  ask: 'Ask for the release of',
  points: 'Reverse the points at',
  signal: 'Clear the signal at',
};
const DEEPEST = 3;

/** The one part of a command that has parts of its own. */
const RECORD_IN = new Map([
  ['call-technician', 'equipment'],
  ['mend', 'equipment'],
  ['fail', 'fault'],
]);

/** A file's commands are checked only for their kind, so a part may be missing or not be text. */
const spaced = (name: unknown): string => String(name).replaceAll('-', ' ');
const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;
/** `who` is empty where nobody spoke or acted. */
export function wordsOf(entry: Entry): { who: string; text: string } {
  switch (entry.type) {
    case 'event':
      return { who: '', text: entry.text };
    case 'message':
      return { who: entry.from, text: entry.text };
    case 'command': {
      const { by, command, refusal } = entry;

      return {
        who: by || 'Robot',
        text: `${orderOf(command)}.${refusal ? ` Refused: ${refusal.text}` : ''}`,
      };
    }
  }
}

/** A command with no wording of its own, as one from another version may be, is spelt out from its parts. */
function orderOf(command: Command): string {
  // What was said is in the event that follows.
  if (command.kind === 'call') return 'Make a call';

  // In a file that was made up, anything may stand where a name is expected.
  if (!isAsDeepAsItShouldBe(command)) return capitalised(partsOf(command));

  switch (command.kind) {
    case 'set-route':
      return `Set the route from ${command.signal} to ${command.exit}`;
    case 'cancel-route':
      return `Cancel the route from ${command.signal}`;
    case 'restore-route':
      return `Restore the route from ${command.signal}`;
    case 'key-points':
      return `Key ${command.points} points to ${LIES[command.key]}`;
    case 'give-slot':
      return `${command.on ? 'Give' : 'Take back'} the slot to ${command.exit}`;
    case 'ask-slot':
      return `${command.on ? 'Ask' : 'Stop asking'} for the slot to ${command.exit}`;
    case 'interpose':
      return `Interpose ${command.code} in berth ${command.berth}`;
    case 'cancel-description':
      return `Cancel the description in berth ${command.berth}`;
    case 'ars':
      return `Switch automatic route setting ${command.on ? 'on' : 'off'} ${command.train ? `for ${command.train} ` : ''}at ${command.box}`;
    case 'authorise':
      return `Authorise ${command.train} to go on`;
    case 'remove-train':
      return `Remove ${command.train}`;
    case 'reverse-train':
      return `Send ${command.train} back the way it came`;
    case 'retime-train':
      return `Re-time ${command.train} to go ${command.seconds ? `in ${command.seconds} s` : 'now'}`;
    case 'caution':
      return `Caution ${command.train}`;
    case 'stop-trains':
      return `${command.on ? 'Stop' : 'Take the stop off'} ${command.train ?? `all trains at ${command.box}`}`;
    case 'call-technician':
      return `Call the technician to ${nameOf(command.equipment)}`;
    case 'collar-signal':
      return `${collaring(command.on)} signal ${command.signal}`;
    case 'collar-exit':
      return `${collaring(command.on)} exit ${command.exit}`;
    case 'collar-points':
      return `${collaring(command.on)} ${command.points} points`;
    case 'crank-handle':
      return `${command.out ? 'Take' : 'Return'} the crank handle for ${command.points} points`;
    case 'crossing':
      return `${CROSSING_BUTTONS[command.action]} at ${command.crossing} crossing`;
    case 'wind-points':
      return `Wind ${command.points} points ${LIES[command.lie]} and clip them`;
    case 'release-ground-frame':
      return `${command.on ? 'Give' : 'Take back'} the release of ${command.points} points`;
    case 'ground-frame':
      return `${AT_THE_FRAME[command.action]} the ground frame for ${command.train}`;
    case 'override-switch':
      return `Turn the override switch of ${command.remote} to ${OVERRIDE_NAMES[command.to]}`;
    case 'fail':
      return faultOf(command.fault);
    case 'mend':
      return `Mend ${nameOf(command.equipment)}`;
    case 'lever':
      return `${command.to === 'R' ? 'Pull' : 'Put back'} lever ${command.lever} at ${command.box}`;
    case 'ring':
      return `Ring ${command.code} on ${command.section} from ${command.box}`;
    case 'peg':
      return `Peg ${command.section} to ${spaced(command.to)} at ${command.box}`;
    case 'collar-lever':
      return `${collaring(command.on)} lever ${command.lever} at ${command.box}`;
    case 'release-lever':
      return `Break the seal to release lever ${command.lever} at ${command.box}`;
    case 'release-block':
      return `Use the release of ${command.section} at ${command.box}`;
    case 'block-switch':
      return `Switch ${command.box} ${command.out ? 'out' : 'in'}`;
    case 'hold-down':
      return `${command.on ? 'Hold down' : 'Let go of'} the tapper for ${command.section} at ${command.box}`;
    case 'token':
      return `${capitalised(spaced(command.action))} the token for ${command.section} at ${command.box}`;
    case 'telephone':
      return `Telephone along ${command.section} from ${command.box}: ${command.text}`;
    case 'repeat-back':
      return `Repeat back the authority for ${command.train} to ${command.passing ? `pass ${command.passing}` : 'go on'}`;
    case 'drive':
      return `Drive ${command.train} with power ${command.power} and brake ${command.brake}`;
    default:
      return capitalised(partsOf(command));
  }
}

function isAsDeepAsItShouldBe(command: Command): boolean {
  const parts = new Map<string | undefined, unknown>(Object.entries(command));
  const name = RECORD_IN.get(command.kind);
  const record = name ? parts.get(name) : {};

  parts.delete(name);

  return isNested(record) && ![...parts.values()].some(isNested) && !Object.values(record).some(isNested);
}

const CROSSING_BUTTONS: Record<CrossingAction, string> = {
  'picture-on': 'Switch on the picture',
  'picture-off': 'Switch off the picture',
  lower: 'Hold Lower',
  'let-go': 'Let go of Lower',
  clear: 'Press Crossing Clear',
  raise: 'Raise the barriers',
};

const collaring = (on: boolean): string => (on ? 'Put a collar on' : 'Take the collar off');

function nameOf(equipment: Equipment): string {
  if (equipment.kind === 'mains') return 'the mains supply';
  if (equipment.kind === 'remote') return `the link to ${equipment.id}`;
  if (equipment.kind === 'hazard') return `the line at ${equipment.id}`;

  return equipment.kind === 'points' ? `${equipment.id} points` : `${equipment.kind} ${equipment.id}`;
}

function faultOf(fault: Fault): string {
  if (fault.kind === 'obstruction') return `Obstruct the ${fault.line} line at ${Math.round(fault.at)} m`;
  if (fault.kind === 'restriction')
    return `Restrict the ${fault.line} line to ${Math.round(toMph(fault.speed))} mph from ${Math.round(fault.from)} m to ${Math.round(fault.to)} m`;
  if (fault.kind === 'late') return `Make ${fault.train} late by ${fault.seconds} s`;
  if (fault.kind === 'link') return `Fail the link to ${fault.remote}`;
  if (fault.kind === 'mains') return 'Fail the mains supply';

  const how = fault.kind === 'filament' ? `${spaced(fault.lamp)} filament` : spaced(fault.kind);

  if ('track' in fault) return `Fail track ${fault.track}: ${how}`;
  if ('points' in fault) return `Fail ${fault.points} points: ${how}`;
  if ('crossing' in fault) return `Fail crossing ${fault.crossing}: ${how}`;
  if ('signal' in fault) return `Fail signal ${fault.signal}: ${how}`;

  return 'train' in fault ? `Fail train ${fault.train}: ${how}` : `Fail section ${fault.section}: ${how}`;
}

/** Such as "replace signal: signal 12, on". */
function partsOf({ kind, ...details }: { kind?: unknown }, depth = 0): string {
  if (depth > DEEPEST) return '…';

  const parts = Object.entries(details).map(([name, value]) => {
    if (typeof value === 'boolean') return value ? name : name === 'on' ? 'off' : `not ${name}`;

    return isNested(value) ? partsOf(value, depth + 1) : `${name} ${String(value)}`;
  });

  return [typeof kind === 'string' && spaced(kind), parts.join(', ')].filter(Boolean).join(': ');
}
