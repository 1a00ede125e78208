/** Every place that a recording can be watched from, with whoever is working there at this moment. */

import type { Ref } from 'preact';
import { NONE } from '../../shared/layout.ts';
import type { Post } from '../../shared/posts.ts';
import { placeInBox, type Place } from '../shell/place.ts';
import { holds, journeyOf } from '../shell/posts.ts';
import { useWatched } from '../shell/use-watched.ts';
import { firstPlace, nameOfPlace, placeNamed } from './moment-link.ts';
import type { ReplaySession } from './replay-session.ts';

interface Props {
  session: ReplaySession;
  place: Place;
  list: Ref<HTMLSelectElement>;
  onPlace: (place: Place) => void;
}

interface Group {
  title: string;
  choices: { place: Place; text: string }[];
}

export function PlaceList({ session, place, list, onPlace }: Props) {
  const { chart } = session;
  const groups = useWatched(session, () => groupsOf(session, place));

  return (
    <select
      ref={list}
      class="btn theatre-places"
      aria-label="View"
      title="View (V)"
      value={nameOfPlace(chart, place)}
      onChange={({ currentTarget }) => {
        onPlace(placeNamed(chart, currentTarget.value));
        currentTarget.blur();
      }}
    >
      {groups.map(({ title, choices }) => (
        <optgroup key={title} label={title}>
          {choices.map((choice) => (
            <option key={nameOfPlace(chart, choice.place)} value={nameOfPlace(chart, choice.place)}>
              {choice.text}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function groupsOf({ chart, state }: ReplaySession, current: Place): Group[] {
  const held = (post: Post) => {
    const holder = [...state.players.values()].find((it) => holds(chart, it, post));

    return holder ? ` (${holder.name})` : '';
  };
  const boxes = chart.layout.boxes.map(({ id, name, kind }, box): Group['choices'][number] => ({
    place: placeInBox(chart, box, true),
    text: `${kind === 'frame' ? 'Signal box' : 'Panel'}: ${name}${held({ kind: 'box', id })}`,
  }));
  const trains = new Set([...state.trains.keys(), ...(current.kind === 'cab' ? [current.train] : [])]);
  const cabs = [...trains].sort().map((train): Group['choices'][number] => {
    const working = chart.timetable.workings[state.trains.get(train)?.working ?? NONE];
    const name = working ? `${working.headcode} ${journeyOf(chart, working)}` : train;

    return {
      place: { kind: 'cab', train, readOnly: true },
      text: `Cab: ${name}${held({ kind: 'train', id: train })}`,
    };
  });

  const whole: Group['choices'] = [{ place: { kind: 'lineside' }, text: 'Lineside' }];
  const first = firstPlace(chart);

  if (first.kind === 'panel') whole.unshift({ place: first, text: 'Panel: the whole railway' });

  return [
    { title: 'The whole railway', choices: whole },
    { title: 'Boxes', choices: boxes },
    { title: 'Trains at this moment', choices: cabs },
  ].filter(({ choices }) => choices.length > 0);
}
