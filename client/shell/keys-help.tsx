import { useEffect } from 'preact/hooks';
import { CAB_GAMEPAD, CAB_KEYS } from '../cab/input/keys.ts';
import { FRAME_KEYS } from '../frame/keys.ts';
import { LINESIDE_KEYS } from '../lineside/keys.ts';
import { PANEL_KEYS } from '../panel/keys.ts';
import { REPLAY_KEYS } from '../replay/keys.ts';
import { Dialog } from './dialog.tsx';
import type { Place } from './place.ts';

const SECTIONS = [
  { kind: 'panel', title: 'At the panel', keys: PANEL_KEYS },
  { kind: 'frame', title: 'In a mechanical box', keys: FRAME_KEYS },
  { kind: 'cab', title: 'In the cab', keys: CAB_KEYS },
  { kind: 'cab', title: 'With a gamepad', keys: CAB_GAMEPAD },
  { kind: 'lineside', title: 'At the lineside', keys: LINESIDE_KEYS },
];

export function useHelpKey(onPress: () => void): void {
  useEffect(() => {
    const listen = (event: KeyboardEvent) => {
      if (event.key !== '?' || event.target instanceof HTMLInputElement) return;

      event.preventDefault();
      onPress();
    };

    // It captures, so that it hears the key even where the shell keeps keys from the views.
    addEventListener('keydown', listen, true);

    return () => removeEventListener('keydown', listen, true);
  }, [onPress]);
}

interface Props {
  place: Place | undefined;
  replaying?: boolean;
  onClose: () => void;
}

/** The keys of the view in use, or of every view while there is none. */
export function KeysHelp({ place, replaying, onClose }: Props) {
  const ofView = SECTIONS.filter(({ kind }) => !place || place.kind === kind);
  const sections = replaying ? [{ title: 'In a replay', keys: REPLAY_KEYS }, ...ofView] : ofView;

  return (
    <Dialog title="Keys" onClose={onClose}>
      {sections.map(({ title, keys }) => (
        <section key={title}>
          <h3 class="eyebrow">{title}</h3>
          <dl class="keys-list">
            {keys.map(({ keys, does }) => (
              <div key={keys}>
                <dt>
                  <kbd>{keys}</kbd>
                </dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
