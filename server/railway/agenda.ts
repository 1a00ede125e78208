/** A set of small numbers that allocates nothing as it fills and empties: what has to be looked at again. */
export class Agenda {
  private readonly listed: Uint8Array;
  private readonly items: Int32Array;
  size = 0;

  constructor(capacity: number) {
    this.listed = new Uint8Array(capacity);
    this.items = new Int32Array(capacity);
  }

  add(item: number): void {
    if (this.listed[item]) return;

    this.listed[item] = 1;
    this.items[this.size++] = item;
  }

  has(item: number): boolean {
    return this.listed[item] === 1;
  }

  at(index: number): number {
    return this.items[index];
  }

  pop(): number {
    const item = this.items[--this.size];
    this.listed[item] = 0;

    return item;
  }

  /** Takes the lowest, for work whose order must not depend on how it came to be listed. */
  popLowest(): number {
    const { items } = this;
    const last = this.size - 1;

    for (let index = 0; index < last; index++) {
      const item = items[index];
      if (item < items[last]) {
        items[index] = items[last];
        items[last] = item;
      }
    }

    return this.pop();
  }

  clear(): void {
    while (this.size > 0) this.pop();
  }
}
