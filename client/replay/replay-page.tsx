/** The page that plays a recording: one that the server holds, or a file from this computer. */

import { useCallback, useEffect, useState } from 'preact/hooks';
import type { RecordingCard } from '../../shared/protocol.ts';
import { api, goTo, LOBBY } from '../shell/address.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { FileChooser } from './file-chooser.tsx';
import { openFile, openStored, type Opened } from './opening.ts';
import { ReplayFrame } from './replay-frame.tsx';

/** With no ID, it asks for a file. */
export function ReplayPage({ recording }: { recording?: string }) {
  const [file, setFile] = useState<File>();
  const source = recording ?? file;

  useEffect(() => {
    if (!source) document.title = 'Open a recording · Lineclear';
  }, [source]);

  return source ? (
    <Opening source={source} onAnother={() => setFile(undefined)} />
  ) : (
    <FileChooser onFile={setFile} />
  );
}

function Opening({ source, onAnother }: { source: string | File; onAnother: () => void }) {
  const [done, setDone] = useState<number>();
  const load = useCallback(async (): Promise<Opened & { card?: RecordingCard }> => {
    if (source instanceof File) return openFile(source, setDone);

    return { card: await api.recording(source), ...(await openStored(source, setDone)) };
  }, [source]);
  const { value, error } = useLoaded(load);

  if (value) return <ReplayFrame {...value} onAnother={onAnother} />;

  if (!error) {
    return (
      <main class="waiting-page">
        <p role="status">Opening the recording…</p>
        <progress aria-label="Opened so far" value={done} />
      </main>
    );
  }

  return (
    <main class="waiting-page">
      <h1>This recording cannot be played</h1>
      <p role="alert">{error.message}</p>
      <div>
        {source instanceof File && (
          <button class="btn btn-primary" onClick={onAnother}>
            Choose another file
          </button>
        )}
        <button class="btn" onClick={() => goTo(LOBBY)}>
          Go to the lobby
        </button>
      </div>
    </main>
  );
}
