/** What every command has in common: exit codes, `--json`, and how problems and columns are printed. */

import type { Command } from 'commander';
import type { Problem } from '../plan/problems.ts';

export const EXIT = { fine: 0, failed: 1, wrongUsage: 2 } as const;

export const wantsJson = (command: Command): boolean =>
  command.optsWithGlobals<{ json?: true }>().json ?? false;

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

/** Reports what is wrong with the input, where that is in no file, and sets the command to fail. */
export function fail(message: string, command: Command, more: object = {}): void {
  if (wantsJson(command)) printJson({ ...more, errors: [{ message }], warnings: [] });
  else console.error(message);

  process.exitCode = EXIT.failed;
}

/** In the form that editors turn into links. */
export function problemLines({ errors, warnings }: { errors: Problem[]; warnings: Problem[] }): string[] {
  const lineOf = (kind: string) => (problem: Problem) =>
    `${problem.file}:${problem.line}: ${kind}: ${problem.message}`;

  return [...errors.map(lineOf('error')), ...warnings.map(lineOf('warning'))];
}

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

/** Rows of cells as lines of text, with each column as wide as its widest cell. */
export function aligned(rows: string[][]): string[] {
  const widths: number[] = [];

  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }

  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

const FILE_FAULTS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'that is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Why a file could not be read or written. Any other error is thrown again. */
export function fileFault(error: unknown): string {
  const { syscall, code = '' } = error as NodeJS.ErrnoException;
  if (syscall === undefined) throw error;

  return FILE_FAULTS[code] ?? code;
}
