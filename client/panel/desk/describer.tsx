/** The describer's keyboard, for the berth that has been chosen. */

import { useState } from 'preact/hooks';
import { berthBoxes, LONGEST_DESCRIPTION } from '../../../shared/describer.ts';
import { NONE } from '../../../shared/layout.ts';
import { berthState } from '../logic/controls.ts';
import type { Panel } from '../logic/panel.ts';
import { asHeadcode } from '../logic/typed-commands.ts';
import { useReading } from '../use-reading.ts';
import { NoticeLine } from './notice-line.tsx';
import { collarLabel, Order } from './rare-controls.tsx';

export function Describer({ panel, exit }: { panel: Panel; exit: number }) {
  const { chart, observed } = panel.session;
  const { state, empty, collar } = useReading(panel.session, () => ({
    state: berthState(observed, exit),
    empty: observed.berths[exit].headcode === '',
    collar: observed.berths[exit].collar,
  }));
  const [code, setCode] = useState('');
  const keeper = berthBoxes(chart.layout)[exit];
  const at = { box: panel.boxId, berth: chart.layout.exits[exit].id };

  const interpose = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await panel.send({ kind: 'interpose', ...at, code: asHeadcode(chart, code.trim()) }, 'inspector'))
      setCode('');
  };

  return (
    <>
      <header>
        <h2>Berth {at.berth}</h2>
        <span class="nx-state">{state}</span>
        <button type="button" aria-label="Close" onClick={() => (panel.berth.value = NONE)}>
          ×
        </button>
      </header>
      <NoticeLine panel={panel} origin="inspector" />
      <div class="nx-scroll" tabIndex={0}>
        {panel.works && keeper === panel.box && (
          <form class="nx-actions" onSubmit={(event) => void interpose(event)}>
            <input
              class="nx-code"
              aria-label="Headcode"
              placeholder="1A23"
              value={code}
              onInput={(event) => setCode(event.currentTarget.value)}
              maxLength={LONGEST_DESCRIPTION}
              autocomplete="off"
              spellcheck={false}
            />
            <button type="submit" disabled={code.trim() === ''}>
              Interpose
            </button>
            <button
              type="button"
              disabled={empty}
              onClick={() => void panel.send({ kind: 'cancel-description', ...at }, 'inspector')}
            >
              Cancel description
            </button>
            {chart.layout.exits[exit].signal === NONE && (
              <Order
                panel={panel}
                label={collarLabel(collar)}
                command={{ kind: 'collar-exit', box: at.box, exit: at.berth, on: !collar }}
              />
            )}
          </form>
        )}
        <p class="nx-quiet">
          {keeper === panel.box
            ? 'A description steps on as its train passes the signal with a route set. To look one up, type find and its headcode.'
            : `This berth is kept by ${chart.layout.boxes[keeper].name}.`}
        </p>
      </div>
    </>
  );
}
