/** The weather: everyone is told what it is, and the host can change it. */

import { useState } from 'preact/hooks';
import { RAIL_CONDITIONS, sightingIn, type RailCondition, type Weather } from '../../shared/weather.ts';
import type { Session } from '../net/session.ts';
import { Dialog } from './dialog.tsx';
import { Icon, type IconName } from './icon.tsx';
import { useWatched } from './use-watched.ts';
import './weather-control.css';

const RAILS: Record<RailCondition, { name: string; icon: IconName; effect: string }> = {
  dry: { name: 'Dry', icon: 'sun', effect: 'Trains stop as they should.' },
  wet: { name: 'Wet', icon: 'rain', effect: 'Wheels slide under the hardest braking.' },
  leaves: { name: 'Leaves', icon: 'leaf', effect: 'Wheels slip and slide: brake early and gently.' },
};

export function WeatherControl({ session }: { session: Session }) {
  const [open, setOpen] = useState(false);
  const { rail, fog } = useWatched(session, () => session.observed.weather);
  const words = RAILS[rail].name + (fog ? ', fog' : '');

  return (
    <>
      <button
        class="btn weather-button"
        aria-label={`Weather: ${words}`}
        title={`Weather: ${words}`}
        data-bad={fog || rail !== 'dry'}
        onClick={() => setOpen(true)}
      >
        <Icon name={fog ? 'fog' : RAILS[rail].icon} />
        <span>{words}</span>
      </button>
      {open && (
        <Dialog title="Weather" onClose={() => setOpen(false)}>
          <WeatherChoices session={session} />
        </Dialog>
      )}
    </>
  );
}

function WeatherChoices({ session }: { session: Session }) {
  const [trouble, setTrouble] = useState<string>();
  const { weather, isHost } = useWatched(session, () => ({
    weather: session.observed.weather,
    isHost: session.isHost,
  }));
  const change = (changes: Partial<Weather>) =>
    void session
      .send({ kind: 'weather', ...weather, ...changes })
      .then((refusal) => setTrouble(refusal?.text));

  return (
    <>
      <p>{isHost ? 'It changes at once, for the whole railway.' : 'Only the host can change it.'}</p>
      {trouble && (
        <p class="trouble" role="alert">
          {trouble}
        </p>
      )}
      <fieldset class="weather-choices" disabled={!isHost}>
        <legend class="eyebrow">Rails</legend>
        {RAIL_CONDITIONS.map((rail) => (
          <Choice
            key={rail}
            {...RAILS[rail]}
            chosen={rail === weather.rail}
            onChoose={() => change({ rail })}
          />
        ))}
      </fieldset>
      <fieldset class="weather-choices" disabled={!isHost}>
        <legend class="eyebrow">Sighting</legend>
        {[false, true].map((fog) => (
          <Choice
            key={fog}
            name={fog ? 'Fog' : 'Clear'}
            icon={fog ? 'fog' : 'watch'}
            effect={`Signals can be read from ${sightingIn({ ...weather, fog })}\u00a0m.`}
            chosen={fog === weather.fog}
            onChoose={() => change({ fog })}
          />
        ))}
      </fieldset>
    </>
  );
}

interface ChoiceProps {
  name: string;
  icon: IconName;
  effect: string;
  chosen: boolean;
  onChoose: () => void;
}

function Choice({ name, icon, effect, chosen, onChoose }: ChoiceProps) {
  return (
    <button class="btn" aria-pressed={chosen} onClick={onChoose}>
      <Icon name={icon} />
      {name} <small>{effect}</small>
    </button>
  );
}
