/** An instructor's class, followed live: either its board, or one copy looked in on. */

import { useEffect, useState } from 'preact/hooks';
import type { Board } from '../../../shared/classes.ts';
import { classes } from '../../shell/address.ts';
import { FailedPage } from '../../shell/failed-page.tsx';
import { lazily, Waiting } from '../../shell/lazily.tsx';
import type { Loaded } from '../../shell/use-loaded.ts';
import { ClassBoard } from './class-board.tsx';

const LookIn = lazily(async () => (await import('../truth/look-in.tsx')).LookIn);

export function BoardPage({ code, copy }: { code: string; copy: string | undefined }) {
  const [{ value: board, error }, setFollowed] = useState<Loaded<Board>>({});

  useEffect(
    () =>
      classes.followBoard(
        code,
        (value) => setFollowed({ value }),
        (error) => setFollowed(({ value }) => ({ value, error })),
      ),
    [code],
  );

  if (!board)
    return error ? (
      <FailedPage title="This class cannot be opened" error={error} />
    ) : (
      <Waiting>Opening the class…</Waiting>
    );

  const standing = board.copies.find((each) => each.code === copy);

  return standing ? (
    <LookIn key={copy} board={board} copy={standing} />
  ) : (
    <ClassBoard board={board} stale={error?.message} />
  );
}
