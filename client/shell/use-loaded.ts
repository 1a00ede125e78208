import { useEffect, useState } from 'preact/hooks';

export interface Loaded<Value> {
  value?: Value;
  error?: Error;
}

/** Empty until the loading ends. It loads again whenever `load` is a different function. */
export function useLoaded<Value>(load: () => Promise<Value>): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({});

  useEffect(() => {
    let wanted = true;

    load().then(
      (value) => wanted && setLoaded({ value }),
      (error: Error) => wanted && setLoaded({ error }),
    );

    return () => {
      wanted = false;
    };
  }, [load]);

  return loaded;
}
