/** Copies what can be observed of a game into the state that clients are sent. */

import * as states from '../../shared/game-state.ts';
import type { Layout } from '../../shared/layout.ts';
import type { WorkingIndication } from '../../shared/observed.ts';
import * as inBox from '../game/box-observation.ts';
import { crossingIndications, laneSights } from '../game/crossing-observation.ts';
import type { Game } from '../game/game.ts';
import * as observe from '../game/observation.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Recorder } from '../recording/recorder.ts';
import { Copier } from './copying.ts';
import { wouldStray } from './reckoning.ts';
import { keepsPlace, type Roster } from './roster.ts';
import type { Secrecy } from './secrecy.ts';

export class Mirror {
  private revision: number | undefined;
  private tick: number | undefined;
  private registered: number | undefined;
  private delayed: number | undefined;
  private rostered: number | undefined;
  private secrets: Secrecy | undefined;
  private readonly dormant: observe.Dormancy[] = [];
  private readonly copier = new Copier();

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
    Object.assign(state, game.railway.state.weather);
  }

  copyPlayers({ players, revision }: Roster): void {
    if (revision === this.rostered) return;

    const ids = players.map((player) => player.id);

    this.rostered = revision;
    this.copier.keepOnly(this.state.players, ids);

    for (const player of players) {
      // Field by field, so that a key can never be copied by accident.
      const shown = {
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
      } as const;

      this.copier.entry(this.state.players, player.id, shown, states.PlayerState);
    }
  }

  /** The recorder is told where to look, which spares it reading all of the state again. */
  showTo(recorder: Recorder): void {
    this.copier.tellTouched((touched) => recorder.capture(this.state, touched));
  }

  private copyEquipment({ tracks, signals, points }: Layout): void {
    const { state, game } = this;

    this.copier.list(state.tracks, this.each(tracks, observe.trackIndication), states.TrackState);
    this.copier.list(state.berths, observe.berthIndications(game), states.BerthState);
    this.copier.list(state.slots, game.railway.state.slots, states.SlotState);
    this.copier.list(state.segments, observe.segmentIndications(game), states.SegmentState);
    this.copier.list(state.signals, this.each(signals, observe.signalIndication), states.SignalState);
    this.copier.list(state.points, this.each(points, observe.pointsIndication), states.PointsState);
    this.copier.list(state.remotes, game.railway.state.remotes, states.RemoteState);

    this.each(signals, observe.signalSight).forEach((sight, signal) =>
      this.copier.entry(state.signalSights, String(signal), sight, states.SignalSightState),
    );
    this.each(points, observe.pointsSight).forEach((sight, index) =>
      this.copier.entry(state.pointsSights, String(index), sight, states.PointsSightState),
    );
  }

  private copyDelays(): void {
    const { revision, state } = this.game.delays;

    this.delayed = revision;
    this.copier.list(this.state.delays, state.totals, states.DelayState);
  }

  private copyFrames(): void {
    const { state, game, secrets } = this;
    const { layout, tables } = this.map;
    const { registered } = game.railway.state;
    const boxes = this.each(layout.boxes, inBox.boxIndication).map((box) => secrets?.box(box) ?? box);
    const shelves = this.each(tables.sectionEnds, inBox.sectionEndIndication).map(
      (shelf, end) => secrets?.sectionEnd(shelf, end) ?? shelf,
    );

    this.copier.list(state.levers, this.each(tables.levers, inBox.leverIndication), states.LeverState);
    this.copier.list(state.sectionEnds, shelves, states.SectionEndState);
    this.copier.list(state.boxes, boxes, states.BoxState);
    if (registered === this.registered) return;

    const lines = inBox.registerEntries(game).filter(([, { box }]) => secrets?.isTheirs(box) ?? true);
    const entries = new Map(lines.map(([serial, entry]) => [String(serial), entry]));

    this.registered = registered;
    this.copier.keepOnly(state.register, [...entries.keys()]);
    for (const [key, entry] of entries)
      this.copier.entry(state.register, key, entry, states.RegisterEntryState);
  }

  private copyTraffic(): void {
    const { state, game, secrets } = this;
    const { hazards } = game.railway.state;
    const trains = game.trainIds();
    const alarms = observe.alarmIndications(game);
    const jobs = observe.jobIndications(game);
    const workings = this.lookAtWorkings();

    this.copier.list(state.alarms, secrets?.atTheirBoxes(alarms) ?? alarms, states.AlarmState);
    this.copier.list(state.hazards, secrets?.hazards(hazards) ?? hazards, states.HazardState);
    this.copier.list(state.jobs, secrets?.atTheirBoxes(jobs) ?? jobs, states.JobState);
    this.copier.list(state.crossings, crossingIndications(game), states.CrossingState);
    this.copier.list(state.lanes, laneSights(game), states.LaneState);
    this.copier.list(state.workings, workings, states.WorkingState);

    this.copier.keepOnly(state.trains, trains);
    this.copier.keepOnly(state.desks, trains);
    for (const train of trains) this.copyTrain(train);
  }

  /** Most of a day's workings are over or hours away. Those that are shown so already are left out. */
  private lookAtWorkings(): (WorkingIndication | undefined)[] {
    const { game, secrets, dormant } = this;

    return this.map.timetable.workings.map((_, index) => {
      const was = dormant[index];

      dormant[index] = observe.dormancyOf(game, index);
      if (was && was === dormant[index]) return undefined;

      const working = observe.workingIndication(game, index);

      return secrets?.working(working) ?? working;
    });
  }

  private copyTrain(train: string): void {
    const truth = observe.trainSight(this.game, train);
    const reported = this.state.trains.get(train);
    const { working, stock, parts, doorsOpen, horn, wrecked, share, loose, tailLamp, hotBox } = truth;
    const strays = !reported || wouldStray(reported, truth);
    const report = strays
      ? truth
      : { working, stock, parts, doorsOpen, horn, wrecked, share, loose, tailLamp, hotBox };

    this.copier.entry(this.state.trains, train, report, states.TrainSightState);
    this.copier.entry(this.state.desks, train, observe.deskSight(this.game, train), states.DeskSightState);
  }

  private each<Plain>(things: readonly unknown[], look: (game: Game, index: number) => Plain): Plain[] {
    return things.map((_, index) => look(this.game, index));
  }
}
