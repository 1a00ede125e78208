/** Does one piece of work at a time, in order. One that fails does not stop the rest. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(work);

    this.last = result.catch(() => undefined);

    return result;
  }

  async drain(): Promise<void> {
    await this.last;
  }
}
