/** What is wrong with a map or timetable. Readers gather every problem before they give up. */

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
    this.errors.push(problem(source, fault, remedy));
  }

  warn(source: Source, fault: string, remedy: string): void {
    this.warnings.push(problem(source, fault, remedy));
  }
}

function problem({ file, line }: Source, fault: string, remedy: string): Problem {
  return { file, line, message: `${fault} ${remedy}` };
}
