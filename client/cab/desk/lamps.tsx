/** The indicator lamps. Some have several legends, of which the one that applies lights up. */

import type { DeskSight } from '../../../shared/observed.ts';
import type { Situation } from '../situation.ts';

interface Lamp {
  legend: string;
  colour: 'green' | 'yellow' | 'red';
  lit: boolean;
}

function awsLamp({ awsIsolated, awsSound }: DeskSight): Lamp {
  if (awsIsolated) return { legend: 'AWS isolated', colour: 'red', lit: true };
  if (awsSound === 'bell') return { legend: 'AWS bell', colour: 'green', lit: true };

  return { legend: 'AWS horn', colour: 'yellow', lit: awsSound === 'horn' };
}

function brakeDemandLamp({ awsBraking, tpwsBraking }: DeskSight): Lamp {
  const legend = tpwsBraking ? 'TPWS brake' : awsBraking ? 'AWS brake' : 'Brake demand';

  return { legend, colour: 'red', lit: awsBraking || tpwsBraking };
}

function radioLamp({ stopped, mustRepeat, authorised, cautioned }: DeskSight): Lamp {
  if (stopped) return { legend: 'Radio stop', colour: 'red', lit: true };
  if (mustRepeat) return { legend: 'Repeat back', colour: 'yellow', lit: true };
  if (authorised) return { legend: 'Authorised', colour: 'yellow', lit: true };

  return { legend: 'Cautioned', colour: 'yellow', lit: cautioned };
}

function tractionLamp({ failed, wheels }: DeskSight): Lamp {
  if (wheels === 'sliding') return { legend: 'Wheel slide', colour: 'yellow', lit: true };
  if (failed) return { legend: 'No power', colour: 'red', lit: true };

  return { legend: 'Wheel slip', colour: 'yellow', lit: wheels === 'slipping' };
}

export function Lamps({ now: { desk, train } }: { now: Situation }) {
  const lamps: Lamp[] = [
    awsLamp(desk),
    brakeDemandLamp(desk),
    radioLamp(desk),
    tractionLamp(desk),
    { legend: 'Doors open', colour: 'red', lit: train.sight.doorsOpen },
    { legend: '•• Right away', colour: 'green', lit: desk.station === 'right-away' },
  ];

  return (
    <ul class="cab-lamps" aria-label="Lamps that are lit">
      {lamps.map(({ legend, colour, lit }, index) => (
        <li key={index} style={{ '--lamp': `var(--${colour})` }} data-lit={lit} aria-hidden={!lit}>
          {legend}
        </li>
      ))}
    </ul>
  );
}
