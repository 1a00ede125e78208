/** The rules that are left to people, since no equipment enforces them. A breach names one. */

export interface Rule {
  text: string;
  /** Breaking it can cause an accident by itself. */
  unsafe: boolean;
}

const unsafe = (text: string): Rule => ({ text, unsafe: true });
const procedure = (text: string): Rule => ({ text, unsafe: false });

export const RULES = {
  'accept-when-clear': unsafe('Accept a train only with the line clear to the clearing point.'),
  'signal-when-accepted': unsafe('Send a train on only when the box ahead has accepted it.'),
  'signal-when-clear': unsafe('Never signal a train towards another, or towards an obstruction.'),
  'clear-back-when-whole': unsafe('Clear a section only when the train has left it, with its tail lamp.'),
  'check-at-home': procedure('With the line ahead not clear, bring a train nearly to a stand at the home.'),
  'bell-trains-in': procedure('Send Train Entering Section as each train leaves.'),
  'send-closing': procedure('Send Closing to both sides before switching out.'),
  'carry-the-token': unsafe('Never go on to a single line without its token.'),
  'clear-when-empty': unsafe('Press Crossing Clear only when the picture shows the crossing empty.'),

  'authorise-when-clear': unsafe('Authorise a train past a signal only with the line clear to the next.'),
  'authorise-when-secure': unsafe(
    'Before authorising a train past a signal, see that every set of points is detected or secured, and held.',
  ),
  'repeat-back': procedure('Repeat an authority back exactly.'),
  'rule-55': procedure('Held at a signal, tell the signaller within a few minutes (Rule 55).'),
  'stop-when-told': unsafe('Stop at once when told to, and stay until told to go on.'),
  'go-at-caution': procedure('At caution, go slowly enough to stop short of anything.'),
} as const;

export type RuleId = keyof typeof RULES;
