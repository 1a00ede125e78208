/** The server's HTTP routes. Each rejects with an `ApiError` whose message a player can be shown. */

import type { Chart } from '../../shared/chart.ts';
import {
  TOKENS_HEADER,
  type Failure,
  type GameCard,
  type NewGame,
  type RailwayCard,
  type RecordingCard,
  type SaveCard,
  type Seat,
  type SeatRequest,
} from '../../shared/protocol.ts';
import { Origins } from './origins.ts';

const PATIENCE_MS = 30_000;
/** A game that starts late in its day is first run up to its time. */
const SETTING_UP_MS = 5 * 60_000;
const FILE_PATIENCE_MS = 10 * 60_000;
const NO_ANSWER = 'The server cannot be reached. Check your connection, and that it is still running.';

export class ApiError extends Error {
  /** The status is undefined when there was no answer. */
  constructor(
    message: string,
    readonly status?: number,
    readonly needs?: Failure['needs'],
  ) {
    super(message);
  }
}

/** For a server that has an operator's key. */
export interface Operator {
  key(): string | undefined;
  /** The key was missing or wrong for this route. Resolves to whether there is now another to try. */
  ask(route: string): Promise<boolean>;
}

export class Api {
  readonly origins: Origins;

  /** `tokens` are those that this browser holds, by which the server knows its games and recordings. */
  constructor(
    origin: string,
    private readonly tokens: () => string[] = () => [],
    private readonly operator?: Operator,
  ) {
    this.origins = new Origins(origin);
  }

  get origin(): string {
    return this.origins.current;
  }

  railways(): Promise<RailwayCard[]> {
    return this.call('railways');
  }

  chart(railway: string): Promise<Chart> {
    return this.call(`railways/${encodeURIComponent(railway)}`);
  }

  games(): Promise<GameCard[]> {
    return this.call('games');
  }

  createGame(wanted: NewGame): Promise<{ code: string }> {
    return this.call('games', wanted, wanted.from === undefined ? PATIENCE_MS : SETTING_UP_MS);
  }

  seat(code: string, request: SeatRequest): Promise<Seat> {
    return this.call(`games/${encodeURIComponent(code)}/seats`, request);
  }

  /** A game keeps the map that it began with, which may no longer be the railway's. */
  async chartOfGame(code: string, token?: string): Promise<Chart> {
    return answerOf(await this.send(`games/${encodeURIComponent(code)}/chart`, { token }));
  }

  saves(): Promise<SaveCard[]> {
    return this.call('saves');
  }

  recordings(): Promise<RecordingCard[]> {
    return this.call('recordings');
  }

  recording(id: string): Promise<RecordingCard> {
    return this.call(recordingRoute(id));
  }

  /** Of a game that is still going on, it is the recording so far. */
  async recordingFile(id: string): Promise<Uint8Array<ArrayBuffer>> {
    const response = await this.send(`${recordingRoute(id)}/file`, {}, FILE_PATIENCE_MS);

    return new Uint8Array(await response.arrayBuffer().catch(unanswered));
  }

  /** The token lets its holder delete the recording. */
  async upload(file: Blob): Promise<{ id: string; token: string }> {
    const posting = { method: 'POST', type: 'application/octet-stream', body: file };

    return answerOf(await this.send('recordings', posting, FILE_PATIENCE_MS));
  }

  async deleteRecording(id: string): Promise<void> {
    await this.send(recordingRoute(id), { method: 'DELETE' });
  }

  /** Starts a new game, paused, from a moment of a recorded one. */
  takeOver(id: string, tick: number): Promise<{ code: string }> {
    return this.call(`${recordingRoute(id)}/games`, { tick });
  }

  createScreening(id: string): Promise<{ code: string }> {
    return this.call(`${recordingRoute(id)}/screenings`, {});
  }

  screeningSeat(id: string, code: string, request: { name?: string }): Promise<Pick<Seat, 'reservation'>> {
    return this.call(`${recordingRoute(id)}/screenings/${encodeURIComponent(code)}/seats`, request);
  }

  /** A GET; or, with a body, a POST. */
  async call<Answer>(route: string, body?: object, patienceMs = PATIENCE_MS): Promise<Answer> {
    const posting = body && { method: 'POST', type: 'application/json', body: JSON.stringify(body) };

    return answerOf(await this.send(route, posting ?? {}, patienceMs));
  }

  async send(route: string, sending: Sending, patienceMs = PATIENCE_MS): Promise<Response> {
    try {
      return await this.sendOnce(route, sending, patienceMs);
    } catch (error) {
      const needsKey = error instanceof ApiError && error.needs === 'operator-key';
      if (!needsKey || !(await this.operator?.ask(route))) throw error;

      return this.send(route, sending, patienceMs);
    }
  }

  private async sendOnce(route: string, { method, type, body, token, signal }: Sending, patienceMs: number) {
    const key = method === 'POST' ? this.operator?.key() : undefined;
    const { origin, origins } = this;
    const response = await fetch(`${origin}/api/${route}`, {
      method,
      body,
      headers: {
        [TOKENS_HEADER]: token ?? this.tokens().join(),
        ...(key && { authorization: `Bearer ${key}` }),
        ...(type && { 'content-type': type }),
      },
      signal: AbortSignal.any([AbortSignal.timeout(patienceMs), ...(signal ? [signal] : [])]),
    }).catch(() => {
      // The caller gave up, which is no fault of the server's.
      signal?.throwIfAborted();
      origins.giveUpOn(origin);

      return unanswered();
    });

    origins.learnFrom(response);
    if (response.ok) return response;

    const { error, needs } = await answerOf<Partial<Failure>>(response);

    throw new ApiError(error ?? NO_ANSWER, response.status, needs);
  }
}

interface Sending {
  /** It is shown in place of the browser's own. */
  token?: string;
  method?: string;
  type?: string;
  body?: string | Blob;
  signal?: AbortSignal;
}

const recordingRoute = (id: string): string => `recordings/${encodeURIComponent(id)}`;

const answerOf = <Answer>(response: Response) => response.json().catch(unanswered) as Promise<Answer>;

function unanswered(): never {
  throw new ApiError(NO_ANSWER);
}
