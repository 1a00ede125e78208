/** Why something cannot be done with a class, as a sentence for a person. */
export class ClassError extends Error {
  constructor(
    readonly fault: 'unknown' | 'forbidden' | 'conflict' | 'unsound',
    message: string,
  ) {
    super(message);
  }
}
