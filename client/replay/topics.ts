/** Sorts what happened into topics, by which the list, the timeline's marks and the skip buttons are filtered. */

import type { Entry } from '../../shared/recording/format.ts';
import { toneOf } from '../shell/log-line.tsx';

/** The most telling first: where marks on the timeline fall together, the first is shown. */
export const TOPICS = {
  incident: 'Incidents',
  refusal: 'Refusals',
  call: 'Calls and chat',
  command: 'Commands',
  train: 'Trains',
  bell: 'Bells',
  desk: 'Driving and tapping',
  robot: 'Robots',
};

export type Topic = keyof typeof TOPICS;

export const ALL_TOPICS = Object.keys(TOPICS) as Topic[];
/** The rest are too many to be of use unless they are asked for. */
export const USUAL_TOPICS: Topic[] = ALL_TOPICS.filter((topic) => topic !== 'desk' && topic !== 'robot');

const ROUTINE: readonly string[] = ['train-entered', 'train-arrived', 'train-departed', 'train-finished'];
const TAPPING: readonly string[] = ['beat', 'end-code'];

export function topicOf(entry: Entry): Topic {
  switch (entry.type) {
    case 'message':
      return 'call';
    case 'command':
      if (entry.by === '') return 'robot';
      if (entry.refusal) return 'refusal';
      if (TAPPING.includes(entry.command.kind)) return 'desk';

      return entry.post?.kind === 'train' ? 'desk' : 'command';
    case 'event':
      if (entry.kind === 'bell') return 'bell';
      if (entry.kind === 'telephone') return 'call';

      return ROUTINE.includes(entry.kind) ? 'train' : 'incident';
  }
}

export const isGrave = (entry: Entry): boolean =>
  entry.type === 'event' && toneOf({ ...entry, from: '' }) === 'grave';
