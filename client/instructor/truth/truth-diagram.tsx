import { useMemo } from 'preact/hooks';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import { useSurvey } from '../../lineside/use-survey.ts';
import type { LiveSession } from '../../net/live-session.ts';
import { Traffic } from '../../scene/traffic.ts';
import type { Picked } from '../picking/picked.ts';
import { PickingDiagram } from '../picking/picking-diagram.tsx';
import { allHazards } from './hazards.ts';

interface Props {
  session: LiveSession;
  picked: Picked | undefined;
  onPick: (picked: Picked) => void;
}

/** Where the trains really are and what the signals really show, beside what the track circuits say. */
export function TruthDiagram({ session, picked, onPick }: Props) {
  const { chart, observed, truth } = session;
  const troubles = truth?.troubles ?? [];
  const diagram = useMemo(() => drawDiagram(chart.layout), [chart]);
  const traffic = useMemo(() => new Traffic(session), [session]);
  // It is taken several times a second, which keeps all the rest fresh too.
  const survey = useSurvey(session, traffic, diagram);

  return (
    <div class="truth">
      <PickingDiagram
        chart={chart}
        diagram={diagram}
        survey={{ ...survey, hazards: allHazards(chart.layout, survey.hazards, troubles) }}
        failed={troubles.map(({ equipment }) => equipment)}
        occupied={chart.layout.tracks
          .filter((_, track) => observed.tracks[track].occupied)
          .map(({ id }) => id)}
        picked={picked}
        onPick={onPick}
      />
      <ul class="truth-key" aria-label="Key">
        <li data-line="train">Train</li>
        <li data-line="occupied">Track shows occupied</li>
        <li data-line="route">Route set</li>
        <li data-line="restriction">Speed restriction</li>
        <li data-line="failed">Failed</li>
      </ul>
    </div>
  );
}
