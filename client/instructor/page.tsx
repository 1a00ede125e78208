import type { ComponentChildren } from 'preact';
import { useEffect } from 'preact/hooks';
import { HomeButton } from '../shell/bar-buttons.tsx';
import '../shell/top-bar.css';
import './instructor.css';

interface Props {
  /** For the browser's tab. */
  title: string;
  /** What the bar holds, after the way home. */
  bar?: ComponentChildren;
  children: ComponentChildren;
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Lineclear`;
  }, [title]);
}

/** A page that scrolls, under a bar that stays. */
export function Page({ title, bar, children }: Props) {
  useTitle(title);

  return (
    <>
      <header class="page-bar">
        <HomeButton />
        {bar}
      </header>
      <main class="page">{children}</main>
    </>
  );
}
