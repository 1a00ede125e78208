/**
 * A browser may take WebGL away at any time: when memory is short, or a graphics driver is reset. Pixi asks for it
 * back and loads everything again, but neither draws nor says anything, and the browser may never agree.
 */

export const PICTURE_LOST =
  'The browser has stopped drawing this picture. If it does not come back by itself, reload the page: your post is kept.';

/** Returns a way to stop, which must be used before the renderer is destroyed, since that loses the context too. */
export function watchContext(canvas: HTMLCanvasElement, onChange: (lost: boolean) => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;

  canvas.addEventListener('webglcontextlost', () => onChange(true), { signal });
  canvas.addEventListener('webglcontextrestored', () => onChange(false), { signal });

  return () => listening.abort();
}
