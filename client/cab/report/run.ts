/** The record of one working, or as much of it as one person drove. Times are as in the timetable. */

export interface TracePoint {
  /** Metres run, whichever way. */
  distance: number;
  speed: number;
  limit: number;
}

export interface CallRecord {
  /** An index into the working's calls. */
  call: number;
  distance: number;
  /** At the edge of the map, or a place passed through, the time of getting there. */
  arrived?: number;
  departed?: number;
  /** Metres beyond the stopping mark; negative when short. There is none behind another train. */
  beyondMark?: number;
  /** It did not stop, or left before it was ready. */
  missed?: boolean;
}

export interface Mishap {
  kind: 'spad' | 'intervention' | 'accident' | 'train-misrouted';
  text: string;
  time: number;
  distance: number;
}

export interface Run {
  working: number;
  from: number;
  to: number;
  /** Whether the working is over. */
  ended: boolean;
  trace: TracePoint[];
  calls: CallRecord[];
  mishaps: Mishap[];
  /** Sudden changes of acceleration, and the greatest deceleration. */
  jolts: number;
  hardestBraking: number;
  /** Seconds over the limit, and the most by which it was passed. */
  speedingTime: number;
  worstExcess: number;
}

export const lengthRun = ({ trace }: Run): number => trace.at(-1)?.distance ?? 0;
