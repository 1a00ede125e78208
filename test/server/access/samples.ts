/** One well-formed example of every message and command. A kind that is missing here does not compile. */

import { ALL_CODES } from '../../../shared/bell-codes.ts';
import { TOKEN_ACTIONS, TOKENLESS_ACTIONS } from '../../../shared/commands.ts';
import { NEEDLES } from '../../../shared/frames.ts';
import type { Layout } from '../../../shared/layout.ts';
import { CREW_ACTIONS, OVERRIDES } from '../../../shared/lineside.ts';
import type { ClientMessages, PlayerCommand } from '../../../shared/protocol.ts';

/** `player` is whom the host's messages are about. */
export const messagesFor = ({ boxes, signals }: Layout, player: string): ClientMessages => ({
  why: { kind: 'signal', id: signals[0].id },
  graph: { since: 0 },
  chat: { text: 'Is line clear?' },
  name: { name: 'Robin' },
  stay: {},
  post: { post: null },
  'hand-back': { post: { kind: 'box', id: boxes[0].id } },
  command: { kind: 'weather', rail: 'dry', fog: true },
  clock: { speed: 2 },
  unseat: { player },
  mute: { player, on: true },
  pardon: {},
  privacy: { private: true },
  password: { password: 'open sesame' },
  link: { kind: 'watch', on: true },
  door: {},
  save: {},
});

export function commandsFor(layout: Layout, train: string): PlayerCommand[] {
  const [box, signal, points] = [layout.boxes[0].id, layout.signals[0].id, layout.points[0].id];
  const [exit, on, section, lever] = [signal, true, 'section', 1];
  const fields: Record<PlayerCommand['kind'], object> = {
    'set-route': { signal, exit },
    'cancel-route': { signal },
    'restore-route': { signal },
    'auto-working': { signal, on },
    'replace-signal': { signal, on },
    'override-tracks': { signal },
    'emergency-release': { signal },
    'collar-signal': { signal, on },
    'key-points': { points, key: 'R' },
    'collar-points': { points, on },
    'crank-handle': { points, out: on },
    'wind-points': { points, lie: 'R' },
    crossing: { crossing: layout.crossings.at(0)?.id ?? 'none', action: 'lower' },
    'release-ground-frame': { points, on },
    'override-switch': { remote: layout.remotes.at(0)?.id ?? 'none', to: OVERRIDES[0] },
    'acknowledge-alarms': { box },
    'collar-exit': { box, exit, on },
    'give-slot': { box, exit, on },
    'ask-slot': { box, exit, on },
    interpose: { box, berth: signal, code: '1A01' },
    'cancel-description': { box, berth: signal },
    ars: { box, on },
    authorise: { train },
    caution: { train },
    'stop-trains': { box, on },
    'call-technician': { box, equipment: { kind: 'mains' } },
    call: { from: { kind: 'box', id: box }, to: { kind: 'train', id: train }, text: 'Wait there' },
    lever: { box, lever, to: 'R' },
    'collar-lever': { box, lever, on },
    'release-lever': { box, lever },
    'block-switch': { box, out: on },
    beat: { box, section, at: 0 },
    'end-code': { box, section },
    ring: { box, section, code: ALL_CODES[0] },
    telephone: { box, section, text: 'Good morning' },
    'hold-down': { box, section, on },
    peg: { box, section, to: NEEDLES[0] },
    'release-block': { box, section },
    token: { box, section, action: TOKEN_ACTIONS[0] },
    tokenless: { box, section, action: TOKENLESS_ACTIONS[0] },
    drive: { train, power: 1, brake: 0 },
    reverser: { train, position: 'forward' },
    'aws-button': { train, pressed: on },
    horn: { train, on },
    doors: { train, open: on },
    'change-ends': { train },
    'isolate-aws': { train, on },
    'train-waiting': { train },
    'ground-frame': { train, action: CREW_ACTIONS[0] },
    'repeat-back': { train, passing: signal },
    couple: { train },
    divide: { train },
    fail: { fault: { kind: 'mains' } },
    mend: { equipment: { kind: 'mains' } },
    'remove-train': { train },
    'reverse-train': { train },
    'retime-train': { train, seconds: 60 },
    weather: { rail: 'dry', fog: on },
  };

  return Object.entries(fields).map(([kind, rest]) => ({ kind, ...rest }) as PlayerCommand);
}
