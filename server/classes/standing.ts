/** A copy's row on the class board. */

import type { CopyStanding, Flag } from '../../shared/classes.ts';
import type { Result } from '../../shared/exercise.ts';
import type { Sitting } from '../rooms/sitting.ts';

/** A train that stands is worth a look once it is this many seconds late. */
const WORRYINGLY_LATE = 120;

export function standingOf(sitting: Sitting, result = sitting.invigilator!.result): CopyStanding {
  const { code, recording, state, running, game } = sitting;
  const { copy, phase } = sitting.invigilator!;
  const { startTick, endTick, ending, objectives } = game.director!.progress();
  const underWay = state.workings.filter(({ status }) => status === 'running' || status === 'waiting');
  const standing = {
    code,
    team: copy.team,
    recording,
    phase,
    ending,
    startTick,
    tick: running.tick,
    endTick,
    paused: running.paused,
    speed: running.speed,
    startsIn: state.startsIn,
    rewinds: copy.rewinds,
    trainees: traineesIn(sitting),
    objectives,
    marks: result?.marks ?? game.director!.marks,
    lateSeconds: Math.max(0, ...underWay.map(({ late }) => late)),
    verdict: result && verdictOf(result),
  };

  return {
    ...standing,
    flags: [...flagsOf(standing, state.broken), ...(phase === 'running' ? workWaiting(sitting) : [])],
  };
}

/** How one stands that is marked or has left memory. Nobody is in it unless it has a sitting. */
export function atRest(last: CopyStanding, sitting?: Sitting): CopyStanding {
  const trainees = sitting
    ? traineesIn(sitting)
    : last.trainees.map((trainee) => ({ ...trainee, connected: false }));
  const standing = { ...last, trainees, paused: true, startsIn: 0 };

  return { ...standing, flags: flagsOf(standing, false) };
}

const traineesIn = ({ invigilator, roster }: Sitting) =>
  invigilator!.copy.trainees.map(({ key, ...trainee }) => ({
    ...trainee,
    connected: roster.present().some((player) => player.key === key),
  }));

const verdictOf = ({ score, passed, reason }: Result) => ({ score, passed, reason });

function flagsOf(
  { phase, marks, trainees, objectives }: Omit<CopyStanding, 'flags'>,
  broken: boolean,
): Flag[] {
  const unsafe = marks.filter(({ heading }) => heading === 'safety');
  const away = trainees.filter(({ connected }) => !connected && phase !== 'ended');
  const missed = objectives.filter(({ state, optional }) => state === 'missed' && !optional);

  return [
    ...unsafe.map(({ text }): Flag => ({ kind: 'unsafe', text })),
    ...(broken ? [{ kind: 'broken', text: 'An error in the simulation has paused it.' } as const] : []),
    ...away.map(({ name }): Flag => ({ kind: 'away', text: `${name} is not connected.` })),
    ...missed.map(({ text }): Flag => ({ kind: 'missed', text: `Missed: ${text}` })),
  ];
}

/** What is waiting for a trainee to deal with. */
function workWaiting({ state, map, invigilator }: Sitting): Flag[] {
  const isTheirs = (kind: string, id: string | undefined) =>
    invigilator!.copy.trainees.some(({ post }) => post.kind === kind && post.id === id);
  const isTheirBox = (box: number) => isTheirs('box', map.layout.boxes[box]?.id);
  const flags: Flag[] = [];

  for (const { box, acknowledged, text } of state.alarms) {
    if (isTheirBox(box) && !acknowledged) flags.push({ kind: 'alarm', text: `Not acknowledged: ${text}` });
  }

  state.workings.forEach(({ box, train, calling, held, late }, index) => {
    const { headcode } = map.timetable.workings[index];
    const stands = isTheirs('train', train) ? state.trains.get(train)?.speed === 0 : held && isTheirBox(box);

    if (calling && isTheirBox(box))
      flags.push({ kind: 'call', text: `The driver of ${headcode} has had no answer.` });
    if (stands && late >= WORRYINGLY_LATE)
      flags.push({ kind: 'train-held', text: `${headcode} is standing, ${Math.floor(late / 60)} min late.` });
  });

  return flags;
}
