/** The bell codes that signalmen talk by. A code is written as its groups of beats, such as `3-1`. */

export const BELL_CODES = {
  'call-attention': { beats: '1', name: 'Call attention' },

  express: { beats: '4', name: 'Is line clear for an express passenger train?' },
  stopping: { beats: '3-1', name: 'Is line clear for a stopping passenger train?' },
  parcels: { beats: '1-3-1', name: 'Is line clear for a parcels train?' },
  'express-freight': { beats: '3-1-1', name: 'Is line clear for an express freight train?' },
  'empty-stock': { beats: '2-2-1', name: 'Is line clear for empty stock?' },
  mineral: { beats: '4-1', name: 'Is line clear for a mineral train?' },
  'stopping-freight': { beats: '3', name: 'Is line clear for a stopping freight train?' },
  unfitted: { beats: '1-4', name: 'Is line clear for an unfitted freight train?' },
  'light-engine': { beats: '2-3', name: 'Is line clear for a light engine?' },

  entering: { beats: '2', name: 'Train entering section' },
  'out-of-section': { beats: '2-1', name: 'Train out of section' },
  'under-warning': { beats: '3-5-5', name: 'Accepted under warning' },
  cancelling: { beats: '3-5', name: 'Cancelling' },
  'wrongly-described': { beats: '5-3', name: 'Train wrongly described' },
  'blocking-back-inside': { beats: '2-4', name: 'Blocking back inside home signal' },
  'blocking-back-outside': { beats: '3-3', name: 'Blocking back outside home signal' },
  'shunt-ahead': { beats: '3-3-2', name: 'Shunt into section ahead' },
  'shunt-withdrawn': { beats: '8', name: 'Shunt withdrawn' },
  'release-token': { beats: '5-2', name: 'Release token' },
  'token-replaced': { beats: '2-5', name: 'Token replaced' },
  opening: { beats: '5-5-5', name: 'Opening of signal box' },
  closing: { beats: '7-5-5', name: 'Closing of signal box' },
  testing: { beats: '16', name: 'Testing bells and instruments' },

  'obstruction-danger': { beats: '6', name: 'Obstruction danger' },
  'obstruction-removed': { beats: '2-1-2', name: 'Obstruction removed' },
  'stop-and-examine': { beats: '7', name: 'Stop and examine train' },
  'no-tail-lamp-ahead': { beats: '9', name: 'Train passed without tail lamp (to the box ahead)' },
  'no-tail-lamp-rear': { beats: '4-5', name: 'Train passed without tail lamp (to the box in rear)' },
  divided: { beats: '5-5', name: 'Train divided' },
  'runaway-right-line': { beats: '4-5-5', name: 'Vehicles running away on the right line' },
  'runaway-wrong-line': { beats: '2-5-5', name: 'Vehicles running away on the wrong line' },
} as const;

export type BellCode = keyof typeof BELL_CODES;

export const ALL_CODES = Object.keys(BELL_CODES) as BellCode[];

/** By the first figure of a headcode. */
const OFFER_BY_CLASS = [
  'light-engine',
  'express',
  'stopping',
  'parcels',
  'express-freight',
  'empty-stock',
  'mineral',
  'stopping-freight',
  'mineral',
  'unfitted',
] as const satisfies BellCode[];

export type Offer = (typeof OFFER_BY_CLASS)[number];

export const isOffer = (code: string): code is Offer => OFFER_BY_CLASS.some((offer) => offer === code);

/** A train whose headcode does not begin with its class is offered by what it carries. */
export const offerFor = (headcode: string, passenger: boolean): Offer =>
  OFFER_BY_CLASS[Number.parseInt(headcode.charAt(0))] ?? (passenger ? 'stopping' : 'stopping-freight');

export const needsAttention = (code: BellCode): boolean =>
  code !== 'call-attention' && code !== 'entering' && code !== 'obstruction-danger';

export const codeWithBeats = (beats: string): BellCode | undefined =>
  ALL_CODES.find((code) => BELL_CODES[code].beats === beats);

/** The box that hears one of these must stop the train that is coming to it. */
export const STOPPING: readonly BellCode[] = ['stop-and-examine', 'no-tail-lamp-ahead', 'divided'];

/** The box that hears one of these must let nothing more go that way. */
export const STOPS_TRAFFIC: readonly BellCode[] = ['obstruction-danger', 'runaway-wrong-line'];

/** While one of these is in force, no train may be accepted. */
export const OBSTRUCTING: readonly BellCode[] = [
  ...STOPS_TRAFFIC,
  'no-tail-lamp-rear',
  'blocking-back-inside',
  'blocking-back-outside',
  'shunt-ahead',
];

export const EMERGENCIES: readonly BellCode[] = [...STOPPING, ...STOPS_TRAFFIC, 'runaway-right-line'];
