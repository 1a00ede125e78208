import { useEffect, useRef, useState } from 'preact/hooks';

/** Pixels below the window at which a thing counts as about to be seen. */
const AHEAD = 150;

/** Whether the element that is given the ref has yet been scrolled into sight, or nearly. */
export function useInSight<Watched extends Element>() {
  const ref = useRef<Watched>(null);
  const [seen, setSeen] = useState(false);

  useEffect(() => {
    const watcher = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setSeen(true),
      { rootMargin: `${AHEAD}px` },
    );

    watcher.observe(ref.current!);

    return () => watcher.disconnect();
  }, []);

  return { ref, seen };
}
