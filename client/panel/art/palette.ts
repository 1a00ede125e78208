/** The colours of the mosaic. They are those of paint and lamps, and do not follow the theme. */

import type { ButtonKind } from '../../../shared/diagram/buttons.ts';

export const FACE = 0xc6cbc5;
export const INK = 0x16191c;
export const FAINT_INK = 0x4a524f;
export const IVORY = 0xf4f2e8;
export const CHROME = 0xe3e6e6;
export const HOUSING = 0x1b1e21;
export const DARK_LENS = 0x3c4246;
export const PALE_LENS = 0x8f9699;
export const PLATFORM = 0xd9a566;

/** Yellow, blue, green and brown. */
export const TRACK_PAINT = [0xd8b02c, 0x3b76b4, 0x3b8c5c, 0x8c5b38];
export const NO_TRACK_CIRCUIT = 0x565c60;

export const WHITE_LIGHT = 0xfffef2;
export const RED_LIGHT = 0xff2a1a;
export const GREEN_LIGHT = 0x25f07c;
export const YELLOW_LIGHT = 0xffcf26;
export const DESCRIBER_LIGHT = 0xffc629;

export const RED_RIM = 0xc9281e;
export const YELLOW_RIM = 0xf0c419;
export const RIMS: Record<ButtonKind, number> = {
  route: RED_RIM,
  auto: 0x62b5e5,
  replace: RED_RIM,
  shunt: YELLOW_RIM,
  'call-on': IVORY,
  warning: RED_RIM,
  slot: 0x1f9e4f,
  overlap: INK,
};
export const COLLAR = 0xe6399b;

export const OBSTACLE = 0xff6a00;
export const BOOKED_PATH = 0x19c3e6;
export const CHOSEN = 0x1f5c8b;
