/** Works every post that no person holds, by the same commands that a person would give. */

import type { Command } from '../../shared/commands.ts';
import type { Post } from '../../shared/posts.ts';
import { seconds } from '../../shared/units.ts';
import { deadButton } from '../railway/lineside/remotes.ts';
import type { Railway } from '../railway/railway.ts';
import { workBarriers } from './crossings.ts';
import { Drivers } from './driver.ts';
import { cope } from './failures/coping.ts';
import { offerTrains } from './fringe.ts';
import { workBoxes } from './signaller.ts';
import { hasSignalman, isQuiet, workFrame } from './signalman/signalman.ts';
import { Survey } from './survey.ts';

/** How often the signallers, and the boxes beyond the edges, look up from their tea. */
const ROUND = seconds(2);

/** And a signalman, with no train near and no bell to answer. */
const QUIET_ROUND = 5 * ROUND;

/** The tick of each round at which the first lever frame is worked. */
const FIRST_FRAME = 2;

export class Robots {
  private readonly drivers: Drivers;
  private readonly frames: number[];
  private readonly held = { box: new Set<string>(), train: new Set<string>() };

  constructor(
    private readonly railway: Railway,
    private readonly give: (command: Command) => void,
  ) {
    this.drivers = new Drivers(railway, give);
    this.frames = [...railway.layout.boxes.keys()].filter((box) => hasSignalman(railway, box));
  }

  standAside({ kind, id }: Post, forPerson: boolean): void {
    if (forPerson) this.held[kind].add(id);
    else this.held[kind].delete(id);
  }

  isHeld({ kind, id }: Post): boolean {
    return this.held[kind].has(id);
  }

  heldPosts(): Post[] {
    return (['box', 'train'] as const).flatMap((kind) => [...this.held[kind]].map((id) => ({ kind, id })));
  }

  /** Nobody goes on pushing a button that is known to be dead. */
  private readonly giveIfLive = (command: Command): void => {
    if (!deadButton(this.railway, command)) this.give(command);
  };

  /** Gives the commands for the coming tick. */
  act(): void {
    const { railway, held } = this;
    const give = this.giveIfLive;
    const { layout, state } = railway;

    for (const train of state.trains)
      if (held.train.size === 0 || !held.train.has(train.id)) this.drivers.drive(train);

    // The two never act in one tick, so that each sees what the other has done.
    if (state.tick % ROUND === 0) offerTrains(railway, new Survey(railway), give);
    if (state.tick % ROUND === 1) {
      const survey = new Survey(railway);
      const works = (box: number) => !held.box.has(layout.boxes[box].id);

      if (held.box.size < layout.boxes.length)
        for (const command of cope(railway, survey, works)) give(command);
      for (const command of workBarriers(railway, survey, works)) give(command);
      workBoxes(railway, survey, works, give);
    }

    // Each signalman has a tick of his own too, so that neighbours never ring over each other.
    const turn = (state.tick % ROUND) - FIRST_FRAME;
    const isDozing = state.tick % QUIET_ROUND >= ROUND;

    for (let at = turn; turn >= 0 && at < this.frames.length; at += ROUND - FIRST_FRAME) {
      const box = this.frames[at];
      if (held.box.has(layout.boxes[box].id) || (isDozing && isQuiet(railway, box))) continue;

      workFrame(railway, new Survey(railway), box, give);
    }
  }
}
