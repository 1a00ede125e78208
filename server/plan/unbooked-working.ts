import { NONE } from '../../shared/layout.ts';
import type { Call, Working } from '../../shared/timetable.ts';

const NOWHERE: Call = {
  place: { kind: 'edge', index: 0 },
  platform: NONE,
  line: NONE,
  stops: false,
  arrive: null,
  depart: 0,
};

/** Every train needs a working. This one, of the first stock, makes no stops wherever its train is put down. */
export const unbookedWorking = (id: string): Working => ({
  id,
  headcode: id,
  stock: 0,
  calls: [NOWHERE, NOWHERE],
  forms: [],
  formedFrom: [],
});
