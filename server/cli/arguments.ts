/** The arguments that several commands take. */

import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import type { ZodType } from 'zod';
import { loadMap, type LoadOptions, type SourcedMap } from '../library/load-map.ts';
import { speed } from '../plan/reading/values.ts';
import { EXIT, printJson, problemLines, wantsJson } from './output.ts';

const USUAL_SEED = 1;
const HIGHEST_SEED = 2 ** 32 - 1;

export const mapArgument = () => new Argument('<map>', "a shipped map's name, a map folder or a YAML file");

export const timetableOption = () =>
  new Option('--timetable <file>', "a CSV file to use in place of the map's own");

export const seedOption = () =>
  new Option('--seed <number>', 'decides all that is left to chance')
    .argParser(parseSeed)
    .default(USUAL_SEED);

export const speedOption = () =>
  new Option('--speed <speed>', 'with its unit, such as "100 mph" or "160 km/h"')
    .argParser(parserOf(speed))
    .makeOptionMandatory();

/** Reads an option as a map's value of the same kind is read. */
export function parserOf(value: ZodType<number>): (text: string) => number {
  return (text) => {
    const { data, error } = value.safeParse(text.trim());
    if (error) throw new InvalidArgumentError(error.issues[0].message);

    return data;
  };
}

function parseSeed(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > HIGHEST_SEED) {
    throw new InvalidArgumentError(`A seed is a whole number from 0 to ${HIGHEST_SEED}.`);
  }

  return Number(text);
}

/** The map; or undefined, once its errors are printed and the command is set to fail. */
export function mapOrFail(ref: string, options: LoadOptions, command: Command): SourcedMap | undefined {
  const { map, errors, warnings } = loadMap(ref, options);
  if (map) return map;

  if (wantsJson(command)) printJson({ errors, warnings });
  else console.error(problemLines({ errors, warnings: [] }).join('\n'));

  process.exitCode = EXIT.failed;
  return undefined;
}
