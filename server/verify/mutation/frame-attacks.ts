/** Scenes that are aimed at one lock of a lever frame, or one control of an instrument. */

import { lengthOf } from '../../../shared/courses.ts';
import type { BlockControl } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { mph, seconds } from '../../../shared/units.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import type { Route } from '../../plan/tables.ts';
import { accept, clearBack, moveLever, obtainLineClear, setRoad } from '../lever-work.ts';
import type { FrameCondition } from './frame-conditions.ts';
import { ENGINE, type Scene, type Stage } from './stage.ts';

const RUNNING = mph(15);
const LONGEST_RUN = seconds(600);

export function scenesInFrame(map: RailwayMap, condition: FrameCondition): Scene[] {
  switch (condition.kind) {
    case 'bolt':
      return [withBoltOut(map, condition.lever, condition.other)];
    case 'bolt-holding':
      return [againstBolt(condition.lever, condition.other)];
    case 'distant':
      return [withOneArmOn(map, condition.lever, condition.other)];
    case 'block-control':
      return againstControl(map, condition.end, condition.control);
  }
}

const pull = (stage: Stage, lever: number) => stage.give(moveLever(stage.railway, lever, 'R'));

function withBoltOut({ tables }: RailwayMap, lever: number, bolt: number): Scene {
  const { route } = tables.levers[lever];
  const { block } = tables.routes[route];

  return (stage) => {
    stage.work(setRoad(stage.railway, route));
    stage.give(moveLever(stage.railway, bolt, 'N'));
    if (block !== NONE) stage.work(obtainLineClear(stage.railway, block));
    pull(stage, lever);
  };
}

const againstBolt =
  (bolt: number, points: number): Scene =>
  (stage) => {
    pull(stage, bolt);
    pull(stage, points);
  };

function withOneArmOn({ tables }: RailwayMap, distant: number, left: number): Scene {
  const others = tables.levers[distant].needs.filter(({ lever }) => lever !== left);

  return (stage) => {
    for (const { lever } of others) stage.clear(tables.routes[tables.levers[lever].route]);
    pull(stage, distant);
  };
}

function againstControl({ layout, tables }: RailwayMap, end: number, control: BlockControl): Scene[] {
  const { home, acceptance } = tables.sectionEnds[end];
  const routesInto = tables.routes.filter(({ block, entrance }) => block === end && entrance !== NONE);
  const acceptAfter =
    (scene: Scene): Scene =>
    (stage) => {
      scene(stage);
      stage.work(accept(stage.railway, end));
    };

  switch (control) {
    case 'line-clear':
      return routesInto.map((route) => withNoLineClear(tables.routes.indexOf(route)));
    case 'home-normal':
      return tables.routesFrom[home].map((route) =>
        acceptAfter((stage) => void stage.clear(tables.routes[route])),
      );
    case 'berth-track':
      return [acceptAfter((stage) => void stage.placeAtSignal(home))];
    case 'sequential':
      return routesInto.map((route) =>
        acceptAfter(forgettingAnEngine(route, tables.sectionEnds[end].courses)),
      );
    case 'clearing-point':
      return tables.routes[acceptance].overlaps
        .flatMap(({ courses }) => courses)
        .map((course) =>
          acceptAfter(
            (stage) => void stage.place(course, Math.min(lengthOf(layout, course), ENGINE.length + 1)),
          ),
        );
  }
}

const withNoLineClear =
  (route: number): Scene =>
  (stage) => {
    stage.work(setRoad(stage.railway, route));
    pull(stage, stage.railway.wiring.frames.routeLever[route]);
  };

/** It is sent into the section and stops there, and the instrument is put back as if it had come through. */
const forgettingAnEngine =
  (route: Route, section: number[]): Scene =>
  (stage) => {
    const engine = stage.clear(route) && stage.placeAtSignal(route.entrance);
    if (!engine) return;

    stage.roll(engine, RUNNING);
    stage.until(() => engine.path.every((course) => section.includes(course)), LONGEST_RUN);
    stage.halt(engine);
    stage.cancel(route);
    stage.work(clearBack(stage.railway, route.block));
  };
