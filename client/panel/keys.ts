/** How the panel is worked, for the help that the shell shows. */
export const PANEL_KEYS: { keys: string; does: string }[] = [
  { keys: 'Click, tap or Enter', does: 'Push a button: the entrance, then the exit' },
  { keys: 'Right-click, hold or Delete', does: 'Pull a button, to cancel its route' },
  { keys: 'Esc', does: 'Forget the entrance, or close what is open' },
  { keys: 'Arrows', does: 'Move from control to control' },
  { keys: 'W', does: 'Ask why, of the signal or points that you are on' },
  { keys: '/', does: 'Type a route (10 12), cancel 10, auto 10, key 101 R, slot 12, find 1A23 or why 10' },
  { keys: 'A', does: 'Acknowledge the alarms' },
  { keys: 'V', does: 'Pick up the telephone, or put it down' },
  { keys: '+ and −', does: 'Zoom in and out (or wheel, or pinch); drag to pan' },
  { keys: 'F', does: 'Fit the whole panel, or go back to a working size' },
];
