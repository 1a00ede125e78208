/** Words by telephone and radio: who has charge of a train, and how a call is told. */

import { positionOn } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Post } from '../../../shared/posts.ts';
import { headcodeOf } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train, type Word } from '../state.ts';
import { headCourse } from '../trains/path.ts';

export const noWord = (): Word => ({
  reported: [],
  calledAt: NEVER,
  calledFrom: NONE,
  onlyWaiting: false,
  spokeAt: NEVER,
  asked: '',
  authorisedAt: NEVER,
  passing: NONE,
  cautioned: false,
  stoppedAt: NEVER,
  rebuked: false,
});

/** The box whose signal the train is making for, or last passed; or else the nearest. */
export function boxOver({ layout }: Railway, train: Train): number {
  const signal = layout.signals[layout.exits[train.berth]?.signal] ?? layout.signals[train.lastSignal];

  return signal?.box ?? boxNear({ layout }, positionOn(layout, headCourse(train), train.head));
}

export function boxNear({ layout }: Pick<Railway, 'layout'>, position: number): number {
  const distance = (signal: { position: number }) => Math.abs(signal.position - position);

  return layout.signals.toSorted((a, b) => distance(a) - distance(b)).at(0)?.box ?? 0;
}

export const boxPost = ({ layout }: Railway, box: number): Post => ({
  kind: 'box',
  id: layout.boxes[box].id,
});
export const trainPost = ({ id }: Train): Post => ({ kind: 'train', id });

/** Undefined if there is no such post. */
export function nameOfPost(railway: Railway, { kind, id }: Post): string | undefined {
  if (kind === 'box') return railway.layout.boxes[railway.wiring.ids.box.get(id) ?? NONE]?.name;

  const train = railway.trainById.get(id);

  return train && `${train.loose ? 'The guard of ' : ''}${headcodeOf(railway, train)}`;
}

/** A speaker who holds no post, such as the technician, goes by name. */
export function say(railway: Railway, from: Post | string, to: Post, words: string): void {
  const speaker = typeof from === 'string' ? from : nameOfPost(railway, from);
  const things = typeof from === 'string' ? [to] : [to, from];

  railway.state.revision++;
  railway.report(
    'telephone',
    `${speaker} to ${nameOfPost(railway, to)}: ${words}`,
    things.map(({ kind, id }) => ({ kind, id })),
  );
}

/** The signaller's word answers any call that the driver has made. */
export function tellDriver(railway: Railway, box: number, train: Train, words: string): void {
  train.word.calledAt = NEVER;
  train.word.spokeAt = railway.state.tick;
  say(railway, boxPost(railway, box), trainPost(train), words);
}
