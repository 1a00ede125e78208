/** What has been said to or by one post, picked out of the railway's events. */

import type { Phrase } from '../../shared/calls.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import type { Post } from '../../shared/posts.ts';
import type { Session } from '../net/session.ts';

/** Who is at the other end. `staff` are those who hold no post: the technician, the pointsman, a passer-by. */
export type Party = Post | { kind: 'staff'; id: '' };

export const STAFF: Party = { kind: 'staff', id: '' };

export const keyOf = ({ kind, id }: Party): string => `${kind} ${id}`;
export const isSame = (one: Party, other: Party): boolean => one.kind === other.kind && one.id === other.id;

export interface Speech {
  tick: number;
  party: Party;
  /** Whether this post said it. */
  mine: boolean;
  speaker: string;
  words: string;
  /** The set phrase that it begins with, if any. */
  phrase: Phrase | undefined;
}

/** An event has only the words, so a set phrase is known by how the railway puts it. */
const SOUNDS_LIKE: [Phrase, RegExp][] = [
  ['signal-dark', /^I am [^.]*, and it shows no light/],
  ['at-signal', /^I am standing at signal /],
  ['position', /^I am (standing|running) /],
  ['passed-at-danger', /^I have passed /],
  ['train-failed', /^My train has failed /],
  ['train-divided', /^The train has divided/],
  ['obstruction', /^The line is obstructed /],
  ['poor-adhesion', /^The rails are slippery /],
  ['wait', /^Wait for the signal\./],
  ['where-are-you', /^Where are you\?/],
  ['understood', /^Understood\./],
  ['say-again', /^Say again/],
];

const isPost = (thing: { kind: string; id: string } | undefined): thing is Post =>
  thing?.kind === 'box' || thing?.kind === 'train';

/** A call reads "speaker to hearer: words". */
function partsOf(text: string): { heading: string; words: string } {
  const [heading, ...rest] = text.split(': ');

  return { heading, words: rest.join(': ') };
}

/** Undefined unless it is a call that this post made or was given. */
export function speechIn({ kind, tick, text, things }: RailwayEvent, post: Post): Speech | undefined {
  const [to, from] = [things.at(0), things.at(1)];
  if (kind !== 'telephone' || !isPost(to)) return undefined;

  const mine = isPost(from) && isSame(from, post);
  if (!mine && !isSame(to, post)) return undefined;

  const { heading, words } = partsOf(text);
  const caller = isPost(from) ? from : STAFF;

  return {
    tick,
    party: mine ? to : caller,
    mine,
    speaker: heading.split(' to ')[0],
    words,
    phrase: SOUNDS_LIKE.find(([, pattern]) => pattern.test(words))?.[0],
  };
}

/** The calls made before this post was taken, or the page loaded. The log has only names, so posts are found by those. */
export function earlierCalls({ chart, observed, log = [] }: Session): RailwayEvent[] {
  const named: { name: string; post: Post }[] = [
    ...chart.layout.boxes.map(({ id, name }) => ({ name, post: { kind: 'box', id } as const })),
    ...chart.timetable.workings.flatMap(({ headcode }, working) => {
      const { train } = observed.workings[working];

      return train === '' ? [] : { name: headcode, post: { kind: 'train', id: train } as const };
    }),
  ];

  return log.flatMap(({ kind, tick, text }): RailwayEvent[] => {
    const { heading } = partsOf(text);
    const to = kind === 'telephone' && named.find(({ name }) => heading.endsWith(` to ${name}`));
    if (!to) return [];

    const from = named.find(({ name }) => heading === `${name} to ${to.name}`);
    const hasGone = !from && chart.timetable.workings.some(({ headcode }) => heading.includes(headcode));

    return hasGone ? [] : [{ kind, tick, text, things: from ? [to.post, from.post] : [to.post] }];
  });
}
