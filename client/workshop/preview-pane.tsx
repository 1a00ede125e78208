/** The right-hand side: the diagram, and the reports under it. */

import { useMemo, useState } from 'preact/hooks';
import type { Drawing, Finding, Folder } from '../../shared/workshop.ts';
import { Guide } from './guide.tsx';
import { entryOnLine, type Entry, type Thing } from './outline.ts';
import { ProblemList, RouteList, TrainList, Verify } from './reports.tsx';
import type { Checked } from './use-preview.ts';
import { WorkshopDiagram, type Flag } from './workshop-diagram.tsx';

const TABS = ['Problems', 'Routes', 'Trains', 'Verify', 'Guide'] as const;
type Tab = (typeof TABS)[number];

interface Props {
  files: Folder;
  checked: Checked | undefined;
  /** Of the files that were checked. */
  outline: Entry[];
  chosen: Thing | undefined;
  onChoose: (thing: Thing) => void;
  onGo: (finding: Finding) => void;
  onRetry: () => void;
}

function routesLit({ chart }: Drawing, tab: Tab, id: string | undefined): number[] {
  if (tab === 'Trains')
    return chart.bookedPaths[chart.timetable.workings.findIndex((it) => it.id === id)] ?? [];

  return tab === 'Routes' ? chart.routes.flatMap((route, index) => (route.id === id ? index : [])) : [];
}

export function PreviewPane({ files, checked, outline, chosen, onChoose, onGo, onRetry }: Props) {
  const [tab, setTab] = useState<Tab>('Problems');
  const [lit, setLit] = useState<string>();
  const { drawing, errors = [], warnings = [] } = checked ?? {};
  const counts: Partial<Record<Tab, number>> = {
    Problems: errors.length + warnings.length,
    Routes: drawing?.routes.length,
    Trains: drawing?.chart.timetable.workings.length,
  };

  // A large railway is too much to draw afresh at each keystroke.
  const picture = useMemo(() => {
    const flagsOf = (all: Finding[], severity: Flag['severity']) =>
      all.flatMap((finding) => {
        const thing = entryOnLine(outline, finding);

        return thing ? { thing, finding, severity } : [];
      });
    const flags = [...flagsOf(warnings, 'warning'), ...flagsOf(errors, 'error')];

    return (
      drawing && (
        <WorkshopDiagram
          {...{ drawing, flags, chosen, onChoose }}
          lit={routesLit(drawing, tab, lit)}
          onFlag={onGo}
        />
      )
    );
  }, [checked, tab, lit, chosen?.kind, chosen?.id]);

  return (
    <div class="workshop-preview">
      <div class="workshop-picture" data-outdated={checked?.outdated}>
        {picture ?? (
          <p class="note">{checked ? 'The railway is drawn here once its map has no errors.' : 'Drawing…'}</p>
        )}
        {picture && checked?.outdated && <p class="workshop-outdated">As it was last drawn</p>}
      </div>
      <div class="workshop-tabs" role="group" aria-label="Reports">
        {TABS.map((each) => (
          <button key={each} aria-pressed={each === tab} onClick={() => setTab(each)}>
            {each}{' '}
            {!!counts[each] && (
              <small data-bad={each === 'Problems' && errors.length > 0}>{counts[each]}</small>
            )}
          </button>
        ))}
      </div>
      <section class="workshop-report" aria-label={tab} tabIndex={0}>
        {checked?.trouble && (
          <p class="trouble" role="alert">
            {checked.trouble}{' '}
            <button class="btn" onClick={onRetry}>
              Try again
            </button>
          </p>
        )}
        {tab === 'Problems' && checked && !checked.trouble && (
          <ProblemList checked={checked} onGo={onGo} onGuide={() => setTab('Guide')} />
        )}
        {tab === 'Routes' && drawing && <RouteList drawing={drawing} lit={lit} onLight={setLit} />}
        {tab === 'Trains' && drawing && <TrainList drawing={drawing} lit={lit} onLight={setLit} />}
        {tab === 'Guide' && <Guide />}
        <div hidden={tab !== 'Verify'}>
          <Verify files={files} ready={checked?.outdated === false} />
        </div>
      </section>
    </div>
  );
}
