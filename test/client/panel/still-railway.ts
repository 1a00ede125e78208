/** A real chart, with indications that a test sets by hand and a session that writes down what it is sent. */

import { Panel } from '../../../client/panel/logic/panel.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { bookedPath } from '../../../server/plan/journeys.ts';
import { NONE } from '../../../shared/layout.ts';
import { compiled } from '../../shared/diagram/layouts.ts';

function chartOf(source: string | object) {
  if (typeof source !== 'string') {
    return { ...compiled(source), timetable: { start: 0, stock: [], workings: [] }, bookedPaths: [] };
  }

  const { map } = loadMap(source);
  const bookedPaths = map.timetable.workings.map((_, working) => bookedPath(map, working));

  return { layout: map.layout, routes: map.tables.routes, timetable: map.timetable, bookedPaths };
}

/** From a shipped map's name, or a map written out. */
export function stillRailway(source: string | object, box = 0) {
  const chart = chartOf(source);
  const { layout, timetable } = chart;

  const observed = {
    tick: 0,
    tracks: layout.tracks.map(() => ({ occupied: false })),
    segments: layout.segments.map(() => ({ locked: '', overlap: false })),
    signals: layout.signals.map(({ type }) => ({ lamp: type === 'auto' ? 'blank' : 'on', route: NONE })),
    points: layout.points.map(() => ({ detected: 'N', called: 'N', key: 'C', locked: false })),
    berths: layout.exits.map(() => ({ headcode: '', queued: '' })),
    slots: [],
    workings: timetable.workings.map(() => ({ status: 'due', train: '', call: 0, late: 0, berth: NONE })),
  } as any;

  const sent = [];
  const session = { chart, observed, refusal: undefined } as any;
  session.send = async (command) => (sent.push(command), session.refusal);

  const panel = new Panel(session, box);
  const indexIn = (list: { id: string }[], id: string) => list.findIndex((item) => item.id === id);
  const control = (wanted: string) => {
    const found = panel.controls.find((each) => each.name === wanted);
    if (!found) throw new Error(`The panel has no control "${wanted}"`);

    return found;
  };

  return {
    chart,
    observed,
    session,
    panel,
    sent,
    control,
    indexIn,
    signal: (id: string) => observed.signals[indexIn(layout.signals, id)],
    points: (id: string) => observed.points[indexIn(layout.points, id)],
    track: (id: string) => observed.tracks[indexIn(layout.tracks, id)],
    pull: (wanted: string) => panel.pull(control(wanted)),
    async press(...names: string[]) {
      for (const each of names) await panel.press(control(each));
    },
  };
}
