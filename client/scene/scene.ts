/** The railway in perspective, from wherever a camera stands. */

import { crossingAt, lanesOf } from '../../shared/crossings.ts';
import { NONE } from '../../shared/layout.ts';
import type { SignalSight } from '../../shared/observed.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import type { Session } from '../net/session.ts';
import type { Camera } from './camera.ts';
import { Builder } from './drawing/builder.ts';
import { Outlook } from './drawing/outlook.ts';
import { Painter } from './drawing/painter.ts';
import type { Lettering } from './drawing/pictures.ts';
import { newModel, type Model } from './drawing/quads.ts';
import { paintSheet } from './drawing/sheet.ts';
import { buildCrossings } from './models/crossings.ts';
import { buildHazard } from './models/hazards.ts';
import { SIGN_CHARACTERS } from './models/lineside-signs.ts';
import { buildRain } from './models/rain.ts';
import { siteSemaphores, type Semaphore } from './models/semaphore-posts.ts';
import { buildSemaphore } from './models/semaphores.ts';
import { buildSignalBox, isWithin, signalBoxesOf, type SignalBox } from './models/signal-boxes.ts';
import { buildSignalHead, type Display } from './models/signal-heads.ts';
import { siteSignals, type SignalPost } from './models/signal-posts.ts';
import { buildBlades } from './models/track.ts';
import { buildTrain } from './models/trains.ts';
import { flashIsOn } from './signal-face.ts';
import { ease } from './site/easing.ts';
import { FULL_LIGHT } from './site/lighting.ts';
import { holds, type Span } from './site/profile.ts';
import { Site } from './site/site.ts';
import { Stretches } from './stretches.ts';
import type { Traffic } from './traffic.ts';

/** A camera that looks at least this squarely along the line sees nothing behind it. */
const ALONG_THE_LINE = 0.85;
const JUST_BEHIND = 30;
/** Beyond this many metres, a blade is too thin to see. */
const BLADE_RANGE = 500;
/** Sleepers start to blur at the first of these speeds, and are a smear at the second. */
const BLUR = { from: 12, to: 36, most: 0.6 };
/** A semaphore of which nothing is known. */
const ARM_ON: SignalSight = { aspect: 'red', indicated: NONE, lampOut: false };

export class Scene {
  readonly site: Site;
  private readonly posts: SignalPost[];
  private readonly semaphores: Semaphore[];
  private readonly boxes: SignalBox[];
  private readonly lessMotion = matchMedia('(prefers-reduced-motion: reduce)');
  private readonly stretches: Stretches;
  private readonly moving = newModel();
  private readonly builder: Builder;
  private readonly models: Model[] = [];
  /** The stretch of the railway that can be in the picture. */
  private readonly view: Span = { from: 0, to: 0 };
  private readonly display: Display = { aspect: 'dark', indicator: null, flashOn: true };

  static async open(gl: WebGL2RenderingContext, session: Session, traffic: Traffic): Promise<Scene> {
    const { stations, scenery, signals, platforms, boxes } = session.chart.layout;
    const names = [...stations, ...scenery].map(({ name }) => name);
    const boards = boxes.map(({ name }) => name.toUpperCase());
    const ids = [...signals, ...platforms].map(({ id }) => id);
    const { canvas, lettering } = paintSheet([SIGN_CHARACTERS, ...ids, ...names, ...boards].join(''));
    const outlook = new Outlook();

    return new Scene(session, traffic, await Painter.open(gl, canvas, outlook), outlook, lettering);
  }

  private constructor(
    private readonly session: Session,
    private readonly traffic: Traffic,
    private readonly painter: Painter,
    private readonly outlook: Outlook,
    lettering: Lettering,
  ) {
    this.site = new Site(session.chart.layout);
    this.posts = siteSignals(this.site, session.chart);
    this.semaphores = siteSemaphores(this.site, session.chart);
    this.boxes = signalBoxesOf(this.site, session.chart);
    this.stretches = new Stretches(this.site, this.posts, lettering, (model) => painter.upload(model));
    this.builder = new Builder(this.site, this.moving, lettering);
  }

  /** In CSS pixels, with `resolution` of the canvas's own to each. */
  resize(width: number, height: number, resolution: number): void {
    this.outlook.fit(width, height, resolution);
    this.painter.resize(Math.ceil(width * resolution), Math.ceil(height * resolution));
  }

  draw(camera: Camera): void {
    const { outlook, models, session, view } = this;
    const { eye, target } = camera;
    const now = session.now();
    const ride = camera.aboard === undefined ? undefined : this.traffic.trains.get(camera.aboard);
    const speed = session.observed.paused ? 0 : Math.abs(ride?.motion.speed ?? 0) * session.observed.speed;

    outlook.aim(camera, this.site.alignment);
    // Someone who follows a train into a tunnel is lent a lamp too.
    outlook.headlight = ride || this.site.lighting.daylightAt(eye) < FULL_LIGHT ? 1 : 0;
    outlook.blur = BLUR.most * ease((speed - BLUR.from) / (BLUR.to - BLUR.from));
    outlook.seconds = (now * TICK_SECONDS) / session.observed.speed;
    outlook.still = session.observed.paused || this.lessMotion.matches;
    outlook.light(session.chart.timetable.start + now * TICK_SECONDS, session.observed.weather);

    const along = target.position - eye.position;
    const heading = along / Math.hypot(along, target.across - eye.across, target.height - eye.height);
    view.from = eye.position - (heading > ALONG_THE_LINE ? JUST_BEHIND : outlook.visibility);
    view.to = eye.position + (heading < -ALONG_THE_LINE ? JUST_BEHIND : outlook.visibility);

    this.buildMoving(camera, now);
    models.length = 0;
    models.push(this.moving);
    this.stretches.gather(eye.position, view.from, view.to, models);
    this.painter.paint(models);
  }

  close(): void {
    this.painter.destroy();
  }

  private buildMoving({ eye, target, aboard }: Camera, now: number): void {
    const { builder, display, outlook, posts, traffic, view } = this;
    const { from, to } = view;
    const { observed, chart } = this.session;

    builder.clear();
    display.flashOn = flashIsOn(now, observed);

    for (const train of traffic.trains.values())
      if (train.id !== aboard) buildTrain(builder, train, eye, view, outlook);

    for (const turnout of this.site.roads.switches) {
      if (turnout.toe > from && turnout.toe < to && Math.abs(turnout.toe - eye.position) < BLADE_RANGE)
        buildBlades(builder, turnout, traffic.lieOf(turnout.points));
    }

    buildCrossings(builder, observed, now, eye.position, display.flashOn);
    for (const hazard of observed.hazards) {
      const isVehicle = lanesOf(crossingAt(chart.layout, hazard)).some((lane) => observed.lanes[lane]?.stuck);
      if (!isVehicle) buildHazard(builder, hazard, view);
    }

    for (const box of this.boxes)
      if (holds(view, box.eyes.position) && !isWithin(box, eye)) buildSignalBox(builder, box, eye);

    for (const semaphore of this.semaphores) {
      if (holds(view, semaphore.head.position))
        buildSemaphore(builder, semaphore, observed.signalSight(semaphore.index) ?? ARM_ON, eye, outlook);
    }

    for (const post of posts) {
      if (!holds(view, post.head.position)) continue;

      const sight = observed.signalSight(post.index);
      display.aspect = sight?.aspect ?? 'dark';
      display.indicator = sight && sight.indicated !== NONE ? chart.routes[sight.indicated].indicator : null;
      buildSignalHead(builder, post, display, eye, outlook);
    }

    if (outlook.wet) buildRain(builder, eye, target, outlook.seconds, outlook.daylight.darkness);

    this.painter.upload(this.moving);
  }
}
