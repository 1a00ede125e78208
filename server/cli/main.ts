#!/usr/bin/env node
/** The `lineclear` command. Each subcommand has a file of its own. */

import { Command, CommanderError } from 'commander';
import { addBrake } from './brake.ts';
import { addCheck } from './check.ts';
import { addHeadway } from './headway.ts';
import { addImport } from './import.ts';
import { addMaps } from './maps.ts';
import { EXIT, printJson } from './output.ts';
import { addReplay } from './replay.ts';
import { addRun } from './run.ts';
import { addServe } from './serve.ts';
import { addTables } from './tables.ts';
import { addVerify } from './verify.ts';

const program = new Command('lineclear')
  .description('A multiplayer railway operations game with a real British interlocking')
  .option('--json', 'print one JSON value, and nothing else, on standard output')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();

addServe(program);
addMaps(program);
addCheck(program);
addRun(program);
addTables(program);
addVerify(program);
addBrake(program);
addHeadway(program);
addReplay(program);
addImport(program);

// A reader such as `head` may stop listening, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  const json = process.argv.includes('--json');

  if (!(error instanceof CommanderError)) {
    // This is a fault in Lineclear rather than a user's mistake, so its stack is wanted.
    if (json) printJson({ errors: [{ message: `Lineclear has failed: ${String(error)}` }], warnings: [] });
    throw error;
  }

  if (error.exitCode !== EXIT.fine) {
    const message =
      error.code === 'commander.help' ? 'Name a command.' : error.message.replace(/^error: /, '');

    if (json) printJson({ errors: [{ message }], warnings: [] });
    process.exitCode = EXIT.wrongUsage;
  }
}
