/** Every box open, with its levers and instruments normal. */

import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { NEVER } from '../state.ts';
import type { FramesState } from './state.ts';

export function initialFrames({ layout, tables }: RailwayMap): FramesState {
  return {
    levers: tables.levers.map(() => ({ reversed: false, collar: false, released: false })),
    blocks: tables.sectionEnds.map(() => ({
      handle: 'normal',
      forced: false,
      spent: false,
      sent: false,
      arriving: false,
      train: '',
      unproved: false,
      releaseAt: NEVER,
      trainWaiting: false,
      accepting: false,
      stage: 'none',
      offered: '',
      inForce: [],
    })),
    tappers: tables.sectionEnds.map(() => ({
      codes: 0,
      beats: [],
      origin: 0,
      byHand: false,
      rungAt: 0,
      endsAt: NEVER,
      understood: '',
      unanswered: '',
      sentAt: NEVER,
      attentionUntil: NEVER,
      queried: false,
    })),
    sections: tables.sections.map(() => ({
      token: 'in',
      tokenAt: NONE,
      carrier: '',
      dead: false,
      wireCut: false,
    })),
    boxes: layout.boxes.map(() => ({ switchedOut: false, register: [] })),
    registered: 0,
  };
}
