/** The recordings that this browser may open: its own, and the latest of everyone's. */

import { useState } from 'preact/hooks';
import type { RecordingCard } from '../../shared/protocol.ts';
import { api, goTo, replayAddress } from '../shell/address.ts';
import { Dialog } from '../shell/dialog.tsx';
import { Icon } from '../shell/icon.tsx';
import { rememberToken } from '../shell/memory.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { hoursAndMinutes, howLongAgo, someNames } from '../shell/wording.ts';
import './recordings.css';

const FIRST_SHOWN = 6;

const newLoader = () => () => api.recordings();

export function Recordings({ onDeleted }: { onDeleted: () => void }) {
  const [load, setLoad] = useState(newLoader);
  const { value: recordings, error } = useLoaded(load);
  const [shown, setShown] = useState(FIRST_SHOWN);
  const [doomed, setDoomed] = useState<RecordingCard>();
  const [uploading, setUploading] = useState(false);
  const [trouble, setTrouble] = useState<string>();

  async function upload(picker: HTMLInputElement) {
    const file = picker.files?.[0];
    if (!file) return;

    setUploading(true);
    setTrouble(undefined);

    try {
      const { id, token } = await api.upload(file);

      rememberToken(id, token);
      goTo(replayAddress(id));
    } catch (refusal) {
      setTrouble(`${file.name}: ${(refusal as Error).message}`);
      setUploading(false);
      // Otherwise the same file could not be picked again.
      picker.value = '';
    }
  }

  function deleted() {
    setDoomed(undefined);
    setLoad(newLoader);
    onDeleted();
  }

  return (
    <section class="recordings" aria-labelledby="lobby-recordings">
      <header>
        <h2 id="lobby-recordings">Recordings</h2>
        <a class="btn" href={replayAddress('')}>
          <Icon name="folder" size={18} /> Open a file
        </a>
        <label class="btn" title="Keep a recording on this server, to share by link">
          <Icon name="upload" size={18} /> {uploading ? 'Uploading…' : 'Upload'}
          <input
            class="read-aloud"
            type="file"
            disabled={uploading}
            onChange={({ currentTarget }) => void upload(currentTarget)}
          />
        </label>
      </header>
      {(trouble ?? error) && (
        <p class="trouble" role="alert">
          {trouble ?? error?.message}
        </p>
      )}
      {recordings?.length === 0 && (
        <p class="open-games-none">
          Every game is recorded, and appears here to be watched again from any post.
        </p>
      )}
      <ul>
        {recordings?.slice(0, shown).map((card) => (
          <Recording key={card.id} card={card} onDelete={() => setDoomed(card)} />
        ))}
      </ul>
      {recordings && recordings.length > shown && (
        <button class="btn lobby-more" onClick={() => setShown(Infinity)}>
          Show all {recordings.length}
        </button>
      )}
      {doomed && <Deletion card={doomed} onDeleted={deleted} onClose={() => setDoomed(undefined)} />}
    </section>
  );
}

const spanOf = ({ start, end }: RecordingCard) => `${hoursAndMinutes(start)} to ${hoursAndMinutes(end)}`;
const titleOf = (card: RecordingCard) => `${card.railwayName}, ${spanOf(card)}`;

function Recording({ card, onDelete }: { card: RecordingCard; onDelete: () => void }) {
  const { id, railwayName, players, savedAt, liveGame, hasSave, mayDelete } = card;
  const tags = [liveGame && 'Live', card.private && 'Private', !hasSave && 'Uploaded'].filter(Boolean);

  return (
    <li>
      <a href={replayAddress(id)}>
        <Icon name="play" size={22} />
        <span>
          <strong>{railwayName}</strong>
          {tags.map((tag) => (
            <em key={tag} data-tag={tag}>
              {tag}
            </em>
          ))}
          <small>
            {spanOf(card)} · {someNames(players) || 'Robots'} · {howLongAgo(savedAt)}
          </small>
        </span>
      </a>
      {mayDelete && (
        <button class="btn" aria-label={`Delete ${titleOf(card)}`} title="Delete" onClick={onDelete}>
          <Icon name="bin" size={18} />
        </button>
      )}
    </li>
  );
}

function Deletion(props: { card: RecordingCard; onDeleted: () => void; onClose: () => void }) {
  const { card, onDeleted, onClose } = props;
  const [trouble, setTrouble] = useState<string>();
  const erase = () =>
    api.deleteRecording(card.id).then(onDeleted, (error: Error) => setTrouble(error.message));

  return (
    <Dialog title="Delete this recording?" onClose={onClose}>
      <p>
        {titleOf(card)}. It goes for everyone, and for good.{' '}
        {card.hasSave && 'So does its save, so the game cannot be resumed.'}
      </p>
      {trouble && (
        <p class="trouble" role="alert">
          {trouble}
        </p>
      )}
      <div class="dialog-buttons">
        <button class="btn btn-primary" onClick={() => void erase()}>
          Delete
        </button>
        <button class="btn" onClick={onClose}>
          Keep it
        </button>
      </div>
    </Dialog>
  );
}
