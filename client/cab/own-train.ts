import type { TrainSight } from '../../shared/observed.ts';
import type { Session } from '../net/session.ts';

/** The server's latest report of a train, with no smoothing. */
export function sightOf({ observed }: Session, train: string): TrainSight | undefined {
  for (const [id, sight] of observed.trainsInSight()) if (id === train && sight.path) return sight;

  return undefined;
}

/** From rear to front. */
export const coursesUnder = ({ path }: TrainSight): number[] => path.split(',').map(Number);
