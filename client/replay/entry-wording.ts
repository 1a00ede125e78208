/** Puts what happened into sentences. */

import type { Command } from '../../shared/commands.ts';
import type { Entry } from '../../shared/recording/format.ts';

const LIES = { N: 'normal', R: 'reverse', C: 'centre' };
const DEEPEST = 3;

/** A file's commands are checked only for their kind, so a part may be missing or not be text. */
const spaced = (name: unknown): string => String(name).replaceAll('-', ' ');
const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;
const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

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
  if (Object.values(command).some(isNested)) return capitalised(partsOf(command));

  switch (command.kind) {
    case 'set-route':
      return `Set the route from ${command.signal} to ${command.exit}`;
    case 'cancel-route':
      return `Cancel the route from ${command.signal}`;
    case 'restore-route':
      return `Restore the route from ${command.signal}`;
    case 'key-points':
      return `Key ${command.points} points to ${LIES[command.key]}`;
    case 'authorise':
      return `Authorise ${command.train} to go on`;
    case 'caution':
      return `Caution ${command.train}`;
    case 'stop-trains':
      return `${command.on ? 'Stop' : 'Take the stop off'} ${command.train ?? `all trains at ${command.box}`}`;
    case 'lever':
      return `${command.to === 'R' ? 'Pull' : 'Put back'} lever ${command.lever} at ${command.box}`;
    case 'ring':
      return `Ring ${command.code} on ${command.section} from ${command.box}`;
    case 'peg':
      return `Peg ${command.section} to ${spaced(command.to)} at ${command.box}`;
    case 'collar-lever':
      return `${command.on ? 'Put a collar on' : 'Take the collar off'} lever ${command.lever} at ${command.box}`;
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

/** Such as "collar signal: signal 12, on". */
function partsOf({ kind, ...details }: { kind?: unknown }, depth = 0): string {
  if (depth > DEEPEST) return '…';

  const parts = Object.entries(details).map(([name, value]) => {
    if (typeof value === 'boolean') return value ? name : name === 'on' ? 'off' : `not ${name}`;

    return isNested(value) ? partsOf(value, depth + 1) : `${name} ${String(value)}`;
  });

  return [typeof kind === 'string' && spaced(kind), parts.join(', ')].filter(Boolean).join(': ');
}
