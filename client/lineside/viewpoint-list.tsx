/** Every viewpoint by name, for when the diagram is too fine to tap or too long to tab through. */

import { useMemo } from 'preact/hooks';
import type { Layout } from '../../shared/layout.ts';
import type { TrainOnPlan } from './survey.ts';
import { keyOf, nameOf, standsOf, WHOLE_RAILWAY, type Stand, type Viewpoint } from './viewpoint.ts';

interface Props {
  layout: Layout;
  trains: TrainOnPlan[];
  viewpoint: Viewpoint;
  onGo: (viewpoint: Viewpoint) => void;
}

export function ViewpointList({ layout, trains, viewpoint, onGo }: Props) {
  const stands = useMemo(() => standsOf(layout), [layout]);
  const standing = (kind: Stand['kind']) =>
    stands.filter((stand) => stand.kind === kind).map((there) => ({ there, name: nameOf(layout, there) }));
  const groups: Record<string, { there: Viewpoint; name: string }[]> = {
    Follow: trains.map(({ id, headcode }) => ({ there: { kind: 'train', id }, name: headcode })),
    'Stand on': standing('platform'),
    'Stand by': standing('box'),
    'Level crossings': standing('crossing'),
    'Stand at': standing('signal'),
  };

  function choose(key: string) {
    const choices = Object.values(groups).flat();

    onGo(choices.find(({ there }) => keyOf(there) === key)?.there ?? WHOLE_RAILWAY);
  }

  return (
    <select
      class="btn"
      aria-label="Viewpoint"
      value={keyOf(viewpoint)}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      <option value={keyOf(WHOLE_RAILWAY)}>Go to…</option>
      {Object.entries(groups)
        .filter(([, choices]) => choices.length > 0)
        .map(([label, choices]) => (
          <optgroup key={label} label={label}>
            {choices.map(({ there, name }) => (
              <option key={keyOf(there)} value={keyOf(there)}>
                {name}
              </option>
            ))}
          </optgroup>
        ))}
    </select>
  );
}
