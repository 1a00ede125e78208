/** The columns of a locking chart, and of the table of block lines under it. */

import type { BlockWorking } from '../../../shared/frames.ts';
import { counted } from '../output.ts';
import { byOverlap, overlapPoints, overlapTracks, type Column } from './columns.ts';
import type { BlockRow, ElectricLocks, FrameRow, LeverRow } from './locking-chart.ts';

const FREED_BY: Record<BlockWorking, string> = {
  absolute: 'Line Clear from',
  rotary: 'Line Clear from',
  token: 'token to',
  tokenless: 'acceptance by',
};

const numbers = (levers: number[]): string[][] => [levers.map(String)];
const ifFitted = (fitted: boolean, name: string): string[] => (fitted ? [name] : []);

function electricLines({ freedBy, tracks, backLockSeconds, detection, clearingPoints }: ElectricLocks) {
  return [
    freedBy ? [`${FREED_BY[freedBy.working]} ${freedBy.box}`] : [],
    tracks.length > 0 ? [...tracks, 'clear'] : [],
    ifFitted(backLockSeconds > 0, `back lock ${Math.round(backLockSeconds)} s`),
    ifFitted(detection, 'detection'),
    clearingPoints.length > 0 ? ['held by', ...clearingPoints] : [],
  ];
}

/** A chart is headed with its box, so only a list of several frames' levers needs this. */
export const BOX_COLUMN: Column<LeverRow> = { key: 'box', title: 'Box', lines: ({ box }) => [[box]] };

export const LEVER_COLUMNS: Column<LeverRow>[] = [
  { key: 'number', title: 'No.', lines: ({ number }) => numbers([number]) },
  { key: 'colour', title: 'Colour', lines: ({ colour }) => [[colour]], swatch: ({ colour }) => colour },
  { key: 'plate', title: 'Plate', lines: ({ plate }) => [[plate]] },
  { key: 'works', title: 'Works', lines: ({ works }) => [[works ?? '']] },
  { key: 'releasedBy', title: 'Released by', lines: (lever) => numbers(lever.releasedBy) },
  { key: 'locksNormal', title: 'Locks normal', lines: (lever) => numbers(lever.locksNormal) },
  { key: 'locksBothWays', title: 'Locks both ways', lines: (lever) => numbers(lever.locksBothWays) },
  { key: 'releases', title: 'Releases', lines: (lever) => numbers(lever.releases) },
  { key: 'electricLocks', title: 'Electric locks', lines: (lever) => electricLines(lever.electricLocks) },
  {
    key: 'fittings',
    title: 'Fittings',
    lines: ({ power, repeated }) => [ifFitted(power, 'motor'), ifFitted(repeated, 'repeater')],
  },
];

const clearing = (block: BlockRow) => block.clearingPoints;

export const BLOCK_COLUMNS: Column<BlockRow>[] = [
  { key: 'id', title: 'Block', lines: ({ id }) => [[id]] },
  { key: 'from', title: 'From', lines: ({ from }) => [[from]] },
  { key: 'to', title: 'To', lines: ({ to }) => [[to]] },
  { key: 'line', title: 'Line', lines: ({ line }) => [[line]] },
  { key: 'working', title: 'Working', lines: ({ working }) => [[working]] },
  { key: 'sectionSignals', title: 'Section signals', lines: (block) => [block.sectionSignals] },
  { key: 'distant', title: 'Distant', lines: ({ distant }) => [[distant ?? '']] },
  { key: 'home', title: 'Home', lines: ({ home }) => [[home]] },
  { key: 'berth', title: 'Berth track', lines: ({ berth }) => [[berth ?? '']] },
  {
    key: 'clearingDistance',
    group: 'Clearing point',
    title: 'Distance',
    lines: ({ clearingMetres }) => [[`${clearingMetres} m`]],
  },
  {
    key: 'clearingPoints',
    group: 'Clearing point',
    title: 'Points',
    lines: byOverlap(clearing, overlapPoints),
  },
  {
    key: 'clearingTracks',
    group: 'Clearing point',
    title: 'Tracks',
    lines: byOverlap(clearing, overlapTracks),
  },
  { key: 'controls', title: 'Controls', lines: ({ controls }) => [controls] },
  {
    key: 'fittings',
    title: 'Fittings',
    lines: ({ plunger, tunnelWire }) => [ifFitted(plunger, 'plunger'), ifFitted(tunnelWire, 'tunnel wire')],
  },
];

export const FRAME_NOTATION: [example: string, meaning: string][] = [
  ['Released by', 'levers that must be reversed first, and are then held so'],
  ['Locks normal', 'levers that must be normal first, and are then held so'],
  ['Locks both ways', 'levers that are held whichever way they lie'],
  ['north/3', 'a train accepted from box north to home signal 3'],
];

export function factsOf({ levers, switchesOut }: FrameRow): string {
  const spare = levers.filter(({ kind }) => kind === 'spare').length;

  return [counted(levers.length, 'lever'), `${spare} spare`, ...ifFitted(switchesOut, 'can switch out')].join(
    ', ',
  );
}
