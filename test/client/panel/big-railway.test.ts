import { describe, expect, test } from 'vitest';
import { areaOf } from '../../../client/panel/logic/area.ts';
import { controlsOf } from '../../../client/panel/logic/controls.ts';
import { concerns, lineOfEntry } from '../../../client/panel/logic/register.ts';
import { trainsDue } from '../../../client/panel/logic/trains-due.ts';
import { isShown } from '../../../shared/diagram/diagram.ts';
import { NONE } from '../../../shared/layout.ts';
import { slotsOf } from '../../../shared/slots.ts';
import { stillRailway } from './still-railway.ts';

const { chart, observed, panel, indexIn } = stillRailway('wend-valley', NONE);
const { layout, timetable } = chart;
const panels = layout.boxes.filter(({ kind }) => kind === 'panel').map(({ id }) => id);

describe.each(panels)('the panel at %s', (id) => {
  const box = indexIn(layout.boxes, id);
  const area = areaOf(chart, panel.diagram, box);
  const names = controlsOf(layout, area).map(({ name }) => name);

  test('shows all that it works, and little of the rest', () => {
    const own = (things) => things.filter((thing) => thing.box === box);

    expect(names).toEqual(
      expect.arrayContaining([
        ...own(layout.signals).map((signal) => `Why? ${signal.id}`),
        ...own(layout.points).map((points) => `Key ${points.id} normal`),
      ]),
    );
    expect(area.bounds.width).toBeLessThan(panel.diagram.width / 3);
  });

  test('has a button at each end of every route that it sets', () => {
    const routes = chart.routes.filter(
      ({ entrance }) => layout.signals[entrance]?.box === box && layout.signals[entrance].type !== 'auto',
    );
    const buttons = area.buttons.filter((button) => button.kind === 'route' && isShown(area, button));

    for (const { entrance, exit } of routes) {
      expect(buttons.map(({ signal }) => signal)).toContain(entrance);
      expect(buttons.map((button) => button.exit)).toContain(exit);
    }
  });
});

test('the two boxes at Kesterby need slots from each other', () => {
  const givers = slotsOf(layout, chart.routes).map(({ box }) => layout.boxes[box].name);

  expect(new Set(givers)).toEqual(new Set(['Kesterby West', 'Kesterby East']));
});

test('a box lists a train while it is coming and while it is there, and hears of it only while it is there', () => {
  const [before, here, beyond] = ['kesterby', 'holmsea-junction', 'norhaven-junction'].map((id) =>
    indexIn(layout.boxes, id),
  );
  const working = chart.bookedPaths.findIndex((path) => {
    const boxes = path.map((route) => layout.signals[chart.routes[route].entrance]?.box);

    return boxes.includes(before) && boxes.indexOf(before) < boxes.indexOf(beyond);
  });
  const { id } = timetable.workings[working];
  const event = { kind: 'train-arrived', things: [{ kind: 'train', id }] } as any;

  for (const other of observed.workings) Object.assign(other, { status: 'finished', box: NONE });

  const seen = [before, here, beyond].map((box) => {
    Object.assign(observed.workings[working], { status: 'running', train: id, box });

    return [trainsDue(chart, observed, here).length, concerns(chart, observed, here, event)];
  });

  expect(seen).toEqual([
    [1, false],
    [1, true],
    [0, false],
  ]);
});

test('the register picks out a train that passes over two minutes late', () => {
  const line = (late) => lineOfEntry({ tick: 0, code: '', remark: '1A23 passed 11', late } as any);

  expect(line(120)).toMatchObject({ text: '1A23 passed 11.', tone: '' });
  expect(line(150)).toMatchObject({ text: '1A23 passed 11, 2½ late.', tone: 'late' });
});
