/** What each lapse costs. The railway finds breaches of its own rules; these are the others that an examiner watches for. */

import type { Heading, Mark } from '../../shared/exercise.ts';
import type { Post } from '../../shared/posts.ts';
import { RULES, type RuleId } from '../../shared/rules.ts';

interface Penalty {
  heading: Heading;
  points: number;
  text: string;
}

const UNSAFE = 50;
const PROCEDURE = 5;

const unsafe = (text: string): Penalty => ({ heading: 'safety', points: UNSAFE, text });
const lapse = (points: number, text: string): Penalty => ({ heading: 'rules', points, text });
const slow = (points: number, text: string): Penalty => ({ heading: 'reaction', points, text });

const PENALTIES = {
  'stop-at-danger': unsafe('Never pass a signal at danger, or a dark one, without authority.'),
  'control-the-train': unsafe('Keep the train under such control that it can stop where it must.'),
  'far-too-fast': unsafe('Never run far above the speed limit.'),
  'keep-the-aws': unsafe('Isolate the AWS only when it has failed.'),
  'put-back-with-care': unsafe('Put a signal back in front of a train only to avert a danger.'),
  'override-when-clear': unsafe('Set a safeguard aside only when sure that the line is clear.'),
  'protect-the-line': unsafe('When the line is in danger, stop every train that is making for it.'),

  'keep-to-the-limit': lapse(PROCEDURE, 'Keep to the speed limit.'),
  'brake-for-the-rail': lapse(PROCEDURE, 'On a poor rail, brake early and lightly.'),
  'approach-gently': lapse(20, 'Come up to a red or a buffer stop slowly enough not to trip the TPWS.'),
  'make-every-call': lapse(15, 'A train must make every booked call.'),
  'route-as-booked': lapse(15, 'Send each train where it is booked to go.'),
  'release-for-failures': lapse(10, 'Use a sealed or emergency release only for a failure.'),

  'acknowledge-aws': slow(10, 'Acknowledge an AWS warning before it applies the brakes.'),
  'acknowledge-alarms': slow(5, 'Acknowledge an alarm within 45 seconds.'),
  'answer-calls': slow(5, "Answer a driver's call within a minute."),
  'answer-bells': slow(5, 'Answer Call Attention before the far box gives up.'),
  'report-failures': slow(10, 'Send for the technician within three minutes of a failure showing.'),
  'speak-up': slow(5, 'Repeat an authority, answer the signaller and report trouble within a minute.'),

  'keep-time': { heading: 'delay', points: 0, text: 'Delay no train by more than robots would have.' },
  'meet-objectives': { heading: 'objectives', points: 25, text: 'Do what the exercise asks.' },
  'do-it-all': { heading: 'objectives', points: 10, text: 'Do all that good practice asks.' },
} as const satisfies Record<string, Penalty>;

export type PenaltyId = keyof typeof PENALTIES | RuleId;

const isRule = (id: PenaltyId): id is RuleId => id in RULES;

function penaltyOf(id: PenaltyId): Penalty {
  if (!isRule(id)) return PENALTIES[id];

  return RULES[id].unsafe ? unsafe(RULES[id].text) : lapse(PROCEDURE, RULES[id].text);
}

/** With no post, it falls on the whole team. */
export function markFor(rule: PenaltyId, tick: number, post: Post | undefined, text: string): Mark {
  const { heading, points, text: ruleText } = penaltyOf(rule);

  return {
    tick,
    ...(post && { post: { kind: post.kind, id: post.id } }),
    heading,
    rule,
    ruleText,
    text,
    points,
  };
}
