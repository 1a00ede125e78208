/** Small TS2 simulations, drawn item by item. */

const aspect = (where: number, speed: number) => ({ actions: [[where, speed]] });
const state = (aspectName: string, ...next: string[]) => ({
  aspectName,
  conditions: next.length > 0 ? { NEXT_SIGNAL_ASPECTS: next } : {},
});

/** Of no real country. */
const LIBRARY = {
  signalAspects: {
    STOP: aspect(1, 0),
    WARN: aspect(2, 0),
    EASE: aspect(0, 999),
    GO: aspect(0, 999),
    CREEP: aspect(0, 8),
  },
  signalTypes: {
    BUFFER: { states: [state('STOP')] },
    THREE: { states: [state('GO', 'GO', 'WARN'), state('WARN', 'STOP'), state('STOP')] },
    FOUR: {
      states: [state('GO', 'GO', 'EASE'), state('EASE', 'WARN'), state('WARN', 'STOP'), state('STOP')],
    },
    FAR: { states: [state('WARN', 'STOP'), state('GO')] },
    DWARF: { states: [state('CREEP'), state('STOP')] },
  },
};

const PORTS = {
  toe: 'previousTiId',
  normal: 'nextTiId',
  reverse: 'reverseTiId',
  back: 'previousTiId',
  on: 'nextTiId',
};

export class Sketch {
  readonly file = {
    options: { title: 'Sketch', currentTime: '06:00:00', defaultMaxSpeed: 25 },
    signalLibrary: LIBRARY,
    trackItems: {},
    routes: {},
    services: {},
    trains: [],
    trainTypes: {
      U: {
        description: 'Unit',
        length: 100,
        maxSpeed: 30,
        stdAccel: 0.6,
        stdBraking: 0.5,
        emergBraking: 1.5,
      },
    },
  };

  item(tiId: string, __type__: string, keys: object) {
    this.file.trackItems[tiId] = { __type__, tiId, name: tiId, ...keys };

    return this;
  }

  end(id: string, x: number, y: number) {
    return this.item(id, 'EndItem', { x, y });
  }

  /** `way` is 1 for trains going right, and -1 for left. */
  signal(id: string, x: number, y: number, way: number, signalType = 'THREE') {
    return this.item(id, 'SignalItem', { x: x - 10 * way, y, reverse: way < 0, signalType });
  }

  /** `way` is where its legs lie, and `side` is 1 when the reverse one goes down. */
  points(id: string, x: number, y: number, way: number, side: number) {
    return this.item(id, 'PointsItem', {
      x,
      y,
      xf: -5 * way,
      yf: 0,
      xn: 5 * way,
      yn: 0,
      xr: 5 * way,
      yr: 5 * side,
    });
  }

  /** Each end is `item.port`, or an item that has only one. */
  line(id: string, from: string, to: string, realLength: number, keys: object = {}) {
    const [first, last] = [from, to].map((end) => {
      const [name, port = 'back'] = end.split('.');
      const item = this.file.trackItems[name];
      const arm = { toe: 'f', normal: 'n', reverse: 'r' }[port];
      const front = port === 'on' ? (item.reverse ? -10 : 10) : 0;

      item[PORTS[port]] = id;
      return { name, x: item.x + (item[`x${arm}`] ?? front), y: item.y + (item[`y${arm}`] ?? 0) };
    });

    return this.item(id, 'LineItem', {
      previousTiId: first.name,
      nextTiId: last.name,
      x: first.x,
      y: first.y,
      xf: last.x,
      yf: last.y,
      realLength,
      ...keys,
    });
  }

  route(beginSignal: string, endSignal: string, ...reversed: string[]) {
    const directions = Object.fromEntries(reversed.map((id) => [id, 1]));
    this.file.routes[`${beginSignal}-${endSignal}`] = { beginSignal, endSignal, directions, initialState: 0 };

    return this;
  }

  /** Each call is `PLACE TRACK TIME`, with `pass` after it for no stop. */
  service(code: string, calls: string[], next?: string) {
    const lines = calls.map((call) => {
      const [placeCode, trackCode, time, pass] = call.split(' ');

      return {
        placeCode,
        trackCode,
        mustStop: !pass,
        scheduledArrivalTime: '',
        scheduledDepartureTime: time,
      };
    });

    this.file.services[code] = {
      lines,
      postActions: next ? [{ actionCode: 'SET_SERVICE', actionParam: next }, { actionCode: 'REVERSE' }] : [],
    };

    return this;
  }

  train(serviceCode: string, appearTime: string, trackItem: string, previousTI: string) {
    this.file.trains.push({
      serviceCode,
      trainTypeCode: 'U',
      appearTime,
      trainHead: { trackItem, previousTI },
    });

    return this;
  }

  get bytes() {
    return new TextEncoder().encode(JSON.stringify(this.file));
  }
}

const at = (placeCode: string, trackCode: string) => ({ placeCode, trackCode });

/** A double line from the west, with a scissors crossover before two terminal platforms. */
export const terminus = () =>
  new Sketch()
    .item('town', 'Place', { placeCode: 'TWN', name: 'SEATOWN' })
    .item('far', 'Place', { placeCode: 'FAR', name: 'Farby' })
    .end('in', 0, 0)
    .end('out', 0, 25)
    .signal('A', 100, 0, 1)
    .signal('H', 200, 0, 1)
    .signal('X', 150, 25, -1)
    .points('p1', 250, 0, 1, 1)
    .points('p2', 275, 25, -1, -1)
    .points('p3', 250, 25, 1, -1)
    .points('p4', 275, 0, -1, 1)
    .signal('S1', 300, 0, -1)
    .signal('S2', 300, 25, -1)
    .signal('B1', 450, 0, 1, 'BUFFER')
    .signal('B2', 450, 25, 1, 'BUFFER')
    .line('a', 'in', 'A.back', 900, at('FAR', 'UP'))
    .line('b', 'A.on', 'H.back', 900)
    .line('c', 'H.on', 'p1.toe', 60)
    .line('d', 'p1.normal', 'p4.normal', 40)
    .line('e', 'p4.toe', 'S1.on', 20)
    .line('f', 'S1.back', 'B1.back', 200, { ...at('TWN', '1'), maxSpeed: 8.33 })
    .line('g', 'X.on', 'out', 1400, at('FAR', 'DN'))
    .line('h', 'p3.toe', 'X.back', 460)
    .line('i', 'p3.normal', 'p2.normal', 40)
    .line('j', 'S2.on', 'p2.toe', 20)
    .line('k', 'S2.back', 'B2.back', 105, at('TWN', '2'))
    .line('x', 'p1.reverse', 'p2.reverse', 50, { conflictTiId: 'y' })
    .line('y', 'p4.reverse', 'p3.reverse', 50, { conflictTiId: 'x' })
    .route('H', 'B1')
    .route('H', 'B2', 'p1', 'p2')
    .route('S1', 'X', 'p4', 'p3')
    .route('S2', 'X')
    .service('1A01', ['FAR UP 06:00:00 pass', 'TWN 2 06:04:00'], '1B01')
    .service('1B01', ['TWN 2 06:10:00', 'FAR DN 06:13:00 pass'])
    .service('1A02', ['FAR UP 06:08:00 pass', 'TWN 1 06:12:00'], '1B02')
    .service('1B02', ['TWN 1 06:16:00', 'FAR DN 06:19:00 pass'])
    .train('1A01', '06:00:00', 'a', 'in')
    .train('1A02', '06:08:00', 'a', 'in');
