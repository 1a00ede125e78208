/** Returns a function that stops the listening. */
export function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);

  return () => void listeners.delete(listener);
}
