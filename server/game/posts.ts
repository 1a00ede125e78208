/** Whose job each command is. */

import type { Command } from '../../shared/commands.ts';
import type { Post } from '../../shared/posts.ts';
import { boxOver, nameOfPost } from '../railway/calls/speech.ts';
import type { Railway } from '../railway/railway.ts';

/** Undefined when the command names nothing on this railway, or is not one for a player at all. */
export function postOf(railway: Railway, command: Command): Post | 'host' | undefined {
  const { layout, wiring, trainById } = railway;
  const box = (index: number | undefined): Post | undefined =>
    index === undefined ? undefined : { kind: 'box', id: layout.boxes[index].id };

  if ('signal' in command) return box(layout.signals[wiring.ids.signal.get(command.signal)!]?.box);
  if ('points' in command) return box(layout.points[wiring.ids.points.get(command.points)!]?.box);
  if ('crossing' in command) return box(layout.crossings[wiring.ids.crossing.get(command.crossing)!]?.box);
  if ('remote' in command) return box(layout.remotes[wiring.ids.remote.get(command.remote)!]?.box);
  if ('box' in command) return box(wiring.ids.box.get(command.box));

  switch (command.kind) {
    case 'fail':
    case 'mend':
    case 'remove-train':
    case 'reverse-train':
    case 'retime-train':
    case 'weather':
      return 'host';
    case 'admit':
    case 'allow-delay':
      return undefined;
    case 'call':
      return nameOfPost(railway, command.from) === undefined ? undefined : command.from;
    case 'authorise':
    case 'caution': {
      const train = trainById.get(command.train);
      return train && box(boxOver(railway, train));
    }
    default:
      return trainById.has(command.train) ? { kind: 'train', id: command.train } : undefined;
  }
}
