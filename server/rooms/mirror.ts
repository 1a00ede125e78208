/** Copies what can be observed of a game into the state that clients are sent. */

import * as states from '../../shared/game-state.ts';
import type { Layout } from '../../shared/layout.ts';
import * as inBox from '../game/box-observation.ts';
import { crossingIndications, laneSights } from '../game/crossing-observation.ts';
import type { Game } from '../game/game.ts';
import * as observe from '../game/observation.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { copyList, entryOf, keepOnly } from './copying.ts';
import { wouldStray } from './reckoning.ts';
import { keepsPlace, type Player } from './roster.ts';
import type { Secrecy } from './secrecy.ts';

export class Mirror {
  private revision: number | undefined;
  private tick: number | undefined;
  private registered: number | undefined;
  private delayed: number | undefined;
  private secrets: Secrecy | undefined;

  constructor(
    private readonly state: states.GameState,
    private readonly game: Game,
    private readonly map: RailwayMap,
  ) {}

  /** What is secret never enters the state, so no client can be sent it by mistake. */
  copyRailway(secrets?: Secrecy): void {
    const { state, game } = this;
    const { tick, revision } = game.railway.state;

    if (secrets !== this.secrets) this.tick = this.registered = undefined;
    this.secrets = secrets;

    if (revision !== this.revision) this.copyEquipment(this.map.layout);
    if (revision !== this.revision || tick !== this.tick) this.copyFrames();
    if (tick !== this.tick) this.copyTraffic();
    if (!game.director && game.delays.revision !== this.delayed) this.copyDelays();

    this.revision = revision;
    this.tick = state.tick = tick;
    state.finished = game.finished;
    state.assign(game.railway.state.weather);
  }

  copyPlayers(players: readonly Player[]): void {
    const ids = players.map((player) => player.id);

    keepOnly(this.state.players, ids);

    for (const player of players) {
      // Field by field, so that a key can never be copied by accident.
      entryOf(this.state.players, player.id, states.PlayerState).assign({
        name: player.name,
        host: player.host,
        spectator: player.spectator,
        muted: player.muted ?? false,
        connected: player.connected,
        keepsPost: keepsPlace(player),
        postKind: player.post?.kind ?? '',
        postId: player.post?.id ?? '',
        otherBoxes: player.others.map(({ id }) => this.game.railway.wiring.ids.box.get(id)).join(),
        drove: player.drove,
      });
    }
  }

  private copyEquipment({ tracks, signals, points }: Layout): void {
    const { state, game } = this;

    copyList(state.tracks, this.each(tracks, observe.trackIndication), states.TrackState);
    copyList(state.slots, game.railway.state.slots, states.SlotState);
    copyList(state.segments, observe.segmentIndications(game), states.SegmentState);
    copyList(state.signals, this.each(signals, observe.signalIndication), states.SignalState);
    copyList(state.points, this.each(points, observe.pointsIndication), states.PointsState);
    copyList(state.remotes, game.railway.state.remotes, states.RemoteState);

    this.each(signals, observe.signalSight).forEach((sight, signal) =>
      entryOf(state.signalSights, String(signal), states.SignalSightState).assign(sight),
    );
    this.each(points, observe.pointsSight).forEach((sight, index) =>
      entryOf(state.pointsSights, String(index), states.PointsSightState).assign(sight),
    );
  }

  private copyDelays(): void {
    const { revision, state } = this.game.delays;

    this.delayed = revision;
    copyList(this.state.delays, state.totals, states.DelayState);
  }

  private copyFrames(): void {
    const { state, game, secrets } = this;
    const { layout, tables } = this.map;
    const { registered } = game.railway.state;
    const boxes = this.each(layout.boxes, inBox.boxIndication).map((box) => secrets?.box(box) ?? box);
    const shelves = this.each(tables.sectionEnds, inBox.sectionEndIndication).map(
      (shelf, end) => secrets?.sectionEnd(shelf, end) ?? shelf,
    );

    copyList(state.levers, this.each(tables.levers, inBox.leverIndication), states.LeverState);
    copyList(state.sectionEnds, shelves, states.SectionEndState);
    copyList(state.boxes, boxes, states.BoxState);
    if (registered === this.registered) return;

    const lines = inBox.registerEntries(game).filter(([, { box }]) => secrets?.isTheirs(box) ?? true);
    const entries = new Map(lines.map(([serial, entry]) => [String(serial), entry]));

    this.registered = registered;
    keepOnly(state.register, [...entries.keys()]);
    for (const [key, entry] of entries) entryOf(state.register, key, states.RegisterEntryState).assign(entry);
  }

  private copyTraffic(): void {
    const { state, game, secrets } = this;
    const { hazards } = game.railway.state;
    const trains = game.trainIds();
    const alarms = observe.alarmIndications(game);
    const jobs = observe.jobIndications(game);
    const workings = this.each(this.map.timetable.workings, observe.workingIndication).map(
      (working) => secrets?.working(working) ?? working,
    );

    copyList(state.berths, observe.berthIndications(game), states.BerthState);
    copyList(state.alarms, secrets?.atTheirBoxes(alarms) ?? alarms, states.AlarmState);
    copyList(state.hazards, secrets?.hazards(hazards) ?? hazards, states.HazardState);
    copyList(state.jobs, secrets?.atTheirBoxes(jobs) ?? jobs, states.JobState);
    copyList(state.crossings, crossingIndications(game), states.CrossingState);
    copyList(state.lanes, laneSights(game), states.LaneState);
    copyList(state.workings, workings, states.WorkingState);

    keepOnly(state.trains, trains);
    keepOnly(state.desks, trains);
    for (const train of trains) this.copyTrain(train);
  }

  private copyTrain(train: string): void {
    const truth = observe.trainSight(this.game, train);
    const reported = entryOf(this.state.trains, train, states.TrainSightState);
    const { working, stock, parts, doorsOpen, horn, wrecked, share, loose, tailLamp, hotBox } = truth;

    reported.assign(
      wouldStray(reported, truth)
        ? truth
        : { working, stock, parts, doorsOpen, horn, wrecked, share, loose, tailLamp, hotBox },
    );
    entryOf(this.state.desks, train, states.DeskSightState).assign(observe.deskSight(this.game, train));
  }

  private each<Plain>(things: readonly unknown[], look: (game: Game, index: number) => Plain): Plain[] {
    return things.map((_, index) => look(this.game, index));
  }
}
