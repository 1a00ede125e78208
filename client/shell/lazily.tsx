import type { FunctionComponent } from 'preact';
import { useLoaded } from './use-loaded.ts';

/** A component whose code is fetched when it is first shown. */
export function lazily<Props extends object>(load: () => Promise<FunctionComponent<Props>>) {
  return function Lazy(props: Props) {
    const { value: Loaded, error } = useLoaded(load);

    if (Loaded) return <Loaded {...props} />;
    if (!error) return <Waiting>Loading…</Waiting>;

    return (
      <div class="waiting-page" role="alert">
        <p>Part of Lineclear could not be loaded. The server may have stopped, or been updated.</p>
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
