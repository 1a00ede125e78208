import { useCallback } from 'preact/hooks';
import { drawDiagram } from '../../shared/diagram/draw-diagram.ts';
import type { RailwayCard } from '../../shared/protocol.ts';
import { api } from '../shell/address.ts';
import { RailwayPicture } from '../shell/railway-picture.tsx';
import { useLoaded } from '../shell/use-loaded.ts';
import { counted, hoursAndMinutes } from '../shell/wording.ts';

interface Props {
  disabled: boolean;
  onStart: (railway: string) => void;
}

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
  const loadPicture = useCallback(async () => {
    const { layout } = await api.chart(railway.id);

    return { layout, diagram: drawDiagram(layout) };
  }, [railway.id]);
  const { value: picture } = useLoaded(loadPicture);

  return (
    <li class="railway-card">
      <div class="railway-card-picture">{picture && <RailwayPicture {...picture} />}</div>
      <div class="railway-card-words">
        <div>
          <h3>{railway.name}</h3>
          {railway.description && <p>{railway.description}</p>}
          <small>{factsOf(railway).join(' · ')}</small>
        </div>
        <button
          class="btn"
          aria-label={`Start a game on ${railway.name}`}
          disabled={disabled}
          onClick={() => onStart(railway.id)}
        >
          Start a game
        </button>
      </div>
    </li>
  );
}

function factsOf({ metres, signals, workings, start, end }: RailwayCard): string[] {
  const ground = [`${Math.max(1, Math.round(metres / 1000))} km`, counted(signals, 'signal')];
  if (workings === 0) return [...ground, 'no timetable'];

  return [...ground, counted(workings, 'train'), `${hoursAndMinutes(start)} to ${hoursAndMinutes(end)}`];
}
