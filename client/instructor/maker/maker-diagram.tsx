/** The railway at rest. A click on it fills the field that is waiting for one, or else offers faults to add. */

import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import type { Equipment } from '../../../shared/faults.ts';
import type { Survey } from '../../lineside/survey.ts';
import { Icon } from '../../shell/icon.tsx';
import { hoursAndMinutes } from '../../shell/wording.ts';
import { EquipmentList } from '../picking/equipment-list.tsx';
import { FaultMenu } from '../picking/fault-menu.tsx';
import type { Mishap } from '../../faults/mishaps.ts';
import type { Picked } from '../picking/picked.ts';
import { PickingDiagram } from '../picking/picking-diagram.tsx';
import type { Draft } from './draft.ts';
import { useMaking } from './fields.tsx';
import { NAMED } from './triggers.tsx';

/** Seconds from the start to a new fault, until the instructor says otherwise. */
const SETTLING_IN = 120;

function failedIn(draft: Draft): Equipment[] {
  return draft
    .itemsAt(['triggers'])
    .flatMap((trigger) => draft.itemsAt([...trigger, 'fail']))
    .flatMap((fault) => NAMED.map((kind) => ({ kind, id: draft.textAt([...fault, kind]) })))
    .filter(({ id }) => id !== '');
}

export function MakerDiagram() {
  const { chart, draft, change, aimed } = useMaking();
  const { layout, timetable } = chart;
  const [picked, setPicked] = useState<Picked>();
  const card = useRef<HTMLElement>(null);
  const scrolledFrom = useRef(0);
  const diagram = useMemo(() => drawDiagram(layout), [layout]);
  const survey: Survey = {
    aspects: layout.signals.map(({ type }) => (type === 'distant' ? 'yellow' : 'red')),
    trains: [],
    routed: [],
    gaps: [],
    hazards: [],
  };

  // On an upright tablet the diagram is above the form, out of sight of the field that asks for it.
  useEffect(() => {
    if (!aimed) return;

    scrolledFrom.current = scrollY;
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [aimed]);

  function pick(thing: Picked) {
    const { equipment } = thing;

    if (!aimed) setPicked(thing);
    else if (equipment?.kind === aimed.kind) {
      change(draft.with(aimed.path, equipment.id));
      scrollTo({ top: scrolledFrom.current });
    }
  }

  function add({ written }: Mishap) {
    const [, hours, minutes] = /^(\d+):(\d\d)/.exec(draft.textAt(['start'])) ?? [];
    const start = hours ? Number(hours) * 3600 + Number(minutes) * 60 : timetable.start;

    change(draft.adding(['triggers'], { at: hoursAndMinutes(start + SETTLING_IN), fail: [written] }));
    setPicked(undefined);
    requestAnimationFrame(() =>
      document
        .querySelector('[aria-label="Triggers"] fieldset:last-of-type')
        ?.scrollIntoView({ block: 'center' }),
    );
  }

  return (
    <section ref={card} class="card maker-diagram" aria-label="Railway" inert={!draft.isReadable}>
      <PickingDiagram
        chart={chart}
        diagram={diagram}
        survey={survey}
        failed={failedIn(draft)}
        picked={picked}
        onPick={pick}
      />
      <div class="maker-menu">
        {aimed ? (
          <p role="status">Click the {aimed.kind} on the diagram.</p>
        ) : (
          <>
            <div class="field-row">
              <EquipmentList
                chart={chart}
                trains={timetable.workings.map(({ id }) => ({ id, name: `Train ${id}` }))}
                picked={picked}
                onPick={pick}
              />
              {picked && (
                <button
                  class="btn top-bar-icon"
                  aria-label="Close the menu"
                  onClick={() => setPicked(undefined)}
                >
                  <Icon name="close" />
                </button>
              )}
            </div>
            {picked && <FaultMenu chart={chart} picked={picked} onChoose={add} />}
          </>
        )}
      </div>
    </section>
  );
}
