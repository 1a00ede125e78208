/** A panel's end of a block section to a lever frame: its bell, and what its buttons send. */

import type { SectionCommand } from '../../../shared/commands.ts';
import { BlockBell, type BellSounds } from '../../frame/logic/block-bell.ts';
import { sectionAt } from '../../frame/logic/neighbours.ts';
import { Tapper } from '../../frame/logic/tapper.ts';
import type { Panel } from './panel.ts';

type Unaddressed<Command> = Command extends SectionCommand ? Omit<Command, 'section'> : never;

export class BlockFringe {
  readonly bell: BlockBell;
  readonly section: string;

  constructor(
    private readonly panel: Panel,
    readonly end: number,
    sounds: BellSounds,
  ) {
    const { id, working } = sectionAt(panel.session.chart, end);

    this.section = id;
    this.bell = new BlockBell(end, new Tapper((stroke) => this.ask(stroke), working === 'token'), sounds);
  }

  /** Starts to listen to the bell. Returns a way to stop. */
  open(): () => void {
    const { session, works } = this.panel;
    let seeks = session.replay?.seeks;

    const follow = () => {
      if (seeks !== session.replay?.seeks) this.bell.close();
      seeks = session.replay?.seeks;
      this.bell.follow(session, works);
    };
    const stop = session.onChange(follow);

    follow();

    return () => {
      stop();
      this.bell.close();
    };
  }

  /** A code that is being tapped ends first, so that nothing overtakes it. */
  send(command: Unaddressed<SectionCommand>): void {
    this.bell.tapper.finish();
    this.ask(command);
  }

  private ask(command: Unaddressed<SectionCommand>): void {
    const { panel, section } = this;
    const addressed = { ...command, section, box: panel.boxId };

    // The end of a code is refused only when its beats were, and that has been said.
    void (command.kind === 'end-code' ? panel.session.send(addressed) : panel.send(addressed, 'fringes'));
  }
}
