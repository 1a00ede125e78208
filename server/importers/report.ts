/** What an import tells of its work. */

/** Something that was left out or changed. */
export interface Remark {
  what: string;
  why: string;
}

export interface Report {
  skipped: Remark[];
  changed: Remark[];
}

/** Its message tells a person why the file cannot be imported. */
export class ImportError extends Error {}
