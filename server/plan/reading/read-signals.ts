import type { Practice, Side, SignalType } from '../../../shared/layout.ts';
import type { PlanLine, PlanSignal } from '../plan.ts';
import type { Problems } from '../problems.ts';
import type { WrittenMap, WrittenSignal } from './map-format.ts';
import { atText, type Lines } from './read-lines.ts';
import { valuesIn } from './written.ts';

const USUAL_ASPECTS: Record<Practice, 2 | 3 | 4> = { british: 4, midland: 2, indian: 3 };

/** Fittings that only one type of signal can have. */
const FITTINGS = {
  'call-on': 'main',
  shunt: 'main',
  replacement: 'auto',
  'semi-automatic': 'main',
  yellow: 'shunt',
} as const satisfies Record<string, SignalType>;

export function readSignals(
  written: WrittenMap,
  practice: Practice,
  lines: Lines,
  problems: Problems,
): PlanSignal[] {
  const usualAspects = written.aspects?.value ?? USUAL_ASPECTS[practice];

  const signals = (written.signals ?? []).flatMap(({ source, key: id, item }): PlanSignal | [] => {
    const found = lines.locate(item.at, `Signal ${id}`);
    const facing = found && facingOf(id, item, found.line, problems);
    const type = item.type ? item.type.value : 'main';
    if (!found || !facing || !type) return [];

    const has = (fitting: keyof typeof FITTINGS): boolean => {
      if (!item[fitting]?.value) return false;
      if (type === FITTINGS[fitting]) return true;

      const fault = `"${fitting}" does nothing on signal ${id}, whose type is ${type}.`;
      problems.warn(source, fault, `Take it out, or write "type: ${FITTINGS[fitting]}".`);
      return false;
    };

    return {
      source,
      id,
      at: found.at,
      facing,
      type,
      aspects: item.aspects?.value ?? (type === 'main' || type === 'auto' ? usualAspects : 2),
      callOn: has('call-on'),
      shunt: has('shunt'),
      replacement: has('replacement'),
      semiAutomatic: has('semi-automatic'),
      yellow: has('yellow'),
      aws: item.aws?.value ?? true,
      ...(item.ways && { ways: item.ways.map(valuesIn) }),
    };
  });

  checkApart(signals, problems);

  return signals;
}

function facingOf(id: string, written: WrittenSignal, line: PlanLine, problems: Problems): Side | undefined {
  if (written.facing) return written.facing.value;
  if (line.direction !== 'both') return line.direction;

  const fault = `Signal ${id} is on the two-way line ${line.id}, and does not say which trains it is for.`;
  problems.error(written.source, fault, 'Add "facing: right" or "facing: left", the way that they travel.');
  return undefined;
}

function checkApart(signals: PlanSignal[], problems: Problems): void {
  const standing = new Map<string, string>();

  for (const { source, id, at, facing } of signals) {
    const spot = `${atText(at)}, facing ${facing}`;
    const other = standing.get(spot);

    if (other === undefined) standing.set(spot, id);
    else
      problems.error(
        source,
        `Signals ${other} and ${id} both stand at ${spot}.`,
        'Move one. For a subsidiary under a main signal, give the main one "shunt: true" or "call-on: true".',
      );
  }
}
