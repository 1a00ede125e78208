/** Reads the level crossings, as their panels and the lineside see them. */

import type { CrossingIndication, Lane } from '../../shared/crossings.ts';
import { isLocked } from '../railway/crossings/locking.ts';
import type { Game } from './game.ts';

export const crossingIndications = ({ railway }: Game): CrossingIndication[] =>
  railway.state.crossings.map(({ phase, since, share, picture, held, clear, failed }, index) => {
    return { phase, since, share, picture, held, clear, failed, locked: isLocked(railway, index) };
  });

export const laneSights = ({ railway }: Game): Lane[] =>
  railway.state.crossings.flatMap(({ lanes }) => lanes);
