/** Every standing train can say why it stands. */

import { expect, test } from 'vitest';
import { whyItStands } from '../../../server/game/standing.ts';
import { mph } from '../../../shared/units.ts';
import { junction } from '../layouts.ts';
import { compiled } from '../plan/compiled.ts';
import { signalBox } from '../railway/signal-box.ts';

const why = (box, train) => whyItStands(box.game.railway, train.state ?? train);

test.each([
  ['Waiting for the driver to start.', () => {}],
  ['Its doors are open.', (_, train) => (train.state.doorsOpen = true)],
  ['It has been stopped by radio.', (box) => box.give({ kind: 'stop-trains', box: 'panel', on: true })],
  ['It has had an accident. The host can remove it.', (_, train) => (train.state.wrecked = true)],
  ['It has no engine. The host can remove it.', (_, train) => (train.state.loose = true)],
  ['Its driver has reported it failed.', (_, train) => train.state.word.reported.push('train-failed')],
])('%s', (words, bringAbout) => {
  const box = signalBox(junction());
  const train = box.train('main@2500');

  bringAbout(box, train);
  expect(why(box, train)).toBe(words);
});

test('at a signal, it names the signal and why that is on; then it waits for its authority', () => {
  const box = signalBox(junction());
  const train = box.train('main@4950');

  expect(why(box, train)).toBe('Held at signal 10. No route is set.');
  train.give('authorise');
  expect(why(box, train)).toBe('Waiting for the driver to repeat an authority back.');
});

test('after a SPAD it needs the signaller', () => {
  const box = signalBox(junction());
  const train = box.train('main@4950').runTo(5050, mph(10));

  box.wait(1);
  expect(why(box, train)).toBe("It needs the signaller's authority to move.");
});

test('a driver who leaves a call before it is ready has missed it', () => {
  const rows = '2A01,suburban,West,,,10:00,\n2A01,,Town,2,10:06,10:20,\n2A01,,East,,10:25,,';
  const box = signalBox(compiled(junction(), rows), { timetabled: true }).leave();
  const drive = (kind, more = {}) => expect(box.give({ kind, train: '2A01', ...more })).toBeAccepted();

  box.until(() => box.state.trains[0]?.doorsOpen);
  box.wait(1);
  expect(why(box, box.state.trains[0])).toBe('At Town until 10:20:00.');

  box.game.setHeld({ kind: 'train', id: '2A01' }, true);
  drive('doors', { open: false });
  drive('drive', { power: 3, brake: 0 });
  box.until(() => box.told('call-missed').length > 0);
  expect(box.told('call-missed')).toEqual(['2A01 left Town before it was ready.']);
});
