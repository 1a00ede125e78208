/** Over the view: what the step in hand has to say, and beside it whatever is to be done. */

import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Step } from '../../shared/lesson.ts';
import { Explained } from '../glossary/explained.tsx';
import { Icon } from '../shell/icon.tsx';
import { keepPressingKeys } from '../shell/keep-keys.ts';
import { AspectRow } from './aspect-row.tsx';

interface Props {
  steps: readonly Step[];
  index: number;
  children: ComponentChildren;
}

export function StepCard({ steps, index, children }: Props) {
  const [rereading, setRereading] = useState({ during: index, step: index });
  const shown = rereading.during === index ? rereading.step : index;
  const turnTo = (step: number) => setRereading({ during: index, step });

  return (
    <section class="step-card" aria-label="Lesson" data-step={index + 1} onKeyDown={keepPressingKeys}>
      <nav aria-label="Earlier steps">
        <button aria-label="Read the step before" disabled={shown === 0} onClick={() => turnTo(shown - 1)}>
          <Icon name="step-back" size={18} />
        </button>
        <p class="eyebrow" aria-hidden="true">
          Step <b>{shown + 1}</b> of {steps.length}
        </p>
        <button aria-label="Read the step after" disabled={shown === index} onClick={() => turnTo(shown + 1)}>
          <Icon name="step-on" size={18} />
        </button>
      </nav>
      <div class="step-words">
        <div role="status" aria-label="This step" data-earlier={shown < index}>
          <p key={shown}>
            <span class="read-aloud">
              Step {shown + 1} of {steps.length}.{' '}
            </span>
            <Explained text={steps[shown].text} />
          </p>
          <AspectRow aspects={steps[shown].aspects} />
        </div>
        {/* Unseen, these keep the card as tall as its longest step, so that the railway never jumps. */}
        {steps.map(({ text, aspects }, at) => (
          <div key={at} class="step-prop">
            <p>{text}</p>
            <AspectRow aspects={aspects} />
          </div>
        ))}
      </div>
      {children}
      <progress aria-label="Progress" max={steps.length} value={index} />
    </section>
  );
}
