import { clamp, mix } from './easing.ts';

export interface Span {
  from: number;
  to: number;
}

/** A quantity tabulated along the railway, and read off by interpolation. */
export class Profile {
  static readonly STEP = 10;

  readonly values: Float64Array;
  private readonly from: number;

  constructor(span: Span, valueAt: (position: number) => number) {
    this.from = Math.floor(span.from / Profile.STEP) * Profile.STEP;
    const length = Math.ceil((span.to - this.from) / Profile.STEP) + 2;
    this.values = Float64Array.from({ length }, (_, step) => valueAt(this.from + step * Profile.STEP));
  }

  at(position: number): number {
    const steps = clamp((position - this.from) / Profile.STEP, 0, this.values.length - 1);
    const step = Math.min(Math.floor(steps), this.values.length - 2);

    return mix(this.values[step], this.values[step + 1], steps - step);
  }

  /** Reads several of one span at once. Passing no fractions in or out spares the heap, corner after corner. */
  static readAll(profiles: Profile[], where: { position: number }, into: Float64Array): void {
    const { from, values } = profiles[0];
    const steps = Math.max(0, Math.min((where.position - from) / Profile.STEP, values.length - 1));
    const step = Math.min(Math.floor(steps), values.length - 2);

    for (let index = 0; index < profiles.length; index++) {
      const own = profiles[index].values;
      into[index] = own[step] + (own[step + 1] - own[step]) * (steps - step);
    }
  }
}

/** The running total of a rate per metre. */
export function integral(span: Span, rateAt: (position: number) => number): Profile {
  let total = 0;

  return new Profile(span, (position) => (total += rateAt(position - Profile.STEP / 2) * Profile.STEP));
}

export const overlaps = (first: Span, second: Span): boolean =>
  first.from < second.to && second.from < first.to;
export const holds = (span: Span, position: number): boolean => position >= span.from && position <= span.to;
export const middleOf = (span: Span): number => (span.from + span.to) / 2;

/** For sharing things out among stretches, so that one on a boundary is built once. */
export const owns = (stretch: Span, position: number): boolean =>
  position >= stretch.from && position < stretch.to;

/** The part of a span that lies in a stretch, cut at every multiple of `step` and at each of `cuts`. */
export function slices(span: Span, stretch: Span, step: number, cuts: number[] = []): Span[] {
  const from = Math.max(span.from, stretch.from);
  const to = Math.min(span.to, stretch.to);
  if (from >= to) return [];

  const marks = new Set([from, to, ...cuts.filter((cut) => cut > from && cut < to)]);
  for (const mark of multiples({ from, to }, step)) marks.add(mark);
  const sorted = [...marks].sort((first, second) => first - second);

  return sorted.slice(1).map((mark, index) => ({ from: sorted[index], to: mark }));
}

export function multiples(stretch: Span, step: number): number[] {
  const first = Math.ceil(stretch.from / step);

  return Array.from({ length: Math.ceil(stretch.to / step) - first }, (_, index) => (first + index) * step);
}
