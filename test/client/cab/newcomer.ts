/** Someone who has never driven, and presses whichever key the prompt shows, twice a second. */

import { isHeldButton, work } from '../../../client/cab/input/actions.ts';
import { KEY_ACTIONS } from '../../../client/cab/input/keys.ts';
import { promptFor } from '../../../client/cab/prompts/prompt.ts';
import type { RailwayEvent } from '../../../shared/events.ts';
import { seconds } from '../../../shared/units.ts';
import type { footplate } from './footplate.ts';

export const MISHAPS = ['spad', 'accident', 'call-missed', 'intervention', 'train-misrouted'];

/** `KeyboardEvent.key` for those that a prompt writes otherwise. */
const KEY_NAMES = { '↑': 'ArrowUp', '↓': 'ArrowDown', Space: ' ' };

/** Drives until the condition holds, the train has gone, or two hours have passed. */
export async function obeyPrompts(
  { id, game, controls, look, beat, takeOver }: ReturnType<typeof footplate>,
  until: (events: RailwayEvent[]) => unknown = () => false,
) {
  const events: RailwayEvent[] = [];
  const told = new Set<string>();
  const giveUpAt = game.railway.state.tick + seconds(2 * 3600);
  takeOver();

  while (game.trainIds().includes(id) && !until(events) && game.railway.state.tick < giveUpAt) {
    const now = look();
    const prompt = promptFor(now);
    const action = prompt?.key && KEY_ACTIONS.get((KEY_NAMES[prompt.key] ?? prompt.key).toLowerCase());

    if (prompt) told.add(prompt.text);
    if (action === 'speak') controls.speak(now.word!.command);
    else if (action) work(controls, action);
    if (isHeldButton(action)) controls.hold(action, false);

    events.push(...beat(5));
    await new Promise(setImmediate);
  }

  return {
    kinds: events.map(({ kind }) => kind),
    mishaps: events.filter(({ kind }) => MISHAPS.includes(kind)).map(({ text }) => text),
    heard: events.map(({ text }) => text).join('\n'),
    told: [...told].join('\n'),
  };
}
