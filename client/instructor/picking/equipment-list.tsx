/** All that the diagram offers, and what it cannot show, as a list that a keyboard can work. */

import type { Chart } from '../../../shared/chart.ts';
import type { Equipment } from '../../../shared/faults.ts';
import { keyOf, titleOf, type Picked } from './picked.ts';

interface Props {
  chart: Chart;
  trains: { id: string; name: string }[];
  picked: Picked | undefined;
  onPick: (picked: Picked) => void;
}

const valueOf = ({ equipment, spot }: Picked): string =>
  equipment ? keyOf(equipment) : `line ${spot?.line}`;

export function EquipmentList({ chart, trains, picked, onPick }: Props) {
  const { layout, sections } = chart;
  const entry = (each: Picked, name = titleOf(chart, each)) => ({ picked: each, name });
  const all = (kind: Exclude<Equipment['kind'], 'mains'>, things: { id: string }[]) =>
    things
      .toSorted((one, other) => one.id.localeCompare(other.id, 'en', { numeric: true }))
      .map(({ id }) => entry({ equipment: { kind, id } }));
  const groups = Object.entries({
    Power: [entry({ equipment: { kind: 'mains' } })],
    Trains: trains.map(({ id, name }) => entry({ equipment: { kind: 'train', id } }, name)),
    'Block sections': all('section', sections),
    'Remote interlockings': all('remote', layout.remotes),
    'Level crossings': all('crossing', layout.crossings),
    Lines: layout.lines.map(({ id, from, to }) =>
      entry({ spot: { line: id, at: Math.round((from + to) / 2) } }),
    ),
    Signals: all('signal', layout.signals),
    Points: all('points', layout.points),
    Tracks: all('track', layout.tracks),
  }).filter(([, entries]) => entries.length > 0);
  const find = (value: string | undefined) =>
    groups.flatMap(([, entries]) => entries).find((each) => valueOf(each.picked) === value)?.picked;
  const shown = find(picked && valueOf(picked));

  return (
    <select
      class="text-field"
      aria-label="Equipment"
      value={shown ? valueOf(shown) : ''}
      onChange={({ currentTarget }) => onPick(find(currentTarget.value)!)}
    >
      <option value="" disabled>
        Click the diagram, or choose here
      </option>
      {groups.map(([label, entries]) => (
        <optgroup key={label} label={label}>
          {entries.map((each) => (
            <option key={valueOf(each.picked)} value={valueOf(each.picked)}>
              {each.name}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
