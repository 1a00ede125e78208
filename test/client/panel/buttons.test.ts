import { describe, expect, test } from 'vitest';
import { controlTowards } from '../../../client/panel/logic/controls.ts';
import { NONE } from '../../../shared/layout.ts';
import { line } from '../../shared/diagram/layouts.ts';
import { stillRailway } from './still-railway.ts';

const kesterby = (box?: number) => stillRailway('kesterby-junction', box);

describe('setting a route', () => {
  test('the first push is the entrance, and offers the exits that it can reach', async () => {
    const { press, panel, chart, sent } = kesterby();
    await press('Signal 11');

    expect(panel.exitsOffered.value.map(({ exit }) => chart.layout.exits[exit].id)).toEqual(
      expect.arrayContaining(['13', '15']),
    );
    expect(panel.exitsOffered.value.some(({ exit }) => chart.layout.exits[exit].id === '14')).toBe(false);
    expect(sent).toEqual([]);
  });

  test('the second push is the exit, and the panel is then free for another route', async () => {
    const { press, panel, sent } = kesterby();
    await press('Signal 11', 'Signal 15');

    expect(sent).toEqual([{ kind: 'set-route', signal: '11', exit: '15' }]);
    expect(panel.entrance.value).toBeUndefined();
  });

  test('pushing the entrance again, pulling it, or Escape forgets it', async () => {
    const { press, pull, panel, sent } = kesterby();

    for (const forget of [() => press('Signal 11'), () => pull('Signal 11'), () => panel.escape()]) {
      await press('Signal 11');
      await forget();
      expect(panel.entrance.value).toBeUndefined();
    }
    expect(sent).toEqual([]);
  });

  test('a refused request is dropped, and its reason shown at the button with the thing in the way', async () => {
    const { press, panel, session, control, chart, indexIn } = kesterby();
    session.refusal = { text: 'Points 101 are keyed normal.', things: [{ kind: 'points', id: '101' }] };
    await press('Signal 11', 'Signal 15');

    expect(panel.entrance.value).toBeUndefined();
    expect(panel.notice.value).toMatchObject({ origin: control('Signal 15'), text: session.refusal.text });
    expect(panel.obstacles().rects).toContain(panel.diagram.keys[indexIn(chart.layout.points, '101')]);
  });

  test('a button that is only an exit says so', async () => {
    const { press, panel, sent } = kesterby();
    await press('Signal D9');

    expect(panel.notice.value.text).toMatch(/only an exit/);
    expect([panel.entrance.value, sent]).toEqual([undefined, []]);
  });

  test('a warning route has its own exit button', async () => {
    const { press, sent } = stillRailway({
      lines: {
        a: { ...line('A', 0, 0, 1000, 2000, 2050, 2250, 4000), direction: 'right' },
        b: line('B', 1, 0, 2060),
      },
      edges: { West: ['a@0'], East: ['a@4000'] },
      points: { 101: { joins: ['b@2060', 'a@2150'] } },
      signals: { 1: { at: 'a@1000' }, 3: { at: 'a@2000' } },
    });
    await press('Signal 1', 'Warning route to 3');

    expect(sent).toEqual([{ kind: 'set-route', signal: '1', exit: '3', class: 'warning' }]);
  });

  test('in Indian practice an overlap button is an exit, and calling-on has its own entrance', async () => {
    const { press, sent } = stillRailway('sundarvati-road');
    await press('Signal 1', 'To 4 with overlap 18R', 'Call on from 1', 'Signal 3');

    expect(sent).toEqual([
      { kind: 'set-route', signal: '1', exit: '4', overlap: '18R' },
      { kind: 'set-route', signal: '1', exit: '3', class: 'call-on' },
    ]);
  });
});

describe('the other controls', () => {
  test('pulling an entrance cancels its route, and pushing it while it times restores it', async () => {
    const { press, pull, signal, sent } = kesterby();
    await pull('Signal 11');
    signal('11').lamp = 'timing';
    await press('Signal 11');

    expect(sent).toEqual([
      { kind: 'cancel-route', signal: '11' },
      { kind: 'restore-route', signal: '11' },
    ]);
  });

  test('the A button goes in, and comes out by a pull or another push', async () => {
    const { press, pull, signal, sent } = kesterby();
    await press('Auto working 13');
    signal('13').auto = true;
    await press('Auto working 13');
    await pull('Auto working 13');

    expect(sent).toEqual([true, false, false].map((on) => ({ kind: 'auto-working', signal: '13', on })));
  });

  test('a replacement button puts its signal back, then lets it work again', async () => {
    const { press, signal, sent } = kesterby();
    await press('Replace D8');
    signal('D8').lamp = 'on';
    await press('Replace D8');

    expect(sent).toEqual([true, false].map((on) => ({ kind: 'replace-signal', signal: 'D8', on })));
  });

  test('a key turns where it is pressed, and a pull centres it', async () => {
    const { press, pull, sent } = kesterby();
    await press('Key 101 reverse');
    await pull('Key 101 reverse');

    expect(sent).toEqual(['R', 'C'].map((key) => ({ kind: 'key-points', points: '101', key })));
  });

  test('a spectator works nothing, but may ask why', async () => {
    const { press, pull, panel, sent } = kesterby(NONE);
    await press('Key 101 reverse', 'Signal 11', 'Signal 15');
    await pull('Signal 11');

    expect(sent).toEqual([]);
    expect(panel.inspected.value.kind).toBe('signal');
  });
});

describe.each(['kesterby-junction', 'sundarvati-road'])('on %s', (name) => {
  const { controls } = stillRailway(name).panel;

  test('no two controls have one name', () => {
    expect(new Set(controls.map((control) => control.name)).size).toBe(controls.length);
  });

  test('the arrow keys reach every control', () => {
    const arrows = [-1, 1].flatMap((step) => [
      { x: step, y: 0 },
      { x: 0, y: step },
    ]);
    const reached = new Set([controls[0]]);
    for (const from of reached)
      for (const arrow of arrows) reached.add(controlTowards(controls, from, arrow) ?? from);

    expect(controls.filter((control) => !reached.has(control)).map((control) => control.name)).toEqual([]);
  });
});
