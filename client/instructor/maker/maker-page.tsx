/** Where an instructor makes an exercise. The draft stays in this browser until it is downloaded or set. */

import { useCallback, useState } from 'preact/hooks';
import { api } from '../../shell/address.ts';
import { FailedPage } from '../../shell/failed-page.tsx';
import { Waiting } from '../../shell/lazily.tsx';
import { recallPerson, rememberPerson } from '../../shell/memory.ts';
import { useLoaded } from '../../shell/use-loaded.ts';
import { firstDraft } from './first-draft.ts';
import { Maker } from './maker.tsx';

export function MakerPage() {
  const [chosen, setChosen] = useState(recallPerson().draft?.railway);
  const load = useCallback(async () => {
    const railways = await api.railways();
    const railway = (railways.find(({ id }) => id === chosen) ?? railways[0]).id;

    return { railways, railway, chart: await api.chart(railway) };
  }, [chosen]);
  const { value, error } = useLoaded(load);

  if (error) return <FailedPage title="The railway could not be loaded" error={error} />;
  if (!value) return <Waiting>Loading the railway…</Waiting>;

  const { railway, chart } = value;
  const texts = () => recallPerson().draft?.texts ?? {};

  /** Each railway has a draft of its own, so that looking at another loses nothing. */
  const keep = (on: string, text: string | undefined) =>
    rememberPerson({ draft: { railway: on, texts: { ...texts(), [on]: text } } });

  return (
    <Maker
      key={railway}
      {...value}
      blank={firstDraft(chart)}
      first={texts()[railway]}
      onChange={(text) => keep(railway, text)}
      onRailway={(next, text = texts()[next]) => {
        keep(next, text);
        setChosen(next);
      }}
    />
  );
}
