/** What a signal shows to a driver. */
export type Aspect =
  | 'dark'
  | 'red'
  /** Two white lights: a shunt signal off, or a call-on or shunt under a main signal's red. */
  | 'position-light'
  | 'yellow'
  | 'flashing-yellow'
  | 'double-yellow'
  | 'flashing-double-yellow'
  | 'green';

/** Whether a driver may pass. A dark signal counts as red. */
export const isOff = (aspect: Aspect): boolean => aspect !== 'red' && aspect !== 'dark';

/** Whether it promises a clear line, where a position light only says to go on sight. */
export const isMainProceed = (aspect: Aspect): boolean => isOff(aspect) && aspect !== 'position-light';

/** What tells a driver which route is set. Junction positions 1 to 3 point left, 4 to 6 right. */
export type RouteIndicator = { kind: 'junction'; position: number } | { kind: 'theatre'; text: string };
