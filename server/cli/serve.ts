/** `lineclear serve`. The server's modules load only when it runs, so that other commands start quickly. */

import { InvalidArgumentError, Option, type Command } from 'commander';
import { MEGABYTE } from '../../shared/recording/format.ts';
import { LOG_LEVELS, type LogLevel } from '../operations/log-levels.ts';
import { accessOptions, checkedAccess, type AccessFlags } from './access-options.ts';
import { checkedCluster, clusterOptions, type ClusterFlags } from './cluster-options.ts';

export const DEFAULT_PORT = 2567;
export const LOOPBACK = '127.0.0.1';
export const DEFAULT_DATA = 'data';
export const DEFAULT_LIMITS = { bytes: 1000 * MEGABYTE, days: 90 };
const HIGHEST_PORT = 65535;

interface ServeFlags extends AccessFlags, ClusterFlags {
  port: number;
  host: string;
  maps?: string;
  data: string;
  quota: number;
  keep: number;
  log: LogLevel;
}

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('run the game server and its web client')
    .action(serve);

  for (const option of [...serverOptions(), ...accessOptions(), ...clusterOptions()])
    command.addOption(option);
}

function serverOptions(): Option[] {
  return [
    new Option('--port <number>', 'the port to listen on; 0 takes any that is free')
      .env('LINECLEAR_PORT')
      .argParser(parsePort)
      .default(DEFAULT_PORT),
    new Option('--host <address>', 'the address to listen on; 0.0.0.0 lets other machines in')
      .env('LINECLEAR_HOST')
      .argParser(parseHost)
      .default(LOOPBACK),
    new Option('--maps <folder>', 'a folder of your own maps, offered beside the shipped ones')
      .env('LINECLEAR_MAPS')
      .argParser(parseFolder),
    new Option('--data <folder>', 'where saves and recordings are kept')
      .env('LINECLEAR_DATA')
      .argParser(parseFolder)
      .default(DEFAULT_DATA),
    new Option('--quota <MB>', 'the most that they may take up; the oldest are deleted to keep within it')
      .env('LINECLEAR_QUOTA')
      .argParser(parseAmount)
      .default(DEFAULT_LIMITS.bytes / MEGABYTE),
    new Option('--keep <days>', 'how long each is kept after it was last played')
      .env('LINECLEAR_KEEP')
      .argParser(parseAmount)
      .default(DEFAULT_LIMITS.days),
    new Option('--log <level>', 'the least important thing to log')
      .env('LINECLEAR_LOG')
      .choices(LOG_LEVELS)
      .default('info'),
  ];
}

async function serve(flags: ServeFlags, command: Command): Promise<void> {
  const access = checkedAccess(flags, command);
  const cluster = checkedCluster(flags, command);
  const { runServer } = await import('../http/run-server.ts');

  await runServer({
    port: flags.port,
    host: flags.host,
    mapsFolder: flags.maps,
    dataFolder: flags.data,
    limits: { bytes: flags.quota * MEGABYTE, days: flags.keep },
    logLevel: flags.log,
    access,
    cluster,
  });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > HIGHEST_PORT) {
    throw new InvalidArgumentError(`A port is a whole number from 0 to ${HIGHEST_PORT}.`);
  }

  return Number(text);
}

function parseAmount(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new InvalidArgumentError('Give a whole number, of 1 or more, with no unit.');

  return Number(text);
}

function parseFolder(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Name a folder.');

  return text;
}

/** Node reads an empty host as every address, which must never happen by accident. */
function parseHost(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1 or 0.0.0.0.');

  return text;
}
