import type { ComponentChildren } from 'preact';
import { goTo } from './address.ts';

interface Props {
  to: string;
  class?: string;
  'aria-label'?: string;
  children: ComponentChildren;
}

/** A link to another of the client's pages, which a plain click follows without a reload. */
export function Link({ to, ...rest }: Props) {
  function follow(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;

    event.preventDefault();
    goTo(to);
    scrollTo(0, 0);
  }

  return <a href={to} onClick={follow} {...rest} />;
}
