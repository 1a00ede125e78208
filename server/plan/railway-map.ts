import type { Layout } from '../../shared/layout.ts';
import type { Timetable } from '../../shared/timetable.ts';
import type { Exercise } from './exercises/exercise.ts';
import type { Tables } from './tables.ts';

/** A compiled map with a timetable: all that never changes in a game. Every game of the map shares one. */
export interface RailwayMap {
  id: string;
  layout: Layout;
  tables: Tables;
  timetable: Timetable;
  /** The most seconds by which a train may, by the seed's chance, enter late. */
  lateness: number;
  /** And by which a passenger train may overstay a call. */
  dwellLateness?: number;
  /** Its games are runs of this. */
  exercise?: Exercise;
}
