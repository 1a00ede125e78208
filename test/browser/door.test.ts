import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { KEY } from '../server/access/calling.ts';
import { twoBoxes } from '../server/two-boxes/two-boxes.ts';
import { button, codeOf, startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes], access: { operatorKey: KEY } });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const chooser = (page: Page) => page.getByRole('heading', { name: 'Choose a post' });

async function enter(page: Page, label: string, text: string): Promise<void> {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test("a host gives the operator's key, sets a password, makes and revokes a link, and mutes someone", async () => {
  const host = await rig.open();

  await button(host, 'Start a game on Two Boxes').click();
  await enter(host, "Operator's key", 'not-the-key');
  await host.getByText('That is not the key.').waitFor();
  await enter(host, "Operator's key", KEY);
  await chooser(host).waitFor();

  await button(host, /^Invite/).click();
  await enter(host, 'New password', 'open sesame');
  await host.getByText('The game has a password').waitFor();
  await button(host, "Make a spectator's link").click();

  const link = await host.getByRole('textbox', { name: "Spectator's link" }).inputValue();
  const guest = await rig.open(`/game/${codeOf(host)}`);

  await enter(guest, 'Password', 'open barley');
  await guest.getByText('That is not the password.').waitFor();
  await enter(guest, 'Password', 'open sesame');
  await chooser(guest).waitFor();

  const spectator = await rig.open(link.replace(rig.server.url, ''));

  await button(spectator, /^Players and chat/).waitFor();
  expect(new URL(spectator.url()).hash).toBe('');
  await button(host, "Revoke the spectator's link").click();
  await spectator
    .getByText(/revoked/)
    .first()
    .waitFor();

  await host.keyboard.press('Escape');
  await button(host, 'Control').click();
  await button(host, 'People').click();
  await button(host, 'Mute Player 2').click();
  await button(host, 'Unmute Player 2').waitFor();
  await button(guest, /^Players and chat/).click();
  await enter(guest, 'Message', 'Hello');
  await guest
    .getByText(/muted you/)
    .first()
    .waitFor();

  // The browser logs each refusal as an error.
  expect(rig.errors.splice(0).filter((error) => !error.includes('status of 401'))).toEqual([]);
});
