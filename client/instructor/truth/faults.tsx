/** Fails whatever has been picked, changes the weather, and lists all that is wrong for mending. */

import { useState } from 'preact/hooks';
import type { Board } from '../../../shared/classes.ts';
import type { HostCommand } from '../../../shared/commands.ts';
import { RAIL_CONDITIONS, type Weather } from '../../../shared/weather.ts';
import { capitalised } from '../../../shared/wording.ts';
import type { LiveSession } from '../../net/live-session.ts';
import { Trouble } from '../../shell/trouble.tsx';
import { useAttempt } from '../../shell/use-attempt.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { counted } from '../../shell/wording.ts';
import { Confirm } from '../confirm.tsx';
import { giveOrder } from '../orders.ts';
import { EquipmentList } from '../picking/equipment-list.tsx';
import { FaultMenu } from '../picking/fault-menu.tsx';
import { keyOf, titleOf, type Picked } from '../picking/picked.ts';

interface Props {
  session: LiveSession;
  board: Board;
  picked: Picked | undefined;
  onPick: (picked: Picked) => void;
}

/** Those on the railway, and then those still to come. */
function trainsIn({ chart, observed }: LiveSession) {
  const { workings } = chart.timetable;
  const running = [...observed.trainsInSight()].map(([id, { working, loose }]) => ({
    id,
    name: `Train ${workings[working].headcode}${loose ? ' (rear)' : ''}`,
    due: false,
  }));
  const due = workings
    .filter(
      ({ formedFrom }, working) => observed.workings[working].status === 'due' && formedFrom.length === 0,
    )
    .map(({ id, headcode }) => ({ id, name: `Train ${headcode} (due)`, due: true }));

  return [...running, ...due];
}

/** As it will be once whatever waits for the clock has taken effect. */
function comingWeather({ truth, observed }: LiveSession): Weather {
  const { rail, fog } = truth?.waiting.findLast((command) => command.kind === 'weather') ?? observed.weather;

  return { rail, fog };
}

export function Faults({ session, board, picked, onPick }: Props) {
  const { chart } = session;
  const { trouble, attempt } = useAttempt();
  const [everywhere, setEverywhere] = useState(false);
  const [done, setDone] = useState('');
  const [removing, setRemoving] = useState(false);
  const { troubles, waiting, trains, weather } = useWatched(session, () => ({
    troubles: session.truth?.troubles ?? [],
    waiting: session.truth?.waiting.length ?? 0,
    trains: trainsIn(session),
    weather: comingWeather(session),
  }));
  const train = trains.find(({ id }) => keyOf(picked?.equipment) === keyOf({ kind: 'train', id }));
  const title = train?.name ?? (picked && titleOf(chart, picked));

  async function send(command: HostCommand) {
    if (everywhere) return giveOrder(board.card.code, { kind: 'command', command });

    const refusal = await session.send(command);
    if (refusal) throw new Error(refusal.text);
  }

  // Many faults show nothing until they matter, so the instructor is told that the order was taken.
  function give(report: string, ...commands: HostCommand[]) {
    setDone('');
    attempt(() => Promise.all(commands.map(send)).then(() => setDone(report)));
  }

  const setWeather = (changes: Partial<Weather>) => give('', { kind: 'weather', ...weather, ...changes });

  return (
    <>
      {board.copies.length > 1 && (
        <label class="check">
          <input type="checkbox" checked={everywhere} onChange={() => setEverywhere(!everywhere)} />
          Do the same to the whole class
        </label>
      )}
      <EquipmentList chart={chart} trains={trains} picked={picked} onPick={onPick} />
      {picked && (
        <FaultMenu
          chart={chart}
          picked={picked}
          due={train?.due}
          onChoose={({ name, faults }) =>
            give(`${title}: ${name}.`, ...faults.map((fault) => ({ kind: 'fail', fault }) as const))
          }
        />
      )}
      {train && !train.due && (
        <button class="btn" onClick={() => setRemoving(true)}>
          Take it off the railway…
        </button>
      )}
      <Trouble text={trouble} />
      <p class="note desk-done" role="status">
        {done} {waiting > 0 && `${counted(waiting, 'order')} will take effect when the clock starts.`}
      </p>

      <h2 class="eyebrow">What is wrong</h2>
      {troubles.length === 0 && <p class="note">Nothing.</p>}
      <ul class="desk-list" aria-label="What is wrong">
        {troubles.map(({ equipment, name, text }) => (
          <li key={keyOf(equipment)} aria-current={keyOf(equipment) === keyOf(picked?.equipment)}>
            <span>
              {capitalised(name)}
              <small>{text}</small>
            </span>
            <button
              class="btn"
              aria-label={`Mend ${name}`}
              onClick={() => give(`Mended ${name}.`, { kind: 'mend', equipment })}
            >
              Mend
            </button>
          </li>
        ))}
      </ul>

      <h2 class="eyebrow">Weather</h2>
      <div class="desk-weather">
        <div class="choice-row" role="group" aria-label="Rails">
          {RAIL_CONDITIONS.map((rail) => (
            <button key={rail} aria-pressed={rail === weather.rail} onClick={() => setWeather({ rail })}>
              {capitalised(rail)}
            </button>
          ))}
        </div>
        <div class="choice-row" role="group" aria-label="Sighting">
          {[false, true].map((fog) => (
            <button key={fog} aria-pressed={fog === weather.fog} onClick={() => setWeather({ fog })}>
              {fog ? 'Fog' : 'Clear'}
            </button>
          ))}
        </div>
      </div>
      {removing && train && (
        <Confirm
          title={`Remove ${train.name}?`}
          warning="It is taken off the railway for good."
          action="Remove it"
          onConfirm={() => give(`${train.name} has been removed.`, { kind: 'remove-train', train: train.id })}
          onClose={() => setRemoving(false)}
        />
      )}
    </>
  );
}
