import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { deskSight, trainSight } from '../../server/game/observation.ts';
import { remakeMap } from '../../server/library/load-map.ts';
import { frontOf } from '../../server/rooms/ground.ts';
import { SINGLE_LINE, THREE_BOXES } from '../server/railway/boxes/frames.ts';
import { startRig, type Rig } from './rig.ts';
import { signalman, SMALL, type Signalman } from './signalman.ts';

const TRAIN = '2D01';
const THREE_POSITION = `${THREE_BOXES}
sections:
  - { between: [ashby, birch], working: absolute }
  - { between: [birch, crane], working: absolute }
`;

/** With one train from edge to edge, or with none. */
function railway(id: string, text: string, from?: string, to?: string) {
  const timetable =
    from &&
    `train,stock,place,arrive,depart\n${TRAIN},suburban,${from},,09:00\n${TRAIN},suburban,${to},09:20,`;
  const { map, errors } = remakeMap({ id, map: `lineclear: 1\nname: Test\n${text}`, timetable });

  expect(errors).toEqual([]);

  return map!;
}

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({
    maps: [
      railway('double', THREE_BOXES, 'Upton', 'Downham'),
      railway('three-position', THREE_POSITION, 'Upton', 'Downham'),
      railway('quiet', THREE_BOXES),
      railway('single', SINGLE_LINE, 'Weston', 'Easton'),
    ],
  });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

test('two signalmen pass a train from box to box by tapped bells while a third drives it, and their registers agree', async () => {
  const { server } = rig;
  const code = await server.createGame({ railway: 'double' });
  const { game, state, map } = server.sitting(code);
  const ashby = await signalman(rig, code, 'ashby');
  const birch = await signalman(rig, code, 'birch');

  /** Ashby has one bell, and Birch's bell for Ashby is the first on its shelf: both are on the A key. */
  async function exchange(sender: Signalman, beats: string, meaning: string) {
    for (const hand of sender === ashby ? [ashby, birch] : [birch, ashby]) {
      await hand.tap('a', beats);
      await (hand === ashby ? birch.reads('Heard from Ashby') : ashby.reads('Heard from Birch')).toContain(
        meaning,
      );
    }
  }

  /** Crane is a robot. */
  async function tellCrane(beats: string) {
    const end = map.tables.sectionEnds.findLastIndex(({ box }) => box === birch.box);

    await birch.tap('s', beats);
    await server.runUntil(() => state.sectionEnds[end].unanswered === '');
    server.beat(40);
  }

  // The section signal is locked, and says why.
  await ashby.press(`Lever ${ashby.numberOf('Down starter')}`);
  await ashby.page.getByRole('alert').filter({ hasText: 'Line Clear' }).waitFor();

  await exchange(ashby, '1', 'Call attention');
  await exchange(ashby, '3-1', 'Stopping passenger train?');
  await birch.press('Peg Line Clear, from Ashby');
  await ashby.sees('To Birch: Line Clear');
  await ashby.work('Down home', 'Down starter', 'Down distant');

  await server.runUntil(() => state.trains.has(TRAIN));

  const driver = await rig.join(
    code,
    { kind: 'train', id: TRAIN },
    { viewport: { width: 640, height: 520 } },
  );
  const desk = () => deskSight(game, TRAIN);
  const front = () => frontOf(map.layout, trainSight(game, TRAIN));

  async function driveTo(position: number) {
    while (front() < position) {
      const wanted = trainSight(game, TRAIN).speed < 18 ? 2 : 0;

      if (desk().awsSound === 'horn') await server.judge(code, () => driver.keyboard.press('Space'), 2);
      else if (desk().brake > 0 || desk().power < wanted)
        await server.judge(code, () => driver.keyboard.press('ArrowUp'));
      else if (desk().power > wanted) await server.judge(code, () => driver.keyboard.press('ArrowDown'));
      else {
        const until = state.tick + 600;

        await server.runUntil(() => front() >= position || desk().awsSound === 'horn' || state.tick >= until);
      }
    }
  }

  await driveTo(2450);
  await ashby.reads('Seen from the window').toContain('with its tail lamp');
  await ashby.sees('Track AB: occupied');
  await exchange(ashby, '2', 'Train entering section');
  await server.judge(code, () => birch.page.keyboard.press('t'));
  await ashby.sees('To Birch: Train on Line');

  await tellCrane('1');
  await tellCrane('3-1');
  await birch.sees('To Crane: Line Clear');
  await driveTo(3200);
  await ashby.work('Down distant', 'Down home', 'Down starter');
  await birch.work(
    'Down loop entry points lock',
    'Down home to down',
    'Down starter',
    'Down advanced starter',
    'Down distant',
  );

  await driveTo(7000);
  await birch.reads('Seen from the window').toContain('with its tail lamp');
  await tellCrane('2');
  await exchange(birch, '1', 'Call attention');
  await exchange(birch, '2-1', 'Train out of section');
  await birch.press('Peg Normal, from Ashby');
  await ashby.sees('To Birch: Normal');

  const [atAshby, atBirch] = await Promise.all([ashby.register(), birch.register()]);
  const time = expect.stringMatching(/^\d\d:\d\d$/);

  expect(atAshby).toEqual([
    [time, 'to Birch', '3-1', 'Stopping passenger train?'],
    [time, 'to Birch', '2', 'Train entering section'],
    [time, 'from Birch', '2-1', 'Train out of section'],
  ]);
  expect(atBirch.filter(([, box]) => !box.includes('Crane'))).toEqual(
    atAshby.map(([at, box, ...rest]) => [at, box === 'to Birch' ? 'from Ashby' : 'to Ashby', ...rest]),
  );
  for (const { page } of [ashby, birch]) expect(await page.getByText('Breach of rule').count()).toBe(0);
});

test('a newcomer who presses only what the prompt lights takes a train in by token and sends it on tokenless', async () => {
  const { server } = rig;
  const code = await server.createGame({ railway: 'single' });
  const { state } = server.sitting(code);
  const moor = await signalman(rig, code, 'moor');

  await moor.followPrompt(() => state.workings[0].status === 'finished');

  expect((await moor.register()).map((line) => line.at(-1))).toEqual(
    expect.arrayContaining(['Stopping passenger train?', 'Token put back', 'Train offered and accepted']),
  );
  expect(await moor.page.getByText('Breach of rule').count()).toBe(0);
});

test('a waiting train is shown, and the prompt takes it past the section signal when an instrument has failed', async () => {
  const { server } = rig;
  const code = await server.createGame({ railway: 'three-position' });
  const { state } = server.sitting(code);
  const birch = await signalman(rig, code, 'birch');
  const { page, button, press } = birch;

  await button('Faults').click();
  await page.getByRole('combobox', { name: 'Equipment' }).selectOption('Section to Crane');
  await press('Instruments dead');

  await birch.followPrompt(() => state.sectionEnds.some(({ handle }) => handle === 'train-on-line'));
  await birch.sees('From Ashby: Train on Line');
  await server.runUntil(() => state.sectionEnds.some(({ trainWaiting }) => trainWaiting));
  await birch.sees('Train waiting: showing');

  const steps = await birch.followPrompt(() => state.workings[0].status === 'finished');

  expect(steps).toContain('authorise');

  // A three-position instrument is released by winding down, not by a seal.
  await press('Peg Line Clear, from Ashby');
  await press('Peg Normal, from Ashby');
  await button('Wind-down release, from Ashby').click();
  await press('Go ahead');
  await expect.poll(() => button(/^Wind-down release, from Ashby/).innerText()).toMatch(/^\d+ s$/i);
});

test('a box is worked from the keyboard and the desk, and someone who looks in sees it all but can work nothing', async () => {
  const { server } = rig;
  const code = await server.createGame({ railway: 'quiet' });
  const birch = await signalman(rig, code, 'birch');
  const { page, button, press, numberOf } = birch;
  const key = (name: string) => server.judge(code, () => page.keyboard.press(name));
  const [distant, home] = [numberOf('Down distant'), numberOf('Up home')];
  const visitor = await rig.join(code, undefined, SMALL);
  const visitors = (name: string) => visitor.getByRole('button', { name, exact: true });

  await visitors('Look in on Birch').click();

  // A lever that will not move names the one that holds it, and lights it.
  await page.keyboard.type(String(distant));
  await key('ArrowDown');
  await page
    .getByRole('alert')
    .filter({ hasText: `${distant}` })
    .waitFor();
  await page.locator('.sb-lever[data-blamed="true"]').first().waitFor();
  await page.keyboard.press('w');
  await page
    .getByRole('listitem')
    .filter({ hasText: /✗.*Down home/ })
    .waitFor();

  await key('c');
  await expect
    .poll(() => visitors(`Lever ${distant}`).getAttribute('aria-description'))
    .toContain('collar on');
  await key('c');

  await visitors(`Lever ${home}`).click();
  await visitor.getByText(`Lever ${home}, Up home, is normal`).waitFor();
  await visitor.keyboard.press('a');
  expect(await visitors('Tapper to Ashby').isDisabled()).toBe(true);
  expect(server.sitting(code).running.ordersWaiting).toBe(0);

  await press('Block switch, in/out: switch the box out');
  await visitor.getByText('The box is switched out').waitFor();
  await press('Block switch, in/out: switch the box out');

  // A seal is broken only on second thoughts, and is written down.
  await button(new RegExp(`^About lever ${home}:`)).click();
  await button(`Sealed release of lever ${home}`).click();
  await press('Go ahead');
  await visitor.getByRole('cell', { name: `Sealed release of lever ${home} used` }).waitFor();

  // A rotary handle will not turn back from Line Clear until its seal is broken.
  await press('Peg Line Clear, from Ashby');
  await button('Sealed release, from Ashby').click();
  await press('Go ahead');
  await visitor.getByRole('cell', { name: 'Sealed release used' }).waitFor();

  await button('Phone').click();
  await page.getByRole('group', { name: 'Lines' }).getByRole('button', { name: 'Ashby' }).click();
  await page.getByRole('textbox', { name: 'What to say' }).fill('A <b>sad</b> day');
  await key('Enter');
  await page.getByRole('log', { name: 'Conversation' }).getByText('A <b>sad</b> day').waitFor();

  await button('Codes').click();
  await press(/^Testing bells/);
  server.beat(60);
  await expect
    .poll(() => visitor.getByRole('status', { name: 'Sent to Ashby' }).innerText())
    .toContain('Testing');

  await button('Faults').click();
  await page.getByRole('combobox', { name: 'Equipment' }).selectOption('Section to Crane');
  await press('Tunnel wire cut');
  await birch.sees('Tunnel alarm: showing');

  // The aids stay off once they have been switched off.
  await page.getByRole('checkbox', { name: 'Prompt' }).uncheck();
  await page.getByRole('checkbox', { name: 'Code card' }).uncheck();
  await page.reload();
  await button('Trains').waitFor();
  expect(await button('Codes').count()).toBe(0);
  expect(await page.getByRole('status', { name: 'Next step' }).count()).toBe(0);
});

test('points that a failed track locks are wound by hand, once the route that it holds has been released', async () => {
  const { server } = rig;
  const code = await server.createGame({ railway: 'double' });
  const { game, state, map, running } = server.sitting(code);
  const home = map.layout.signals.findIndex(({ id }) => id === 'B2');

  // The robot passes the train, and the track stays occupied behind it.
  await rig.join(code);
  running.speed = 16;
  await server.runUntil(() => game.railway.state.signals[home].passedAt > 0);
  game.submit({ kind: 'fail', fault: { kind: 'stuck-occupied', track: 'LA' } });
  await server.runUntil(() => state.signals[home].holding);

  const { page, button, press, numberOf } = await signalman(rig, code, 'birch');

  await button(new RegExp(`^About lever ${numberOf('Down home to down')}:`)).click();
  await button('Emergency release').click();
  await press('Go ahead');
  await server.runUntil(() => !state.signals[home].holding);

  await button(new RegExp(`^About lever ${numberOf('Down loop entry points')}:`)).click();
  await press('Take crank handle');
  await press('Wind reverse');
  await server.runUntil(() => state.points[0].secured);
  await page.getByText('The points are clipped reverse.').waitFor();
  await press('Return crank handle');
  expect(game.railway.state.crankHandles).toEqual([]);
});
