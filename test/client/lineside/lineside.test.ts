import { describe, expect, test } from 'vitest';
import { Gaze } from '../../../client/lineside/gaze.ts';
import { hubbubAt } from '../../../client/lineside/passing-sounds.ts';
import { chase, lookFrom, stanceAt } from '../../../client/lineside/stance.ts';
import { stripsFor, TILE } from '../../../client/lineside/strips.ts';
import { surveyOf } from '../../../client/lineside/survey.ts';
import { nextStand, openingViewpoint, standsOf } from '../../../client/lineside/viewpoint.ts';
import { newCamera, placeOnTrain } from '../../../client/scene/camera.ts';
import { holds } from '../../../client/scene/site/profile.ts';
import { Site } from '../../../client/scene/site/site.ts';
import * as observe from '../../../server/game/observation.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import { pointOnCourse } from '../../../shared/diagram/paths.ts';
import { spectate } from './spectator.ts';
import { shippedMaps } from '../../server/shipped-maps.ts';

const HALF_A_TRAIN = 1.4;

describe.each(shippedMaps().map((map) => [map.layout.name, map] as const))('%s', (_, map) => {
  const { layout } = map;
  const site = new Site(layout);
  const stands = standsOf(layout);

  test('there is somewhere to stand at every signal, platform and mechanical box, but not in a yard', () => {
    const built = layout.platforms.filter(({ station }) => !layout.stations[station].yard);
    const frames = layout.boxes.filter(({ kind }) => kind === 'frame');

    expect(stands).toHaveLength(
      layout.signals.length + built.length + frames.length + layout.crossings.length,
    );
    expect(stands).toContainEqual(openingViewpoint(layout));
  });

  test('nobody stands where a train would hit them', () => {
    for (const stand of stands) {
      const { position, across } = stanceAt(site, stand).eye;
      const gaps = site.roads.all
        .filter((road) => holds(road, position))
        .map((road) => Math.abs(road.acrossAt(position) - across));

      expect(Math.min(...gaps), JSON.stringify(stand)).toBeGreaterThan(HALF_A_TRAIN);
    }
  });

  test('at a signal you face its lamps, and turning round faces its trains', () => {
    layout.signals.forEach(({ position, facing }, index) => {
      const way = facing === 'right' ? 1 : -1;
      const stance = stanceAt(site, { kind: 'signal', index });
      const camera = newCamera();
      const gaze = new Gaze();
      const looks = () => (
        lookFrom(camera, stance, gaze),
        Math.sign(camera.target.position - camera.eye.position)
      );

      expect(Math.sign(position - stance.eye.position)).toBe(way);
      expect(looks()).toBe(way);
      gaze.turnRound();
      expect(looks()).toBe(-way);
    });
  });

  test('walking visits every stand in turn, and stops at each end', () => {
    expect(stands.slice(0, -1).map((stand) => nextStand(layout, stand, 1))).toEqual(stands.slice(1));
    expect(nextStand(layout, stands[0], -1)).toEqual(stands[0]);
    expect(nextStand(layout, stands.at(-1)!, 1)).toEqual(stands.at(-1));
  });

  test('the diagram has every train and aspect as it truly is', () => {
    const { game, session, traffic, run } = spectate(map);
    const diagram = drawDiagram(layout);
    run(8 * 60);
    const { trains, aspects } = surveyOf(session, traffic, diagram);

    expect(aspects).toEqual(game.railway.state.signals.map(({ aspect }) => aspect));
    expect(trains.length).toBeGreaterThan(0);
    expect(trains.map(({ id }) => id).sort()).toEqual([...game.trainIds()].sort());

    for (const { id, trace, heading } of trains) {
      const { path, offset } = observe.trainSight(game, id);
      const front = pointOnCourse(layout, diagram, Number(path.split(',').at(-1)), offset);

      expect(trace[0].x).toBeCloseTo(front.x);
      expect(trace[0].y).toBeCloseTo(front.y);
      expect((trace[0].x - trace.at(-1)!.x) * (heading === 'right' ? 1 : -1)).toBeGreaterThanOrEqual(0);
    }
  });

  test('a followed train is looked at from above its roof, and is louder there than far off', () => {
    const { traffic, run } = spectate(map);
    const moving = () => [...traffic.trains.values()].find(({ motion }) => motion.speed > 5);
    while (!moving()) run(10);

    const camera = newCamera();
    const front = { position: 0, across: 0, height: 0 };
    chase(camera, site, moving()!.motion, new Gaze());
    placeOnTrain(site, moving()!.motion, 0, front);

    expect(Math.abs(camera.target.position - front.position)).toBeLessThan(20);
    expect(camera.eye.height).toBeGreaterThan(4);
    expect(hubbubAt(camera.eye, site, traffic).wheels).toBeGreaterThan(
      10 * hubbubAt({ ...camera.eye, across: 500 }, site, traffic).wheels,
    );
  });
});

test.each([
  { width: 1400, height: 780 },
  { width: 360, height: 500 },
  { width: 3800, height: 2000 },
])('strips cover the railway once, and fit a width of $width at a size that can be hit', (space) => {
  const bounds = { x: 2, y: 1, width: 210, height: 14 };
  const { tile, parts } = stripsFor(bounds, space);

  expect(tile).toBeGreaterThanOrEqual(TILE.least);
  expect(parts[0].width * tile).toBeLessThanOrEqual(space.width + 1e-6);
  expect(
    parts.reduce((edge, { x, width }) => (expect(x).toBeCloseTo(edge), x + width), bounds.x),
  ).toBeCloseTo(212);
});
