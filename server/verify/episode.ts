/** One short game of random play. Its seed decides the traffic, the commands and all else, so it can be played again. */

import type { RouteClass } from '../../shared/chart.ts';
import type { Command } from '../../shared/commands.ts';
import { NONE } from '../../shared/layout.ts';
import { seconds } from '../../shared/units.ts';
import { Game } from '../game/game.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Finding } from '../safety/findings.ts';
import { countBlockWork, countCommand, noBlockWork, type BlockWork } from './block-work.ts';
import { Dice } from './dice.ts';
import { RandomPlay } from './random-play.ts';
import { withTraffic } from './traffic.ts';

export const EPISODE_SECONDS = 3600;

/** In this share of episodes the robot signallers work too, and keep trains running at speed. */
const WITH_ROBOTS = 0.35;

/** The share of lever frames that have no robot even then. */
const LEFT_TO_CHANCE = 0.25;

export interface TimedCommand {
  /** The tick in which it is judged. */
  tick: number;
  command: Command;
}

export interface Episode {
  ticks: number;
  commands: TimedCommand[];
  /** It ends in the tick of the first. */
  violation: Finding | undefined;
  incidents: readonly Finding[];
  /** How many times a train went past a signal into a route of each class. */
  moves: Record<RouteClass, number>;
  blockWork: BlockWork;
}

export function openEpisode(map: RailwayMap, seed: number): { game: Game; play: RandomPlay } {
  const dice = new Dice(seed);
  const game = new Game(withTraffic(map, dice, EPISODE_SECONDS), dice.seed());
  const byPeople = !dice.chance(WITH_ROBOTS);

  // A robot signalman must also cope with a neighbour who keeps no rules.
  for (const { id, kind } of map.layout.boxes)
    game.setHeld({ kind: 'box', id }, byPeople || (kind === 'frame' && dice.chance(LEFT_TO_CHANCE)));

  return { game, play: new RandomPlay(game.railway, dice) };
}

export function playEpisode(map: RailwayMap, seed: number, ticks = seconds(EPISODE_SECONDS)): Episode {
  const { game, play } = openEpisode(map, seed);
  const { railway, monitor } = game;
  const commands: TimedCommand[] = [];
  const moves = { main: 0, warning: 0, 'call-on': 0, shunt: 0 };
  const blockWork = noBlockWork();
  const count = (command: Command) => countCommand(blockWork, command);

  game.overhearRobots = count;

  while (railway.state.tick < ticks && monitor.violations.length === 0) {
    for (const command of play.next()) {
      commands.push({ tick: railway.state.tick + 1, command });
      game.submit(command, count(command));
    }
    game.step();
    countMoves(game, moves);
    countBlockWork(blockWork, railway);
  }

  const [violation] = monitor.violations;

  return { ticks: railway.state.tick, commands, violation, incidents: monitor.incidents, moves, blockWork };
}

function countMoves({ railway }: Game, moves: Episode['moves']): void {
  const { tables, state, changed } = railway;

  for (let at = 0; at < changed.signals.size; at++) {
    const { route, passedAt } = state.signals[changed.signals.at(at)];
    if (passedAt === state.tick && route !== NONE) moves[tables.routes[route].class]++;
  }
}

/** Plays an episode with these commands in place of its own, as far as its first violation or the tick `until`. */
export function replayEpisode(map: RailwayMap, seed: number, commands: TimedCommand[], until: number): Game {
  const { game } = openEpisode(map, seed);
  const { railway, monitor } = game;

  for (let next = 0; railway.state.tick < until && monitor.violations.length === 0; game.step()) {
    while (commands[next]?.tick === railway.state.tick + 1) game.submit(commands[next++].command);
  }

  return game;
}
