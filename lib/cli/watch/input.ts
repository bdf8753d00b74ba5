import type { Writable } from 'node:stream';

/** Bytes that are kept. Of a longer input, each run gets what the earlier ones have left. */
const MOST_KEPT = 64 * 2 ** 20;

/** Standard input that is not a terminal can be read only once. This keeps it, so that every run gets the same. */
export class SharedInput {
  private kept: Buffer[] = [];
  private size = 0;

  constructor() {
    process.stdin.pause().on('error', () => {});
    process.stdin.on('data', (chunk: Buffer) => {
      this.size += chunk.length;
      if (this.size <= MOST_KEPT) this.kept.push(chunk);
      else this.kept = [];
    });
  }

  /** Gives a run what has come so far, and then the rest as fast as the run takes it. */
  feed(run: Writable): void {
    // A program need not read its input.
    run.on('error', () => {});
    for (const chunk of this.kept) run.write(chunk);
    if (process.stdin.readable) process.stdin.pipe(run);
    else run.end();
  }
}
