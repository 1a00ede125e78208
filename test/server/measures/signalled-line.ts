const OVERLAP = 183;

/** The text of a map of one line with evenly spaced signals, S0 first, each with a joint at the end of its overlap. */
export function signalledLine({
  aspects = 3,
  spacing = 2039,
  count = 7,
  direction = 'right',
  type = 'auto',
  lead = 1000,
  tail = 1000,
  /** The signal that is the starter of a station, Halt. */
  starter = 2,
}) {
  const length = lead + (count - 1) * spacing + tail;
  const place = (along: number) => (direction === 'right' ? along : length - along);
  const span = (...ends: number[]) =>
    ends
      .map(place)
      .sort((a, b) => a - b)
      .join('..');
  const signals = Array.from({ length: count }, (_, index) => lead + index * spacing);
  const joints = [...new Set([0, ...signals.flatMap((at) => [at, Math.min(at + OVERLAP, length)]), length])];

  return `lineclear: 1
name: Plain
lines:
  main:
    span: 0..${length}
    direction: ${direction}
    speed: 60 mph
    tracks: { ${joints
      .slice(1)
      .map((to, index) => `T${index}: ${span(joints[index], to)}`)
      .join(', ')} }
edges: { West: [main@0], East: [main@${length}] }
signals:
${signals.map((at, index) => `  S${index}: { at: main@${place(at)}, type: ${type}, aspects: ${aspects} }`).join('\n')}
stations:
  Halt: { platforms: { 1: main@${span(signals[starter] - 270, signals[starter] - 10)} } }
`;
}
