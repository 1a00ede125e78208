/** One served game that runs for seven simulated days, beside its own first day. */

import { Api } from '../../client/net/api.ts';
import { Line } from '../../client/net/line.ts';
import { TOP_SPEED } from '../../shared/protocol.ts';
import { Onlooker } from './onlooker.ts';
import { report } from './report.ts';
import { script, withServer, type Served } from './served.ts';

export const DAYS = 7;
const HOUR = 3600;

export interface Held {
  /** Bytes of heap and buffers, after a full collection. */
  live: number;
  resident: number;
  /** Workings, so far. */
  finished: number;
  recording: boolean;
}

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

async function measure(server: Served): Promise<void> {
  const { url } = server;
  const api = new Api(url);
  const { code } = await api.createGame({});
  const host = await Line.open(url, await api.seat(code, {}));
  const days: Held[] = [];

  await host.request('clock', { speed: TOP_SPEED });

  while (days.length < DAYS) {
    const hours: Held[] = [];

    // Each hour has a new spectator, and something said.
    while (hours.length < 24) {
      const visitor = await Onlooker.join(url, (await api.seat(code, { spectator: true })).reservation);

      await host.request('chat', { text: `It is hour ${hours.length + 1} of day ${days.length + 1}.` });
      hours.push(await server.ask<Held>(HOUR));
      visitor.leave();
    }

    const most = (figure: 'live' | 'resident') => Math.max(...hours.map((hour) => hour[figure]));
    const day = { ...hours.at(-1)!, live: most('live'), resident: most('resident') };

    days.push(day);
    console.log(
      `Day ${days.length}: ${megabytes(day.live)} alive, ${megabytes(day.resident)} resident, ` +
        `${day.finished} workings completed${day.recording ? '' : ', and the recording is full'}`,
    );
  }
  host.leave();

  const [first, last] = [days[0], days.at(-1)!];
  if (last.finished < 0.99 * DAYS * first.finished) throw new Error('The trains did not keep running.');

  console.log();
  for (const [what, figure, target] of [
    ['Growth in a week, alive', 'live', 5],
    ['Growth in a week, resident', 'resident', 10],
  ] as const) {
    const most = Math.max(...days.map((day) => day[figure]));
    const note = `${megabytes(most)} at most, against ${megabytes(first[figure])} on the first day`;

    report(what, 100 * (most / first[figure] - 1), '%', target, note);
  }
}

export const benchWeek = (): Promise<void> => withServer(script('week-server.ts'), measure);
