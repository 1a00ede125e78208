/** The shipped maps, compiled once for all the tests that a worker runs. */

import { loadRailways } from '../../server/http/railways.ts';

let loaded: ReturnType<typeof loadRailways>['maps'] | undefined;

export const shippedMaps = () => (loaded ??= loadRailways().maps);
export const shippedMap = (id: string) => shippedMaps().find((map) => map.id === id)!;

/** As rows for `test.each`. */
export const eachShipped = () => shippedMaps().map((map) => ({ id: map.id, map }));

/** Such a railway costs several times as much a minute, so `npm test` gives it less time and the soak the rest. */
export const isLarge = ({ layout }: { layout: { signals: unknown[] } }) => layout.signals.length > 200;
