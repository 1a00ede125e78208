/** Reads a mechanical box as its signalman sees it: the frame, the block shelf and the train register. */

import { isOff } from '../../shared/aspects.ts';
import { NONE } from '../../shared/layout.ts';
import type * as observed from '../../shared/observed.ts';
import { handleIsLocked } from '../railway/boxes/instruments.ts';
import { isChecked, lieOf } from '../railway/boxes/locking.ts';
import { boxAt, equipmentAt, farEnd, needleOf, sectionAt, wireIsCut } from '../railway/boxes/sections.ts';
import { burns } from '../railway/equipment/lamps.ts';
import { approachFreeAt } from '../railway/interlocking/approach-locking.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import type { Game } from './game.ts';

const tickOrNone = (tick: number): number => (tick === NEVER ? NONE : tick);

export const lampIsOut = ({ layout, state }: Railway, signal: number): boolean =>
  layout.signals[signal].semaphore && !burns(state.signals[signal], 'red');

export function leverIndication({ railway }: Game, index: number): observed.LeverIndication {
  const { route, signal } = railway.tables.levers[index];
  const { collar, released } = railway.state.levers[index];
  const checked = isChecked(railway, index);

  return {
    lie: lieOf(railway, index),
    checked,
    freeAt: checked && route !== NONE ? tickOrNone(approachFreeAt(railway, route)) : NONE,
    collar,
    released,
    arm: armOf(railway, index),
    lampOut: signal !== NONE && lampIsOut(railway, signal),
  };
}

function armOf({ tables, state }: Railway, index: number): observed.LeverIndication['arm'] {
  const { kind, route, signal } = tables.levers[index];
  if (signal === NONE) return '';

  const shown = state.signals[signal];
  if (shown.aspect === 'dark') return 'wrong';

  return (kind === 'distant' ? shown.aspect === 'green' : isOff(shown.aspect) && shown.route === route)
    ? 'off'
    : 'on';
}

export function sectionEndIndication({ railway }: Game, end: number): observed.SectionEndIndication {
  const { state } = railway;
  const { handle, releaseAt, trainWaiting, accepting } = state.blocks[end];
  const { codes, beats, byHand, rungAt, understood, unanswered } = state.tappers[end];
  const { working } = sectionAt(railway, end);
  const open = !state.boxes[boxAt(railway, end)].switchedOut;

  return {
    far: open ? farEnd(railway, end) : NONE,
    handle,
    incoming: open ? needleOf(railway, end) : 'normal',
    outgoing: open ? needleOf(railway, farEnd(railway, end)) : 'normal',
    handleLocked: handleIsLocked(railway, end),
    releaseAt: tickOrNone(releaseAt),
    trainWaiting,
    tunnelAlarm: open && wireIsCut(railway, end),
    token: working === 'token' ? tokenAsSeen(railway, end) : '',
    heldDown: working === 'token' && accepting,
    accepting: working === 'tokenless' && accepting,
    codes,
    beats: beats.join(),
    byHand,
    rungAt,
    understood,
    unanswered,
  };
}

function tokenAsSeen(railway: Railway, end: number): observed.SectionEndIndication['token'] {
  const { token, tokenAt } = equipmentAt(railway, end);
  if (token === 'in') return token;

  return token === 'carried' || tokenAt !== end ? 'away' : token;
}

export function boxIndication(game: Game, box: number): observed.BoxIndication {
  const { switchedOut } = game.railway.state.boxes[box];
  const { on, except } = game.railway.state.ars[box];
  const duty = game.counsel.dutyAt(box);

  return {
    switchedOut,
    ars: on,
    arsExcept: except.join(),
    advice: duty?.text ?? '',
    step: duty?.command ? JSON.stringify(duty.command) : '',
  };
}

/** Each line with its serial number, which is never used again. */
export const registerEntries = ({ railway }: Game): [serial: number, entry: observed.RegisterEntry][] =>
  railway.state.boxes.flatMap(({ register }) =>
    register.map(({ serial, ...entry }): [number, observed.RegisterEntry] => [serial, entry]),
  );
