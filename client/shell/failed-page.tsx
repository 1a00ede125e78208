import { goTo, LOBBY } from './address.ts';

/** In place of a page that could not be had. */
export function FailedPage({ title, error }: { title: string; error: Error }) {
  return (
    <main class="waiting-page">
      <h1>{title}</h1>
      <p role="alert">{error.message}</p>
      <div>
        <button class="btn btn-primary" onClick={() => goTo(LOBBY)}>
          Go to the lobby
        </button>
        <button class="btn" onClick={() => location.reload()}>
          Try again
        </button>
      </div>
    </main>
  );
}
