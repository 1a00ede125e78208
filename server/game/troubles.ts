/** All that is truly wrong with a game's railway. It is for an instructor's eyes only. */

import { troublesOn, type Trouble } from '../railway/equipment/troubles.ts';
import type { Game } from './game.ts';

export const troublesOf = ({ railway }: Game): Trouble[] => troublesOn(railway);
