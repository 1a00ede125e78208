/** One for each tapper, from the left of the shelf. */
export const TAPPER_KEYS = ['a', 's', 'd', 'f'];

/** How a mechanical box is worked, for the help that the shell shows. */
export const FRAME_KEYS: { keys: string; does: string }[] = [
  { keys: 'A, S, D, F', does: 'Tap the bells, counting from the left. Keep one down to release a token' },
  { keys: 'L, T, N', does: 'Peg Line Clear, Train on Line or Normal, for the box that you last rang' },
  { keys: 'A number', does: 'Go to that lever' },
  { keys: '← and →', does: 'Go to the next lever' },
  { keys: '↓ and ↑', does: 'Pull the lever, or put it back (or Enter)' },
  { keys: 'W', does: 'Ask why the lever will not move (or right-click it)' },
  { keys: 'C', does: 'Put a collar on the lever, or take it off' },
  { keys: 'V', does: 'Pick up the telephone, or put it down' },
  { keys: 'P', does: 'Go to the control that the prompt points at' },
  { keys: '[ and ]', does: 'Look left or right along the line (or drag the window)' },
  { keys: 'O', does: 'Watch the trains go by' },
];
