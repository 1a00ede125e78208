/** A game's posts and players, as plain data for the shell to show. */

import type { Chart } from '../../shared/chart.ts';
import { otherBoxesOf, type PlayerState } from '../../shared/game-state.ts';
import type { WorkingIndication } from '../../shared/observed.ts';
import type { Post } from '../../shared/posts.ts';
import { placeName, type Working } from '../../shared/timetable.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import type { LiveSession } from '../net/live-session.ts';
import { someNames } from './wording.ts';

export interface Holder {
  name: string;
  isMe: boolean;
  /** A robot is covering until they come back. */
  away: boolean;
}

export interface PostOnOffer {
  post: Post;
  title: string;
  /** Undefined when a robot has it, and anyone may take it. */
  holder: Holder | undefined;
  /** Someone else has it. That does not keep out a spectator, who only looks. */
  closed: boolean;
}

export interface TrainOnOffer extends PostOnOffer {
  journey: string;
  stock: string;
  progress: string;
  /** The exit whose berth it is in, or NONE. */
  berth: number;
}

export const timeAt = (chart: Chart, tick: number): number => chart.timetable.start + tick * TICK_SECONDS;

/** The one that they are at comes first. */
export function postsHeldBy({ layout }: Chart, player: PlayerState): Post[] {
  if (player.postKind === '') return [];

  const others = otherBoxesOf(player).flatMap((box) => layout.boxes[box] ?? []);

  return [
    { kind: player.postKind, id: player.postId },
    ...others.map(({ id }): Post => ({ kind: 'box', id })),
  ];
}

export const holds = (chart: Chart, player: PlayerState, { kind, id }: Post): boolean =>
  postsHeldBy(chart, player).some((post) => post.kind === kind && post.id === id);

export const nameOfPost = (session: LiveSession, { kind, id }: Post): string =>
  kind === 'train' ? headcodeOf(session, id) : session.chart.layout.boxes.find((box) => box.id === id)!.name;

function holderOf(session: LiveSession, post: Post): Holder | undefined {
  const player = [...session.state.players.values()].find(
    (each) => each.keepsPost && holds(session.chart, each, post),
  );

  return player && { name: player.name, isMe: player === session.me, away: !player.connected };
}

function offerOf(session: LiveSession, post: Post, title: string): PostOnOffer {
  const holder = holderOf(session, post);

  return { post, title, holder, closed: holder?.isMe === false && !session.me.spectator };
}

export function boxesOf(session: LiveSession): PostOnOffer[] {
  return session.chart.layout.boxes.map(({ id, name }) => offerOf(session, { kind: 'box', id }, name));
}

/** The newest first, since it has the most of its journey left. */
export function trainsOf(session: LiveSession): TrainOnOffer[] {
  const { chart, state } = session;

  return [...state.workings]
    .flatMap((indication, index) => {
      if (indication.status !== 'running') return [];

      const working = chart.timetable.workings[index];
      const post: Post = { kind: 'train', id: indication.train };

      return {
        ...offerOf(session, post, working.headcode),
        journey: journeyOf(chart, working),
        stock: chart.timetable.stock[working.stock].name,
        progress: progressOf(chart, working, indication),
        berth: indication.berth,
      };
    })
    .reverse();
}

export function nextDue({ chart, state }: LiveSession) {
  const working = chart.timetable.workings.find((_, index) =>
    ['due', 'waiting'].includes(state.workings[index].status),
  );

  return (
    working && {
      headcode: working.headcode,
      journey: journeyOf(chart, working),
      time: working.calls[0].depart ?? 0,
    }
  );
}

export function headcodeOf({ chart, state }: LiveSession, train: string): string {
  const working = [...state.workings].findLastIndex((indication) => indication.train === train);

  return chart.timetable.workings[working]?.headcode ?? train;
}

/** Such as "Driving 1A23". */
export function dutyOf(session: LiveSession, player: PlayerState): string {
  const names = postsHeldBy(session.chart, player).map((post) => nameOfPost(session, post));
  if (names.length === 0) return player.spectator ? 'Spectator' : 'Watching';

  return `${player.postKind === 'box' ? 'Signalling' : 'Driving'} ${someNames(names)}`;
}

export function journeyOf(chart: Chart, { calls }: Working): string {
  return `${placeName(chart.layout, calls[0])} to ${placeName(chart.layout, calls[calls.length - 1])}`;
}

function progressOf(chart: Chart, { calls }: Working, { call, late }: WorkingIndication): string {
  const stop = calls.slice(call).find((each) => each.stops);
  const minutes = Math.trunc(Math.abs(late) / 60);
  const timekeeping = minutes === 0 ? 'on time' : `${minutes} min ${late > 0 ? 'late' : 'early'}`;

  return `${stop ? `Calls at ${placeName(chart.layout, stop)}` : 'No more stops'}, ${timekeeping}`;
}
