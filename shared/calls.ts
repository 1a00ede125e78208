/** The set phrases of the telephone and radio. The railway fills in the train, signal or place. */

import type { Post } from './posts.ts';

interface SetPhrase {
  /** Who can say it. */
  by: Post['kind'] | 'anyone';
  /** What its button says. */
  label: string;
}

export const PHRASES = {
  'at-signal': { by: 'train', label: 'I am standing at a signal' },
  position: { by: 'train', label: 'Give my position' },
  'signal-dark': { by: 'train', label: 'A signal is dark' },
  'passed-at-danger': { by: 'train', label: 'I have passed a signal at danger' },
  'train-failed': { by: 'train', label: 'My train has failed' },
  'train-divided': { by: 'train', label: 'My train has divided' },
  obstruction: { by: 'train', label: 'The line is obstructed' },
  'poor-adhesion': { by: 'train', label: 'The rails are slippery' },

  wait: { by: 'box', label: 'Wait for the signal' },
  'where-are-you': { by: 'box', label: 'Where are you?' },

  understood: { by: 'anyone', label: 'Understood' },
  'say-again': { by: 'anyone', label: 'Say again' },
} as const satisfies Record<string, SetPhrase>;

export type Phrase = keyof typeof PHRASES;

export const ALL_PHRASES = Object.keys(PHRASES) as Phrase[];
