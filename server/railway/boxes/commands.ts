/** Finds the lever or instrument that a command names in its box. */

import type { FrameCommand, SectionCommand } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { boxThing, refusal, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { beat, endCode, ring, telephone } from './bells.ts';
import { peg, releaseBlock } from './instruments.ts';
import { holdDown, workToken } from './key-token.ts';
import { collarLever, moveLever, releaseLever } from './levers.ts';
import { sectionAt } from './sections.ts';
import { workBlockSwitch } from './switching.ts';
import { workTokenless } from './tokenless.ts';

type Verdict = Refusal | undefined;

export function judgeInBox(railway: Railway, command: FrameCommand): Verdict {
  const box = railway.wiring.ids.box.get(command.box);
  if (box === undefined) return unknown('box', command.box);

  const verdict = judgeAtFrame(railway, box, command);
  if (!verdict) railway.state.revision++;

  return verdict;
}

function judgeAtFrame(railway: Railway, box: number, command: FrameCommand): Verdict {
  const { leversOf, endsOf } = railway.wiring.frames;
  const missing = (what: string) => refusal('unknown', `This box has no ${what}.`, boxThing(railway, box));

  if (command.kind === 'block-switch') return workBlockSwitch(railway, box, command.out);
  if (railway.state.boxes[box].switchedOut)
    return refusal('switched-out', 'The box is switched out. Switch it in first.', boxThing(railway, box));

  if ('section' in command) {
    const end = endsOf[box].find((it) => sectionAt(railway, it).id === command.section);
    return end === undefined
      ? missing(`instrument for ${command.section}`)
      : judgeAtEnd(railway, end, command);
  }

  const lever = leversOf[box][command.lever - 1] ?? NONE;
  if (lever === NONE) return missing(`lever ${command.lever}`);

  switch (command.kind) {
    case 'lever':
      return moveLever(railway, lever, command.to);
    case 'collar-lever':
      return collarLever(railway, lever, command.on);
    case 'release-lever':
      return releaseLever(railway, lever);
  }
}

function judgeAtEnd(railway: Railway, end: number, command: SectionCommand): Verdict {
  switch (command.kind) {
    case 'beat':
      return beat(railway, end, command.at);
    case 'end-code':
      return endCode(railway, end);
    case 'ring':
      return ring(railway, end, command.code);
    case 'telephone':
      return telephone(railway, end, command.text);
    case 'hold-down':
      return holdDown(railway, end, command.on);
    case 'peg':
      return peg(railway, end, command.to);
    case 'release-block':
      return releaseBlock(railway, end);
    case 'token':
      return workToken(railway, end, command.action);
    case 'tokenless':
      return workTokenless(railway, end, command.action);
  }
}
