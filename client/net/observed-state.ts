import type { GameState } from '../../shared/game-state.ts';
import type { Observed } from './session.ts';

/** Reads whichever state is current, so that views keep the same object through a reconnection. */
export function observedState(current: () => GameState): Observed {
  return {
    get tick() {
      return current().tick;
    },
    get speed() {
      return current().speed;
    },
    get paused() {
      return current().paused;
    },
    get weather() {
      return { rail: current().rail, fog: current().fog };
    },
    get tracks() {
      return current().tracks;
    },
    get segments() {
      return current().segments;
    },
    get signals() {
      return current().signals;
    },
    get points() {
      return current().points;
    },
    get remotes() {
      return current().remotes;
    },
    get berths() {
      return current().berths;
    },
    get slots() {
      return [...current().slots];
    },
    get workings() {
      return current().workings;
    },
    get alarms() {
      return [...current().alarms];
    },
    get hazards() {
      return [...current().hazards];
    },
    get jobs() {
      return [...current().jobs];
    },
    get levers() {
      return current().levers;
    },
    get sectionEnds() {
      return current().sectionEnds;
    },
    get crossings() {
      return current().crossings;
    },
    get lanes() {
      return current().lanes;
    },
    get boxes() {
      return current().boxes;
    },
    register: (box) =>
      [...current().register.entries()]
        .filter(([, entry]) => entry.box === box)
        .sort(([one], [other]) => Number(one) - Number(other))
        .map(([, entry]) => entry),

    // A collection of which this client has been shown nothing may not be there at all.
    signalSight: (signal) => current().signalSights?.get(String(signal)),
    pointsSight: (points) => current().pointsSights?.get(String(points)),
    trainsInSight: () => current().trains?.entries() ?? [],
    desk: (train) => current().desks?.get(train),
  };
}
