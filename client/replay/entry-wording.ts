/** Puts what happened into sentences. */

import type { Command } from '../../shared/commands.ts';
import type { Entry } from '../../shared/recording/format.ts';

const LIES = { N: 'normal', R: 'reverse', C: 'centre' };

const spaced = (name: string): string => name.replaceAll('-', ' ');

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
    case 'lever':
      return `${command.to === 'R' ? 'Pull' : 'Put back'} lever ${command.lever} at ${command.box}`;
    case 'ring':
      return `Ring ${command.code} on ${command.section} from ${command.box}`;
    case 'peg':
      return `Peg ${command.section} to ${spaced(command.to)} at ${command.box}`;
    case 'drive':
      return `Drive ${command.train} with power ${command.power} and brake ${command.brake}`;
    default: {
      const words = partsOf(command);

      return words.charAt(0).toUpperCase() + words.slice(1);
    }
  }
}

/** Such as "collar signal: signal 12, on". */
function partsOf({ kind, ...details }: { kind?: unknown }): string {
  const parts = Object.entries(details).map(([name, value]) => {
    if (typeof value === 'boolean') return value ? name : name === 'on' ? 'off' : `not ${name}`;

    return typeof value === 'object' && value ? partsOf(value) : `${name} ${String(value)}`;
  });

  return [typeof kind === 'string' && spaced(kind), parts.join(', ')].filter(Boolean).join(': ');
}
