/** The bell and tapper at one end of a section. */

import { NONE } from '../../../shared/layout.ts';
import type { Session } from '../../net/session.ts';
import { Listener, type Ringing } from './listener.ts';
import type { Tapper } from './tapper.ts';

export interface BellSounds {
  bell(inMs: number): void;
  tapper(inMs: number): void;
}

export class BlockBell {
  /** The far box's beats. */
  readonly heard: Listener;
  /** This box's own, as the railway has them: from the card, or from whoever is being watched. */
  readonly echo: Listener;

  private far = NONE;

  constructor(
    readonly end: number,
    readonly tapper: Tapper,
    private readonly sounds: BellSounds,
  ) {
    this.echo = new Listener((inMs) => sounds.tapper(inMs));
    this.heard = new Listener((inMs, beat) => {
      sounds.bell(inMs);
      if (beat === 0) tapper.answered(performance.now() + inMs);
    });
  }

  get sent(): Ringing {
    const beats = this.tapper.beats.value;

    return beats.length > 0 ? { beats, understood: '' } : this.echo.ringing.value;
  }

  tap(at: number): void {
    this.tapper.press(at);
    this.sounds.tapper(0);
  }

  /** Someone who `works` the box has already heard their own hand. */
  follow({ observed, replay }: Session, works: boolean): void {
    const own = observed.sectionEnds[this.end];
    const timing = { tick: observed.tick, speed: observed.speed, replay: replay !== undefined };

    if (own.far !== this.far) this.heard.forget();
    this.far = own.far;

    this.echo.follow(own, timing, works && own.byHand);
    if (own.far !== NONE) this.heard.follow(observed.sectionEnds[own.far], timing);
  }

  close(): void {
    this.tapper.release();
    this.tapper.finish();
    this.heard.forget();
    this.echo.forget();
  }
}
