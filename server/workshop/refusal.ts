/** The fault of what was sent. Its message is a sentence for the sender. */
export class Refusal extends Error {}

/** There is too much waiting already. */
export class Busy extends Error {
  constructor() {
    super('The workshop is busy. Try again soon.');
  }
}
