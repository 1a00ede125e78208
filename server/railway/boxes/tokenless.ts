/** Tokenless block: a switch at one end, two buttons, and needles that the train works. */

import type { TOKENLESS_ACTIONS } from '../../../shared/commands.ts';
import { otherEnd } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { refusal } from '../names.ts';
import type { Railway } from '../railway.ts';
import { restoreInstrument } from './instruments.ts';
import { giveLineClear } from './line-clear.ts';
import { writeUp } from './register.ts';
import { boxAt, enforces, nameAt, needleOf, routeInto, sectionAt, sectionThing } from './sections.ts';

const locked = (railway: Railway, end: number, text: string) =>
  refusal('block-locked', text, sectionThing(railway, end));

export function workTokenless(
  railway: Railway,
  end: number,
  action: (typeof TOKENLESS_ACTIONS)[number],
): Refusal | undefined {
  if (sectionAt(railway, end).working !== 'tokenless')
    return refusal('not-fitted', 'This line is not worked by tokenless block.', sectionThing(railway, end));

  switch (action) {
    case 'accept':
      railway.state.blocks[end].accepting = true;
      return undefined;
    case 'normal':
      return switchToNormal(railway, end);
    case 'offer':
      return offer(railway, end);
    case 'arrived':
      return trainArrived(railway, end);
  }
}

function writeInBoth(railway: Railway, from: number, remark: string): void {
  for (const end of [from, otherEnd(from)])
    writeUp(railway, boxAt(railway, end), { end, sent: end === from, remark });
}

/** It also takes back an acceptance that no train has been signalled on. */
function switchToNormal(railway: Railway, end: number): undefined {
  const block = railway.state.blocks[end];

  block.accepting = false;
  if (block.handle !== 'line-clear' || routeInto(railway, end) !== NONE) return;

  restoreInstrument(railway, end);
  writeInBoth(railway, end, 'Acceptance cancelled');
}

function offer(railway: Railway, end: number): Refusal | undefined {
  const far = otherEnd(end);
  const name = nameAt(railway, far);

  if ([end, far].some((block) => needleOf(railway, block) !== 'normal'))
    return locked(railway, end, 'The needles must be at Normal before a train is offered.');
  if (!railway.state.blocks[far].accepting)
    return locked(railway, end, `The switch at ${name} is not at Accept.`);

  const refused = giveLineClear(railway, far);
  if (refused) return locked(railway, end, `${name} cannot take a train. ${refused.text}`);

  writeInBoth(railway, end, 'Train offered and accepted');

  return undefined;
}

function trainArrived(railway: Railway, end: number): Refusal | undefined {
  const { handle, unproved } = railway.state.blocks[end];

  if (handle !== 'train-on-line') return locked(railway, end, 'No train is in the section, coming this way.');
  if (unproved && enforces(railway, end, 'sequential'))
    return locked(railway, end, 'The train has not yet passed the home signal and cleared its track.');

  restoreInstrument(railway, end);
  writeInBoth(railway, end, 'Train arrived');

  return undefined;
}
