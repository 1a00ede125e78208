/** A block section to a lever frame: three buttons and a bell push, with a lamp for each line. */

import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import { BELL_CODES } from '../../../shared/bell-codes.ts';
import { isSingleLine, NEEDLES, type Needle } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { PlayerCommand } from '../../../shared/protocol.ts';
import { CODE_CARD, readingOf, shortNameOf } from '../../frame/logic/bell-words.ts';
import { stepFrom } from '../../frame/logic/controls.ts';
import { secondsUntil } from '../../frame/logic/levers.ts';
import type { Ringing } from '../../frame/logic/listener.ts';
import { neighbourOf, sectionAt } from '../../frame/logic/neighbours.ts';
import { bellSounds } from '../../frame/sounds.ts';
import { BlockFringe } from '../logic/block-fringe.ts';
import type { Panel } from '../logic/panel.ts';
import { useReading } from '../use-reading.ts';
import { soundBuzzer } from './buzzer.ts';
import { ConfirmButton } from './confirm-button.tsx';

const NEEDLE_WORDS: Record<Needle, string> = {
  normal: 'Normal',
  'line-clear': 'Line Clear',
  'train-on-line': 'Train on Line',
};

interface Props {
  panel: Panel;
  fringe: BlockFringe;
}

/** `place` is its place among the panel's sections, which gives its bell a tone. */
export function BlockSection({ panel, end, place }: { panel: Panel; end: number; place: number }) {
  const { session, works } = panel;
  const fringe = useMemo(() => new BlockFringe(panel, end, bellSounds(place)), [panel, end, place]);
  const { neighbour, handle, incoming, outgoing } = useReading(session, () => {
    const { handle, incoming, outgoing } = session.observed.sectionEnds[end];

    return { neighbour: neighbourOf(session.chart, session.observed, end), handle, incoming, outgoing };
  });

  useLayoutEffect(() => fringe.open(), [fringe]);

  return (
    <div class="nx-fringe" role="group" aria-label={`Block to ${neighbour}`}>
      <h2>{neighbour}</h2>
      <Lamp name="Going" needle={outgoing} />
      <Lamp name="Coming" needle={incoming} />
      {!isSingleLine(sectionAt(session.chart, end).working) &&
        NEEDLES.map((to) => (
          <button
            key={to}
            type="button"
            aria-pressed={handle === to}
            disabled={!works}
            onClick={() => fringe.send({ kind: 'peg', to })}
          >
            {NEEDLE_WORDS[to]}
          </button>
        ))}
      {works && <Release panel={panel} fringe={fringe} neighbour={neighbour} />}
      {works && <BellPush panel={panel} fringe={fringe} />}
      <TunnelAlarm panel={panel} fringe={fringe} />
      <Slate way="Heard" ringing={fringe.bell.heard.ringing.value} />
      <Slate way="Sent" ringing={fringe.bell.sent} />
      {works && place === 0 && !session.withheld?.includes('prompts') && (
        <NextStep panel={panel} fringe={fringe} />
      )}
    </div>
  );
}

function Lamp({ name, needle }: { name: string; needle: Needle }) {
  return (
    <p class="nx-needle" data-needle={needle}>
      <span class="nx-faint">{name}</span> {NEEDLE_WORDS[needle]}
    </p>
  );
}

/** For when a train that was accepted does not come. */
function Release({ panel: { session }, fringe, neighbour }: Props & { neighbour: string }) {
  const { left } = useReading(session, () => ({
    left: secondsUntil(session.observed, session.observed.sectionEnds[fringe.end].releaseAt),
  }));
  if (session.chart.sectionEnds[fringe.end].home === NONE) return null;

  return left > 0 ? (
    <p role="timer">Releasing: {left} s</p>
  ) : (
    <ConfirmButton
      label="Release"
      warning={`This frees the instrument although no train has been proved out of the section. Be sure that the line from ${neighbour} is clear. It goes in the register.`}
      onConfirm={() => fringe.send({ kind: 'release-block' })}
    />
  );
}

/** It rings until the line is reported clear. */
function TunnelAlarm({ panel: { session, works }, fringe }: Props) {
  const { cut } = useReading(session, () => ({ cut: session.observed.sectionEnds[fringe.end].tunnelAlarm }));
  useEffect(() => (cut && works ? soundBuzzer() : undefined), [cut, works]);

  return cut ? (
    <p role="alert" data-owed>
      <b>Tunnel alarm</b>
    </p>
  ) : null;
}

function BellPush({ fringe }: Props) {
  const { bell } = fringe;

  const ringFromCard = ({ currentTarget: card }: { currentTarget: HTMLSelectElement }): void => {
    const code = CODE_CARD.flatMap(({ codes }) => codes).find((it) => it === card.value);

    card.value = '';
    if (code) fringe.send({ kind: 'ring', code });
  };

  return (
    <>
      <button
        type="button"
        class="nx-bell-push"
        onPointerDown={(event) => {
          if (event.button !== 0) return;

          event.currentTarget.setPointerCapture(event.pointerId);
          bell.tap(event.timeStamp);
        }}
        onLostPointerCapture={() => bell.tapper.release()}
        onClick={(event) => {
          // From a key or a screen reader, which come with no pointer.
          if (event.detail > 0) return;

          bell.tap(event.timeStamp);
          bell.tapper.release();
        }}
      >
        Bell
      </button>
      <select aria-label="Ring a code" onChange={ringFromCard}>
        <option value="">Codes</option>
        {CODE_CARD.map(({ heading, codes }) => (
          <optgroup key={heading} label={heading}>
            {codes.map((code) => (
              <option key={code} value={code}>
                {BELL_CODES[code].beats} {shortNameOf(code)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </>
  );
}

function Slate({ way, ringing }: { way: string; ringing: Ringing }) {
  const { groups, state, words } = readingOf(ringing);

  return (
    <p class="nx-slate" role="status" aria-label={way} aria-busy={state === 'ringing'}>
      <span class="nx-faint">{way}</span> <b>{groups.join('-')}</b> {words}
    </p>
  );
}

/** What a good signalman would do next, at any of the box's sections. */
function NextStep({ panel, fringe }: Props) {
  const { session, box } = panel;
  const { advice, step: json } = useReading(session, () => {
    const { advice, step } = session.observed.boxes[box];

    return { advice, step };
  });
  const step = stepFrom(json);

  const take = (command: PlayerCommand): void => {
    fringe.bell.tapper.finish();
    void panel.send(command, 'fringes');
  };

  return (
    <p class="nx-next-step" data-owed={step !== undefined}>
      <span role="status" aria-label="Next step">
        {advice || 'Nothing to do until the next bell.'}
      </span>
      {step && step.kind !== 'authorise' && (
        <button type="button" onClick={() => take(step)}>
          {step.kind === 'ring' ? 'Ring it for me' : 'Do it for me'}
        </button>
      )}
    </p>
  );
}
