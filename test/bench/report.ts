/** Prints a figure beside its target, and fails the run if it misses. */
export function report(what: string, figure: number, unit: string, target: number, note: string): void {
  const met = figure < target;
  const columns = [
    what.padEnd(28),
    `${figure.toFixed(2)} ${unit}`.padStart(9),
    `target under ${target} ${unit}`.padEnd(19),
  ];

  console.log([...columns, met ? 'met   ' : 'MISSED', note].join('  '));
  if (!met) process.exitCode = 1;
}
