/** What is wrong with a map or timetable. Readers gather every problem before they give up. */

import { spend } from './effort.ts';

/** The effort of an error, set so that a file of nothing but mistakes is soon given up. */
const PROBLEM = 20_000;

export interface Source {
  file: string;
  line: number;
}

export interface Problem extends Source {
  /** What is wrong, then what to do about it. */
  message: string;
}

export class Problems {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];

  error(source: Source, fault: string, remedy: string): void {
    spend(PROBLEM);
    this.errors.push(problem(source, fault, remedy));
  }

  warn(source: Source, fault: string, remedy: string): void {
    this.warnings.push(problem(source, fault, remedy));
  }
}

function problem({ file, line }: Source, fault: string, remedy: string): Problem {
  return { file, line, message: `${fault} ${remedy}` };
}
