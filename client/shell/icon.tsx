/** Line icons on a 24-unit square. They are decoration: whatever holds one has a name of its own. */

const PATHS = {
  box: 'M3 10l9-6 9 6zM5 10v10h14V10M5 15h14M9.7 10v5M14.3 10v5',
  train: 'M6 7c0-3 2-4 6-4s6 1 6 4v10H6zM6 11h12M9 14h.01M15 14h.01M9 17l-2 4M15 17l2 4',
  watch: 'M2 12c3-5 6-7 10-7s7 2 10 7c-3 5-6 7-10 7s-7-2-10-7zM12 9a3 3 0 100 6 3 3 0 000-6',
  person: 'M12 4a4 4 0 100 8 4 4 0 000-8M4 21c0-4 3-6 8-6s8 2 8 6',
  robot: 'M5 8h14v11H5zM12 8V4M9 12v1M15 12v1M10 16h4M2 12v3M22 12v3',
  chat: 'M4 5h16v11H10l-4 4v-4H4z',
  telephone: 'M5 4h4l2 5-2.5 1.5a11 11 0 005 5L15 13l5 2v4a2 2 0 01-2 2A16 16 0 013 6a2 2 0 012-2z',
  link: 'M10 14l4-4M11 6l1-1a5 5 0 017 7l-1 1M13 18l-1 1a5 5 0 01-7-7l1-1',
  sound: 'M4 9h4l5-4v14l-5-4H4zM16.5 9a4 4 0 010 6M19 6a8 8 0 010 12',
  muted: 'M4 9h4l5-4v14l-5-4H4zM17 9.5l5 5M22 9.5l-5 5',
  pause: 'M8 5v14M16 5v14',
  play: 'M7 4.5v15L19 12z',
  keys: 'M8.5 8.5a3.5 3.5 0 116 2.5c-1.5 1.2-2.5 1.7-2.5 3.5M12 19h.01',
  close: 'M6 6l12 12M18 6L6 18',
  down: 'M6 9l6 6 6-6',
  signal: 'M9 2h6v12H9zM12 5.5h.01M12 10.5h.01M12 14v8M8 22h8',
  sun: 'M12 8a4 4 0 100 8 4 4 0 000-8M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.4 1.4M17.6 17.6L19 19M5 19l1.4-1.4M17.6 6.4L19 5',
  rain: 'M7 14a4 4 0 010-8 5.5 5.5 0 0110 1 3.5 3.5 0 010 7zM8 17.5l-1 3M12.5 17.5l-1 3M17 17.5l-1 3',
  leaf: 'M20 4C9 4 4 9 7 17c8 3 13-2 13-13zM4 20l10-10',
  fog: 'M5 6h14M3 10h15M6 14h15M4 18h13',
  past: 'M4 12a8 8 0 102.5-5.8L4 8.5M4 4v4.5h4.5M12 8v4.5l3 2',
  previous: 'M6 5v14M19 5.5v13L9 12z',
  next: 'M18 5v14M5 5.5v13L15 12z',
  'step-back': 'M15 6l-6 6 6 6',
  'step-on': 'M9 6l6 6-6 6',
  graph: 'M4 4v16h16M8 16l4-7h3l4-4M8 5l4 7h3l4 4',
  list: 'M9 6h11M9 12h11M9 18h11M4.5 6h.01M4.5 12h.01M4.5 18h.01',
  download: 'M12 4v11M7 10.5l5 5 5-5M5 20h14',
  folder: 'M3 6h6l2 3h10v10H3z',
  save: 'M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 018 0v3M12 14.5v2',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  upload: 'M12 16V4M7 9l5-5 5 5M4 20h16',
  tick: 'M5 12.5l4.5 4.5L19 7.5',
  circle: 'M12 6a6 6 0 100 12 6 6 0 000-12',
  warning: 'M12 4l9.5 16h-19zM12 10v4.5M12 17.2h.01',
  stop: 'M6 6h12v12H6z',
  add: 'M12 5v14M5 12h14',
  print: 'M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z',
  aim: 'M12 6a6 6 0 100 12 6 6 0 000-12M12 2v6M12 16v6M2 12h6M16 12h6',
  onward: 'M4 12h16M14 6l6 6-6 6',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name, size = 20 }: { name: IconName; size?: number }) {
  return (
    <svg width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        stroke-width="1.9"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
    </svg>
  );
}
