import { useEffect, useState } from 'preact/hooks';
import { LONGEST_NAME, UNPRINTABLE, type NewGame } from '../../shared/protocol.ts';
import badge from '../badge.svg';
import { LessonList } from '../lessons/lesson-list.tsx';
import { api, gameAddress, goTo, WORKSHOP } from '../shell/address.ts';
import { Icon } from '../shell/icon.tsx';
import { Link } from '../shell/link.tsx';
import { recallPerson, rememberPerson, rememberVisit } from '../shell/memory.ts';
import { DuskScene } from './dusk-scene.tsx';
import { Exercises } from './exercises.tsx';
import { JoinForm } from './join-form.tsx';
import { OpenGames } from './open-games.tsx';
import { Railways } from './railways.tsx';
import { Recordings } from './recordings.tsx';
import { SavedGames } from './saved-games.tsx';
import { YourClasses } from './your-classes.tsx';
import './lobby.css';

export function Lobby() {
  const [starting, setStarting] = useState(false);
  // A save goes with its recording.
  const [deletions, setDeletions] = useState(0);
  const [trouble, setTrouble] = useState<string>();

  useEffect(() => {
    document.title = 'Lineclear';
  }, []);

  async function start(wanted: NewGame) {
    setStarting(true);

    try {
      const { code } = await api.createGame(wanted);

      rememberVisit(code, { coach: wanted.playNow });
      goTo(gameAddress(code));
    } catch (error) {
      setTrouble((error as Error).message);
      setStarting(false);
      scrollTo(0, 0);
    }
  }

  return (
    <main class="lobby">
      <header class="lobby-hero">
        <DuskScene />
        <div class="lobby-pitch">
          <h1>
            <img src={badge} alt="" />
            Lineclear
          </h1>
          <p>
            Signal the trains, or drive them. Run a railway with your friends, on an interlocking that works
            as the real ones do.
          </p>
          <div class="lobby-start">
            <button class="btn btn-primary" disabled={starting} onClick={() => void start({ playNow: true })}>
              Play now <Icon name="onward" size={22} />
            </button>
            <input
              class="text-field"
              aria-label="Your name (optional)"
              placeholder="Your name (optional)"
              autocomplete="nickname"
              maxLength={LONGEST_NAME}
              defaultValue={recallPerson().name}
              onInput={({ currentTarget }) => rememberPerson({ name: printable(currentTarget.value) })}
            />
          </div>
          {trouble ? (
            <p class="trouble" role="alert">
              {trouble}
            </p>
          ) : (
            <small>No account needed. A train is already on its way, and you are shown what to press.</small>
          )}
        </div>
      </header>

      <div class="lobby-columns">
        <LessonList />
        <section aria-labelledby="lobby-railways">
          <h2 id="lobby-railways">Railways</h2>
          <Railways disabled={starting} onStart={start} />
        </section>
        <div class="lobby-side">
          <SavedGames key={deletions} />
          <YourClasses />
          <section aria-labelledby="lobby-games">
            <h2 id="lobby-games">Join a game</h2>
            <JoinForm />
            <OpenGames />
          </section>
          <section aria-labelledby="lobby-workshop">
            <h2 id="lobby-workshop">Your own railway</h2>
            <Link class="btn lobby-more" to={WORKSHOP}>
              Build one in the workshop
            </Link>
          </section>
          <Recordings onDeleted={() => setDeletions(deletions + 1)} />
        </div>
        <Exercises />
      </div>
    </main>
  );
}

/** A remembered name that the server refused would keep its owner out of every game. */
const printable = (name: string): string => name.replaceAll(new RegExp(UNPRINTABLE, 'gu'), '').trim();
