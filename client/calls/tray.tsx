/** The tray that holds a conversation, the button that brings it out, and the room that a view makes for it. */

import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../shell/icon.tsx';
import type { Telephone } from './telephone.ts';
import './calls.css';

interface TrayProps {
  telephone: Telephone;
  title: string;
  /** Goes in the header. */
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Tray({ telephone, title, tools, children }: TrayProps) {
  const tray = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const before = document.activeElement;
    const element = tray.current!;
    // A reply goes once it is given. The focus then stays in the tray, so that Tab and Esc still work there.
    const keepFocus = () =>
      document.activeElement === document.body && element.focus({ preventScroll: true });
    const replies = new MutationObserver((changes) => {
      if (changes.some(({ removedNodes }) => [...removedNodes].some(holdsButton))) keepFocus();
    });

    (element.querySelector<HTMLElement>('[data-next]') ?? element).focus();
    replies.observe(element, { childList: true, subtree: true });

    return () => {
      replies.disconnect();
      if (before instanceof HTMLElement && element.contains(document.activeElement)) before.focus();
    };
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;

    event.stopPropagation();
    telephone.hangUp();
  }

  return (
    <section ref={tray} class="calls-tray" aria-label="Calls" tabIndex={-1} onKeyDown={onKeyDown}>
      <header>
        <h2>{title}</h2>
        {tools}
        <button type="button" class="calls-close" aria-label="Hang up" onClick={() => telephone.hangUp()}>
          <Icon name="close" size={16} />
        </button>
      </header>
      {children}
    </section>
  );
}

const holdsButton = (node: Node): boolean =>
  node instanceof Element && (node.matches('button') || node.querySelector('button') !== null);

/** A view, and beside it the tray while that is out, so that nothing which must be watched is covered. */
export function Dock({ tray, children }: { tray: ComponentChildren; children: ComponentChildren }) {
  return (
    <div class="calls-dock">
      <div class="calls-view">{children}</div>
      {tray}
    </div>
  );
}

interface HandsetProps {
  telephone: Telephone;
  name: string;
  /** The names of those who wait. */
  callers: string[];
  onPress: () => void;
}

export function Handset({ telephone, name, callers, onPress }: HandsetProps) {
  // While the tray is out, its own lamps say who is calling.
  const ringing = callers.length > 0 && !telephone.lifted.value;
  const more = callers.length > 1 ? ` +${callers.length - 1}` : '';

  return (
    <button
      type="button"
      class="calls-handset"
      aria-expanded={telephone.lifted.value}
      aria-keyshortcuts="V"
      data-ringing={ringing}
      onClick={onPress}
    >
      <Icon name="telephone" size={18} />
      <span aria-live="polite">{ringing ? `${callers[0]}${more} calling` : name}</span>
    </button>
  );
}
