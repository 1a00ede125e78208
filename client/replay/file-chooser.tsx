import { useState } from 'preact/hooks';
import { FILE_EXTENSION } from '../../shared/recording/format.ts';
import { goTo, LOBBY } from '../shell/address.ts';
import './replay-frame.css';

/** Takes a file that is picked, or dropped anywhere on the page. */
export function FileChooser({ onFile }: { onFile: (file: File) => void }) {
  const [over, setOver] = useState(false);
  const take = (files: FileList | null | undefined) => files?.[0] && onFile(files[0]);

  function onDrag(event: DragEvent) {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer?.files);
  }

  return (
    <main
      class="waiting-page file-chooser"
      data-over={over}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <h1>Open a recording</h1>
      <p>
        Choose a <code>{FILE_EXTENSION}</code> file, or drop it here. It plays in this browser, and is not
        sent to the server.
      </p>
      <div>
        <label class="btn btn-primary">
          Choose a file
          <input class="read-aloud" type="file" onChange={({ currentTarget }) => take(currentTarget.files)} />
        </label>
        <button class="btn" onClick={() => goTo(LOBBY)}>
          Go to the lobby
        </button>
      </div>
    </main>
  );
}
