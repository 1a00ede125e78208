/** Whose job each command is. */

import type { Command } from '../../shared/commands.ts';
import type { Post } from '../../shared/posts.ts';
import type { Railway } from '../railway/railway.ts';

/** Undefined when the command names nothing on this railway, or is not one for a player at all. */
export function postOf({ layout, wiring, trainById }: Railway, command: Command): Post | 'host' | undefined {
  const box = (index: number | undefined): Post | undefined =>
    index === undefined ? undefined : { kind: 'box', id: layout.boxes[index].id };

  if ('signal' in command) return box(layout.signals[wiring.ids.signal.get(command.signal)!]?.box);
  if ('points' in command) return box(layout.points[wiring.ids.points.get(command.points)!]?.box);
  if ('box' in command) return box(wiring.ids.box.get(command.box));

  switch (command.kind) {
    case 'fail':
    case 'mend':
    case 'remove-train':
    case 'weather':
      return 'host';
    case 'admit':
    case 'allow-delay':
      return undefined;
    case 'authorise': {
      const train = trainById.get(command.train);
      return train && box(layout.signals[layout.exits[train.berth]?.signal ?? train.lastSignal]?.box ?? 0);
    }
    default:
      return trainById.has(command.train) ? { kind: 'train', id: command.train } : undefined;
  }
}
