/** The server's HTTP routes. Each rejects with an `ApiError` whose message a player can be shown. */

import type { Chart } from '../../shared/chart.ts';
import type { GameCard, NewGame, RailwayCard, Seat, SeatRequest } from '../../shared/protocol.ts';

const PATIENCE_MS = 30_000;
const NO_ANSWER = 'The server cannot be reached. Check your connection, and that it is still running.';

export class ApiError extends Error {
  /** The status is undefined when there was no answer. */
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

export class Api {
  constructor(readonly origin: string) {}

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
    return this.call('games', wanted);
  }

  seat(code: string, request: SeatRequest): Promise<Seat> {
    return this.call(`games/${encodeURIComponent(code)}/seats`, request);
  }

  private async call<Answer>(route: string, body?: object): Promise<Answer> {
    const posting = body && {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    };
    const response = await fetch(`${this.origin}/api/${route}`, {
      ...posting,
      signal: AbortSignal.timeout(PATIENCE_MS),
    }).catch(() => undefined);
    const answer = (await response?.json().catch(() => undefined)) as
      (Answer & { error?: string }) | undefined;

    if (!response || !answer) throw new ApiError(NO_ANSWER);
    if (!response.ok) throw new ApiError(answer.error ?? NO_ANSWER, response.status);

    return answer;
  }
}
