import { expect, test } from 'vitest';
import { momentIn, queryOf } from '../../../client/replay/moment-link.ts';
import { playOrPause, step, toEntry } from '../../../client/replay/moves.ts';
import { ReplaySession } from '../../../client/replay/replay-session.ts';
import type { Place } from '../../../client/shell/place.ts';
import { NONE } from '../../../shared/layout.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { Studio } from '../../server/recording/studio.ts';
import { twoBoxes } from '../../server/two-boxes/two-boxes.ts';

const recording = await openRecording(new Studio(twoBoxes).run(seconds(10 * 60)).file());
const events = recording.entries.filter((entry) => entry.type === 'event');

/** A replay whose real time passes only when it is told to. */
function viewer() {
  let realMs = 0;
  const session = new ReplaySession(recording, () => realMs);
  const heard: unknown[] = [];

  session.onEvent((event) => heard.push(event));

  function wait(realSeconds: number) {
    realMs += realSeconds * 1000;
    session.advance();
  }

  return { session, heard, wait };
}

test.each([0.25, 1, 64])('at %dx, four real seconds play that many times four', (speed) => {
  const { session, wait } = viewer();

  session.steer({ speed, paused: false });
  wait(4);

  expect(session.observed).toMatchObject({ tick: seconds(4 * speed), speed, paused: false });
  expect(session.seeks).toBe(0);
});

test('playing tells of every event once, stops at the end, and then plays from the start', () => {
  const { session, heard, wait } = viewer();

  session.steer({ speed: 64, paused: false });
  for (let second = 0; second < 12; second++) wait(1);

  expect(heard).toEqual(events);
  expect(session).toMatchObject({ ranOut: true, timeline: { tick: recording.lastTick, paused: true } });

  playOrPause(session);
  expect(session).toMatchObject({ ranOut: false, timeline: { tick: 0, paused: false } });
});

test('a seek tells of no event, but gives the views those that went before', () => {
  const { session, heard } = viewer();

  session.steer({ tick: events[1].tick });
  expect([heard, session.seeks, session.eventsSoFar(10)]).toEqual([[], 1, events.slice(0, 2)]);

  step(session, -1);
  expect([session.seeks, session.eventsSoFar(10)]).toEqual([2, events.slice(0, 1)]);
});

test('next and previous go from event to event, even while playing', () => {
  const { session, wait } = viewer();

  toEntry(session, events, 1);
  toEntry(session, events, 1);
  expect(session.state.tick).toBe(events[1].tick);

  playOrPause(session);
  wait(0.5);
  toEntry(session, events, -1);
  expect(session.state.tick).toBe(events[0].tick);
});

test('someone who is led follows, and cannot steer', () => {
  const { session } = viewer();

  session.setLed(true);
  session.follow({ tick: 500, speed: 2, paused: true });
  session.steer({ tick: 0, paused: false });

  expect(session.timeline).toEqual({ tick: 500, speed: 2, paused: true });
});

test.each<[string, Place]>([
  ['panel', { kind: 'panel', box: NONE }],
  ['box:east', { kind: 'panel', box: 1 }],
  ['cab:2A01', { kind: 'cab', train: '2A01', readOnly: true }],
  ['lineside', { kind: 'lineside' }],
])('a link keeps its tick and the view %s', (view, place) => {
  const query = queryOf(recording, { tick: 1234, place });

  expect(query).toBe(`?at=10:02:03.4&view=${view}`);
  expect(momentIn(recording, query)).toEqual({ tick: 1234, place });
});

test.each(['', '?at=noon&view=box:nowhere', '?at=23:00:00'])('the link "%s" opens at the start', (query) => {
  expect(momentIn(recording, query)).toEqual({ tick: 0, place: { kind: 'panel', box: NONE } });
});
