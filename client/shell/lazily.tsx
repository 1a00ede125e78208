import type { FunctionComponent } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { api } from './address.ts';
import { useLoaded } from './use-loaded.ts';

const NOT_LOADED = 'Part of Lineclear could not be loaded. The server may have stopped, or been updated.';
const CRASHED = 'Something has gone wrong in this view. Reloading keeps your post.';

/** A component whose code is fetched when it is first shown, and whose failure leaves the rest standing. */
export function lazily<Props extends object>(load: () => Promise<FunctionComponent<Props>>) {
  // This page may outlive the only process that it can fetch code from.
  api.origins.several.then(load).catch(() => undefined);

  return function Lazy(props: Props) {
    const { value: Loaded, error } = useLoaded(load);
    const [crash] = useErrorBoundary((thrown) => reportError(thrown)) as [unknown, unknown];

    if (!error && !crash) return Loaded ? <Loaded {...props} /> : <Waiting>Loading…</Waiting>;

    return (
      <div class="waiting-page" role="alert">
        <p>{crash ? CRASHED : NOT_LOADED}</p>
        <button class="btn btn-primary" onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    );
  };
}

export function Waiting({ children }: { children: string }) {
  return (
    <div class="waiting-page" role="status">
      <p>{children}</p>
    </div>
  );
}
