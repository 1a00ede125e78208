/** A semaphore as a plan shows it: its post laid flat the way that trains go, and its arm out to the driver's left. */

/** Tiles along from the foot of the symbol, and out from its middle away from the line. */
export const ARM = { post: -0.3, top: 1.35, from: 0.9, to: 1.2, tip: 0.42, notch: 0.16 };

/** Each corner is along, then out. */
export function armOutline(fishtailed: boolean): [number, number][] {
  const { post, from, to, tip, notch } = ARM;

  return [
    [from, post],
    [from, tip],
    [(from + to) / 2, fishtailed ? tip - notch : tip],
    [to, tip],
    [to, post],
  ];
}
