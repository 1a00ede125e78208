/** A control that is seldom wanted, and so appears over the desk only when it is. */

import type { Occasion } from '../occasion.ts';
import { COUPLING_GAP } from '../prompts/standing.ts';
import type { Situation } from '../situation.ts';
import { gapText } from '../wording.ts';
import { PushButton } from './buttons.tsx';

/** Metres: the whole length of the gauge. */
const GAUGE = 30;

const BUTTONS = {
  couple: { name: 'Couple', shortcut: 'C', colour: 'blue' },
  divide: { name: 'Divide', shortcut: 'U', colour: 'blue' },
  isolate: { name: 'Isolate AWS', shortcut: 'I', colour: 'red' },
  plunger: { name: 'Train waiting', shortcut: 'P', colour: 'yellow' },
  'ground-frame': { name: 'Ground frame', shortcut: 'G', colour: 'blue' },
  speak: { name: 'Call the box', shortcut: 'B', colour: 'yellow' },
} as const;

const AT_THE_FRAME: Partial<Record<string, string>> = {
  ask: 'Ask for release',
  points: 'Reverse points',
  signal: 'Clear signal',
};

interface Props {
  now: Situation;
  occasion: Occasion;
  prompted: boolean;
  onPress: () => void;
}

export function OccasionalControl({ now, occasion, prompted, onPress }: Props) {
  return (
    <div class="cab-occasional">
      {occasion === 'couple' && now.ahead && <Gap metres={now.ahead.distance} />}
      <PushButton
        {...BUTTONS[occasion]}
        {...(occasion === 'speak' && now.word && { name: now.word.act })}
        {...(occasion === 'ground-frame' && {
          name: AT_THE_FRAME[now.desk.groundFrame] ?? BUTTONS[occasion].name,
        })}
        aria-pressed={occasion === 'isolate' ? now.desk.awsIsolated : undefined}
        prompted={prompted}
        onClick={onPress}
      />
    </div>
  );
}

function Gap({ metres }: { metres: number }) {
  const apart = 100 * Math.sqrt(Math.min(metres / GAUGE, 1));

  return (
    <div
      class="cab-gap"
      role="img"
      aria-label={`${gapText(metres)} to the other portion`}
      data-close={metres <= COUPLING_GAP}
    >
      <svg viewBox="0 0 170 16">
        <path d="M-100 0H22l8 6V16H-100Z" transform={`translate(${108 - apart})`} />
        <path d="M170 0H148l-8 6V16H170Z" />
      </svg>
      <b>{gapText(metres)}</b>
    </div>
  );
}
