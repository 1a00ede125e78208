import type { Chart } from '../../shared/chart.ts';
import type { LogEntry } from '../../shared/protocol.ts';
import { timeAt } from './posts.ts';
import { hoursAndMinutes } from './wording.ts';

const GRAVE: readonly LogEntry['kind'][] = ['spad', 'accident', 'incident', 'violation'];
const UNTOWARD: readonly LogEntry['kind'][] = ['train-misrouted', 'call-missed', 'alarm', 'override'];

export function toneOf({ kind }: LogEntry): 'chat' | 'grave' | 'untoward' | 'plain' {
  if (kind === 'chat') return 'chat';
  if (GRAVE.includes(kind)) return 'grave';

  return UNTOWARD.includes(kind) ? 'untoward' : 'plain';
}

export function LogLine({ chart, entry }: { chart: Chart; entry: LogEntry }) {
  return (
    <p class="log-line" data-tone={toneOf(entry)}>
      <time>{hoursAndMinutes(timeAt(chart, entry.tick))}</time>
      <span>
        {entry.from && <strong>{entry.from} </strong>}
        {entry.text}
      </span>
    </p>
  );
}
