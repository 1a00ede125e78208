/** Every post in the game, with who holds it. One click takes one. */

import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Chart } from '../../shared/chart.ts';
import type { Post } from '../../shared/posts.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { LastRun } from '../cab/report/last-run.tsx';
import type { LiveSession } from '../net/live-session.ts';
import { HolderTag } from './holder-tag.tsx';
import { Icon } from './icon.tsx';
import { keepKeys } from './keep-keys.ts';
import type { Watching } from './memory.ts';
import { NameField } from './name-field.tsx';
import { PostDiagram } from './post-diagram.tsx';
import { boxesOf, nextDue, trainsOf, type PostOnOffer } from './posts.ts';
import { useWatched } from './use-watched.ts';
import { hoursAndMinutes } from './wording.ts';
import './chooser.css';

const SIGHTS = [
  { kind: 'panel', icon: 'watch', title: 'Watch the panel', about: 'See routes set and trains described' },
  {
    kind: 'lineside',
    icon: 'signal',
    title: 'Go to the lineside',
    about: 'Stand by a signal, follow a train or see it all',
  },
] as const;

const WORDS = {
  player: {
    title: 'Choose a post',
    about: 'Robots work every post that nobody holds. Take one over, and hand it back when you like.',
    box: 'Signal',
    aboutBox: 'Set the routes, and decide who goes first',
    aboutFrame: 'Levers, bells and block instruments',
    train: 'Drive',
  },
  spectator: {
    title: 'Choose a view',
    about: 'You are a spectator. You can see from anywhere and chat, and can change nothing.',
    box: 'Look in',
    aboutBox: 'See what its signaller sees',
    aboutFrame: 'See its levers pulled, and hear its bells',
    train: 'Ride',
  },
};

/** What a spectator gets for choosing a post. */
function viewOf(chart: Chart, post: Post): Watching {
  if (post.kind === 'train') return { kind: 'cab', train: post.id };

  return hasFrame(chart, post) ? { kind: 'frame', box: post.id } : { kind: 'panel' };
}

const hasFrame = ({ layout }: Chart, post: Post): boolean =>
  layout.boxes.some(({ id, kind }) => id === post.id && kind === 'frame');

interface Props {
  session: LiveSession;
  /** They were riding in a cab, and that train has gone. */
  riding: boolean;
  onTake: (post: Post) => Promise<Refusal | undefined>;
  /** Takes a box as well as those that they have. */
  onAdd: (post: Post) => Promise<Refusal | undefined>;
  onWatch: (watching: Watching) => Promise<Refusal | undefined>;
  /** Undefined when there is no view to go back to. */
  onClose: (() => void) | undefined;
}

export function Chooser({ session, riding, onTake, onAdd, onWatch, onClose }: Props) {
  const sheet = useRef<HTMLElement>(null);
  const [trouble, setTrouble] = useState<string>();
  const { boxes, trains, due, drove, hasPost, hasBox } = useWatched(session, () => ({
    boxes: boxesOf(session),
    trains: trainsOf(session),
    due: nextDue(session),
    drove: session.me.drove,
    hasPost: session.post !== undefined,
    hasBox: session.post?.kind === 'box',
  }));

  const report = (refusal: Refusal | undefined) => setTrouble(refusal?.text);
  const { spectator } = session.me;
  const watch = (watching: Watching) => void onWatch(watching).then(report);
  const take = (post: Post) =>
    spectator ? watch(viewOf(session.chart, post)) : void onTake(post).then(report);
  const hasPanel = session.chart.layout.boxes.some(({ kind }) => kind === 'panel');
  const sights = SIGHTS.filter(({ kind }) => kind !== 'panel' || hasPanel);
  const nextTrain = trains.find((train) => spectator || !train.holder);
  const words = spectator ? WORDS.spectator : WORDS.player;

  useLayoutEffect(() => sheet.current?.focus(), []);

  function onKeyDown(event: KeyboardEvent) {
    keepKeys(event);
    if (event.key === 'Escape') onClose?.();
  }

  return (
    <section ref={sheet} class="chooser" aria-labelledby="chooser-title" tabIndex={-1} onKeyDown={onKeyDown}>
      <div class="chooser-sheet">
        {(drove || riding) && (
          <div class="chooser-news" role="status">
            <span>
              <strong>{drove || 'That train'} has finished its run.</strong>{' '}
              {!nextTrain && 'No other train is free at the moment.'}
            </span>
            {nextTrain && (
              <button class="btn btn-primary" onClick={() => take(nextTrain.post)}>
                {words.train} {nextTrain.title} next <Icon name="onward" size={18} />
              </button>
            )}
          </div>
        )}

        {drove && <LastRun session={session} />}

        <header class="chooser-head">
          <div>
            <p class="eyebrow">{session.chart.layout.name}</p>
            <h1 id="chooser-title">{words.title}</h1>
            <p>{words.about}</p>
          </div>
          <NameField session={session} />
          {onClose && (
            <button class="btn top-bar-icon" aria-label="Back to your view" onClick={onClose}>
              <Icon name="close" />
            </button>
          )}
        </header>

        {trouble && (
          <p class="trouble" role="alert">
            {trouble}
          </p>
        )}

        <PostDiagram chart={session.chart} boxes={boxes} trains={trains} onTake={take} />

        <div class="chooser-columns">
          <section>
            <h2 class="eyebrow">{words.box}</h2>
            <ul>
              {boxes.map((box) => (
                <li key={box.post.id}>
                  <PostButton offer={box} verb={words.box} onTake={take}>
                    <Icon name="box" size={28} />
                    <span class="post-words">
                      <strong>{box.title}</strong>
                      <small>{hasFrame(session.chart, box.post) ? words.aboutFrame : words.aboutBox}</small>
                    </span>
                  </PostButton>
                  {hasBox && !box.holder && (
                    <button
                      class="btn"
                      aria-label={`Work ${box.title} as well`}
                      onClick={() => void onAdd(box.post).then(report)}
                    >
                      <Icon name="add" size={18} /> <span>As well</span>
                    </button>
                  )}
                  {!spectator && !hasBox && hasFrame(session.chart, box.post) && (
                    <button
                      class="btn"
                      aria-label={`Look in on ${box.title}`}
                      onClick={() => watch({ kind: 'frame', box: box.post.id })}
                    >
                      <Icon name="watch" size={18} /> <span>Look in</span>
                    </button>
                  )}
                </li>
              ))}
            </ul>

            <h2 class="eyebrow">Watch</h2>
            <ul>
              {sights.map(({ kind, icon, title, about }) => (
                <li key={kind}>
                  <button class="post-button" onClick={() => watch({ kind })}>
                    <Icon name={icon} size={28} />
                    <span class="post-words">
                      <strong>{title}</strong>
                      <small>{hasPost ? 'Hands your post back to its robot' : about}</small>
                    </span>
                  </button>
                </li>
              ))}
            </ul>
          </section>

          <section>
            <h2 class="eyebrow">{words.train}</h2>
            <ul>
              {trains.map((train) => (
                <li key={train.post.id}>
                  <PostButton offer={train} verb={words.train} onTake={take}>
                    <span class="lit-code">{train.title}</span>
                    <span class="post-words">
                      <strong>{train.journey}</strong>
                      <small>
                        {train.stock} · {train.progress}
                      </small>
                    </span>
                  </PostButton>
                  {!spectator && (
                    <button
                      class="btn"
                      aria-label={`Ride in the cab of ${train.title}`}
                      onClick={() => watch({ kind: 'cab', train: train.post.id })}
                    >
                      <Icon name="watch" size={18} /> <span>Ride</span>
                    </button>
                  )}
                </li>
              ))}
            </ul>
            <p class="chooser-due">
              {trains.length === 0 && 'No train is on the railway just now. '}
              {due
                ? `Next due: ${due.headcode} at ${hoursAndMinutes(due.time)}, ${due.journey}.`
                : 'No more are due.'}
            </p>
          </section>
        </div>
      </div>
    </section>
  );
}

function PostButton(props: {
  offer: PostOnOffer;
  verb: string;
  onTake: (post: Post) => void;
  children: ComponentChildren;
}) {
  const { post, holder, closed } = props.offer;

  return (
    <button
      class="post-button"
      data-post={`${post.kind}:${post.id}`}
      aria-current={holder?.isMe}
      disabled={closed}
      onClick={() => props.onTake(post)}
    >
      <span class="read-aloud">{props.verb}</span>
      {props.children}
      <HolderTag holder={holder} />
    </button>
  );
}
