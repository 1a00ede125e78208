/** How the lineside view is worked, for the help that the shell shows. */
export const LINESIDE_KEYS: { keys: string; does: string }[] = [
  { keys: 'Arrows or drag', does: 'Turn your head, or circle the train that you follow' },
  { keys: 'T', does: 'Turn round' },
  { keys: '+ and −', does: 'Look closer, or wider (or wheel)' },
  { keys: '[ and ]', does: 'Walk to the next signal or platform, left or right on the diagram' },
  { keys: 'N', does: 'Follow the next train' },
  { keys: 'M', does: 'See the whole railway, or go back' },
];
