/** Which control in the box gives each command. The prompt points at it, and its refusal is shown beside it. */

import type { PlayerCommand } from '../../../shared/protocol.ts';

export const leverControl = (lever: number): string => `lever ${lever}`;
export const plateControl = (lever: number): string => `plate ${lever}`;
export const tapperControl = (section: string): string => `tapper ${section}`;

/** For whatever is asked from the signalman's desk. */
export const DESK = 'desk';

export function controlOf(command: PlayerCommand): string {
  switch (command.kind) {
    case 'lever':
      return leverControl(command.lever);
    case 'collar-lever':
    case 'release-lever':
      return plateControl(command.lever);
    case 'beat':
    case 'end-code':
    case 'ring':
      return tapperControl(command.section);
    case 'peg':
      return `peg ${command.to} ${command.section}`;
    case 'token':
    case 'tokenless':
      return `${command.kind} ${command.action} ${command.section}`;
    case 'hold-down':
    case 'release-block':
      return `${command.kind} ${command.section}`;
    case 'crank-handle':
      return `${command.kind} ${command.points}`;
    case 'wind-points':
      return `wind ${command.lie} ${command.points}`;
    case 'authorise':
      return `authorise ${command.train}`;
    case 'block-switch':
    case 'emergency-release':
    case 'acknowledge-alarms':
      return command.kind;
    default:
      return DESK;
  }
}

/** The command in a box's `step`. A recording may have been tampered with, so what is no command is no step. */
export function stepFrom(json: string): PlayerCommand | undefined {
  try {
    const step: unknown = JSON.parse(json);

    return step instanceof Object && 'kind' in step ? (step as PlayerCommand) : undefined;
  } catch {
    return undefined;
  }
}
