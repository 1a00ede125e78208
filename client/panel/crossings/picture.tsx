/** The monitor of a CCTV crossing: the view along the line from a camera on a mast, in black and white. */

import { lanesOf, ROAD_WIDTH, roadLights, shareClosed } from '../../../shared/crossings.ts';
import type { Session } from '../../net/session.ts';
import { VEHICLE, vehiclesIn, type RoadVehicle } from '../../scene/road-users.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { flashAt } from '../logic/flashing.ts';

const SCREEN = { width: 160, height: 110 };
/** Metres back along the line and up; and the screen's units to a metre at one metre off. */
const CAMERA = { back: 17, up: 11, lens: 108, horizon: -12 };
const TRACK_SPACING = 3.5;
const HALF = ROAD_WIDTH / 2;
const HANDS = [-1, 1];

/** Metres from the middle of the crossing: along the line, across it, and up. */
type Place = [along: number, across: number, up?: number];

function project([along, across, up = 0]: Place): [x: number, y: number] {
  const scale = CAMERA.lens / (CAMERA.back + along);

  return [SCREEN.width / 2 + across * scale, CAMERA.horizon + (CAMERA.up - up) * scale];
}

const path = (...places: Place[]): string =>
  `M${places
    .map((place) =>
      project(place)
        .map((it) => it.toFixed(1))
        .join(' '),
    )
    .join('L')}`;

const flat = (near: number, far: number, left: number, right: number, up = 0): string =>
  `${path([near, left, up], [near, right, up], [far, right, up], [far, left, up])}Z`;

export function Picture({ session, index }: { session: Session; index: number }) {
  const { observed, chart } = session;
  const { id, spots } = chart.layout.crossings[index];
  const now = useWatched(session, () => observed.tick);
  const barriers = observed.crossings[index];
  const tracks = spots.map((_, at) => (at - (spots.length - 1) / 2) * TRACK_SPACING);
  const edge = tracks.at(-1)! + 3.6;
  const lights = roadLights(barriers, now);
  const lanes = lanesOf(index).map((lane) =>
    observed.lanes[lane] ? vehiclesIn(observed.lanes[lane], lane, now, edge + 1.5) : [],
  );
  const isOccupied = lanes.flat().some(({ front }) => front > -edge && front < edge + VEHICLE.length);
  const side = (hand: number) =>
    HANDS.map((across) => (
      <Barrier
        key={across}
        hand={hand}
        across={across * edge}
        share={shareClosed(barriers, now)}
        lights={lights}
        flashOn={flashAt(now, observed.speed).lit}
      />
    ));

  return (
    <svg
      viewBox={`0 0 ${SCREEN.width} ${SCREEN.height}`}
      preserveAspectRatio="xMidYMid slice"
      role="img"
      aria-label={`${id} crossing: ${isOccupied ? 'a vehicle is on it' : 'it is empty'}`}
    >
      <rect width={SCREEN.width} height={SCREEN.height} fill="#39403b" />
      <path d={flat(-9, 120, 1 - edge, edge - 1)} fill="#5b615c" />
      {tracks.map((track) => (
        <path
          key={track}
          stroke="#2c302d"
          d={Array.from({ length: 50 }, (_, at) => path([at - 9, track - 1.25], [at - 9, track + 1.25])).join(
            '',
          )}
        />
      ))}
      <path d={flat(-HALF, HALF, -40, 40)} fill="#858c86" />
      <path
        d={flat(0.3 - HALF, HALF - 0.3, 0.8 - edge, edge - 0.8)}
        fill="none"
        stroke="#c9d1ca"
        stroke-width="0.6"
      />
      <path
        d={HANDS.map((hand) => path([0, hand * (edge + 1)], [0, hand * 40])).join('')}
        stroke="#dfe6df"
        stroke-dasharray="7 4"
        stroke-width="0.7"
      />
      <path
        d={tracks
          .flatMap((track) =>
            HANDS.map((hand) => path([-9, track + hand * 0.72], [120, track + hand * 0.72])),
          )
          .join('')}
        stroke="#d5dcd5"
        stroke-width="0.8"
      />
      {side(1)}
      {lanes.map((vehicles, lane) =>
        vehicles.map((vehicle, at) => (
          <Vehicle key={`${lane} ${at}`} way={lane === 0 ? 1 : -1} vehicle={vehicle} />
        )),
      )}
      {side(-1)}
    </svg>
  );
}

interface BarrierProps {
  /** 1 on the far side of the road. */
  hand: number;
  across: number;
  share: number;
  lights: string;
  flashOn: boolean;
}

function Barrier({ hand, across, share, lights, flashOn }: BarrierProps) {
  const [pivot, angle] = [hand * (HALF + 0.4), (1 - share) * 1.48];
  const boom = path(
    [pivot, across, 1],
    [pivot - pivot * Math.cos(angle), across, 1 + (HALF + 0.4) * Math.sin(angle)],
  );
  const mast = across + Math.sign(across) * 1.3;
  const [x, y] = project([pivot, mast, 2.6]);
  const lamp = (dx: number, dy: number, lit: boolean) => (
    <circle cx={x + dx} cy={y + dy} r={lit ? 1.7 : 1} fill={lit ? '#fff' : '#444'} />
  );

  return (
    <g>
      <path d={path([pivot, across], [pivot, across, 1.1])} stroke="#b9c0ba" stroke-width="3.4" />
      <path d={boom} stroke="#f4f8f4" stroke-width="2" />
      <path d={boom} stroke="#222" stroke-width="2" stroke-dasharray="3 4" />
      <path d={path([pivot, mast], [pivot, mast, 2.6])} stroke="#b9c0ba" />
      <rect x={x - 4} y={y - 3} width="8" height="6.5" fill="#111" stroke="#ccc" stroke-width="0.5" />
      {lamp(-2, -1, lights === 'red' && flashOn)}
      {lamp(2, -1, lights === 'red' && !flashOn)}
      {lamp(0, 1.8, lights === 'amber')}
    </g>
  );
}

function Vehicle({ way, vehicle: { front, colour, van } }: { way: number; vehicle: RoadVehicle }) {
  const near = (way * HALF - VEHICLE.width) / 2;
  const far = near + VEHICLE.width;
  const at = (back: number) => way * (front - back);
  const flank = (from: number, to: number, bottom: number, top: number) =>
    `${path([near, at(from), bottom], [near, at(to), bottom], [near, at(to), top], [near, at(from), top])}Z`;
  const [tail, roof] = van ? [VEHICLE.length, 1.9] : [3.4, 1.4];

  return (
    <g class="crossing-vehicle" fill={`#${colour.toString(16)}`} stroke="#111" stroke-width="0.4">
      <path d={flank(0, VEHICLE.length, 0.25, 0.85) + flat(near, far, at(0), at(VEHICLE.length), 0.85)} />
      <path d={flank(1.1, tail, 0.85, roof)} />
      <path d={flank(1.2, van ? 2 : 3.3, 0.9, roof - 0.1)} fill="#111" />
      <path d={flat(near, far, at(1.1), at(tail), roof)} />
      {[0.8, 3.4].map((axle) => {
        const [x, y] = project([near, at(axle), 0.3]);

        return <circle key={axle} cx={x} cy={y} r="2.2" fill="#000" />;
      })}
    </g>
  );
}
