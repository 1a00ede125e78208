/** What the control view is told of the running of the whole railway. */

/** `entry` is lateness brought from beyond the map. `running` is time lost on the move, with no signal to blame. */
export const DELAY_CAUSES = ['entry', 'dwell', 'held', 'running'] as const;

export type DelayCause = (typeof DELAY_CAUSES)[number];

/** All the time that trains have lost in one place, for one cause. Time that they make up later is not taken off. */
export interface Delay {
  cause: DelayCause;
  box: number;
  /** The name of a station or an edge, or such as "Signal 12". */
  place: string;
  seconds: number;
}

/** The live train graph goes back this many seconds. */
export const GRAPH_KEPT = 2 * 3600;

/** Where the middle of a working's train has been on the plan, the earliest first. Times are whole seconds of the day. */
export interface Trace {
  working: number;
  fixes: [time: number, position: number][];
}
