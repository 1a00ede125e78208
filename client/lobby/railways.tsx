import { useCallback, useState } from 'preact/hooks';
import { drawDiagram } from '../../shared/diagram/draw-diagram.ts';
import type { NewGame, RailwayCard } from '../../shared/protocol.ts';
import { svgBounds } from '../../shared/diagram/diagram-svg.ts';
import { api } from '../shell/address.ts';
import { RailwayPicture } from '../shell/railway-picture.tsx';
import { useLoaded } from '../shell/use-loaded.ts';
import { counted, hoursAndMinutes } from '../shell/wording.ts';
import { useInSight } from './use-in-sight.ts';

interface Props {
  disabled: boolean;
  onStart: (wanted: NewGame) => Promise<void>;
}

/** A longer railway is drawn in several rows, as a line of text is. */
const TILES_IN_A_ROW = 500;
const MOST_ROWS = 4;

const loadRailways = () => api.railways();

export function Railways(props: Props) {
  const { value: railways, error } = useLoaded(loadRailways);

  if (error) return <p class="trouble">{error.message}</p>;

  return (
    <ul class="railway-cards">
      {railways?.map((railway) => (
        <Railway key={railway.id} railway={railway} {...props} />
      ))}
    </ul>
  );
}

function Railway({ railway, disabled, onStart }: Props & { railway: RailwayCard }) {
  // A large railway's chart outweighs the rest of the lobby.
  const { ref, seen } = useInSight<HTMLLIElement>();
  const loadPicture = useCallback(async () => {
    if (!seen) return undefined;

    const { layout } = await api.chart(railway.id);

    const diagram = drawDiagram(layout);

    return {
      layout,
      diagram,
      rows: Math.min(MOST_ROWS, Math.ceil(svgBounds(diagram).width / TILES_IN_A_ROW)),
    };
  }, [railway.id, seen]);
  const { value: picture } = useLoaded(loadPicture);
  const [clock, setClock] = useState(hoursAndMinutes(railway.start));
  const [starting, setStarting] = useState(false);

  async function start(event: Event) {
    const [hours, minutes] = clock.split(':').map(Number);
    const isLate = clock !== '' && clock !== hoursAndMinutes(railway.start);

    event.preventDefault();
    setStarting(isLate);
    await onStart({ railway: railway.id, from: isLate ? hours * 3600 + minutes * 60 : undefined });
    setStarting(false);
  }

  return (
    <li class="railway-card" ref={ref}>
      <div class="railway-card-picture" style={{ '--rows': picture?.rows ?? 1 }}>
        {picture &&
          Array.from({ length: picture.rows }, (_, row) => (
            <div key={row} class="railway-card-row" style={{ '--row': row }} aria-hidden={row > 0}>
              <RailwayPicture layout={picture.layout} diagram={picture.diagram} />
            </div>
          ))}
      </div>
      <div class="railway-card-words">
        <div>
          <h3>{railway.name}</h3>
          {railway.description && <p>{railway.description}</p>}
          <small>{factsOf(railway).join(' · ')}</small>
        </div>
        <form class="railway-card-start" onSubmit={(event) => void start(event)}>
          {railway.workings > 0 && (
            <label>
              From
              <input
                class="text-field"
                type="time"
                aria-label={`Time to start from on ${railway.name}`}
                value={clock}
                onInput={({ currentTarget }) => setClock(currentTarget.value)}
              />
            </label>
          )}
          <button
            class="btn"
            aria-label={starting ? undefined : `Start a game on ${railway.name}`}
            disabled={disabled}
          >
            {starting ? 'Placing the trains…' : 'Start a game'}
          </button>
        </form>
      </div>
    </li>
  );
}

function factsOf({ metres, signals, boxes, workings, start, end }: RailwayCard): string[] {
  const ground = [
    `${Math.max(1, Math.round(metres / 1000))} km`,
    counted(boxes, 'box', 'boxes'),
    counted(signals, 'signal'),
  ];
  if (workings === 0) return [...ground, 'no timetable'];

  return [...ground, counted(workings, 'train'), `${hoursAndMinutes(start)} to ${hoursAndMinutes(end)}`];
}
