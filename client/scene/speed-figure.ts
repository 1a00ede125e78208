/** Speeds as a driver reads them: miles an hour in Britain, and kilometres in India. */

import type { Practice } from '../../shared/layout.ts';
import { toKmh, toMph } from '../../shared/units.ts';

export const speedUnit = (practice: Practice): string => (practice === 'indian' ? 'km/h' : 'mph');

export const speedReading = (speed: number, practice: Practice): number =>
  practice === 'indian' ? toKmh(speed) : toMph(speed);

export const speedFigure = (speed: number, practice: Practice): number =>
  Math.round(speedReading(speed, practice));
