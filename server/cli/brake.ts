/** `lineclear brake`: a simulated train's stopping distance. */

import type { Command } from 'commander';
import type { Stock } from '../../shared/stock.ts';
import { gradient } from '../plan/reading/values.ts';
import { quoted, suggestion } from '../plan/reading/wording.ts';
import { BUILT_IN_STOCK, formation } from '../plan/stock.ts';
import { parserOf, speedOption } from './arguments.ts';
import { fail, printJson, wantsJson } from './output.ts';

const STOCK_IDS = BUILT_IN_STOCK.map(({ id }) => id);

interface BrakeFlags {
  stock: string;
  speed: number;
  gradient?: number;
  emergency?: true;
}

export function addBrake(program: Command): void {
  program
    .command('brake')
    .description('brake a simulated train to a stand, and measure how far it runs')
    .requiredOption('--stock <id>', `${STOCK_IDS.join(', ')}; or several with + between them`)
    .addOption(speedOption())
    .option('--gradient <slope>', 'such as 1/200 for rising, or -1/200 for falling', parserOf(gradient))
    .option('--emergency', 'an emergency application, in place of full service')
    .action(brake);
}

async function brake(flags: BrakeFlags, command: Command): Promise<void> {
  const ids = flags.stock.split('+').map((id) => id.trim());
  const unknown = ids.find((id) => !STOCK_IDS.includes(id));

  if (unknown !== undefined) {
    fail(`There is no stock called ${quoted(unknown)}. ${suggestion(unknown, STOCK_IDS)}`, command);
    return;
  }

  const { measureBraking } = await import('../measures/braking.ts');
  const { speed, gradient = 0, emergency = false } = flags;
  const stock = stockOf(ids);
  const stop = measureBraking({ stock, speed, gradient, emergency });

  if (!stop) {
    const message = `The train cannot stop: the gradient overcomes the brakes of ${stock.id} at that speed.`;
    fail(message, command, { metres: null, seconds: null });
  } else if (wantsJson(command)) printJson(stop);
  else console.log(`${stock.name}: stops in ${Math.round(stop.metres)} m and ${stop.seconds.toFixed(1)} s.`);
}

function stockOf(ids: string[]): Stock {
  const parts = ids.map((id) => STOCK_IDS.indexOf(id));

  return parts.length === 1 ? BUILT_IN_STOCK[parts[0]] : formation(BUILT_IN_STOCK, parts);
}
