// When to write a process's output. A program that spins cannot be asked for what it holds, and loses that when it is
// killed. But a write takes as long as some hundreds of prints. So writes are rationed by a token bucket: light output
// is written at once, and only heavy output waits in the buffer.

/** The writes that a program starts with, and the most that it can save up. They take some milliseconds together. */
const $MOST_WRITES = 500;
/** The last so many are kept for whole lines, so that they go further. */
const $WRITES_FOR_LINES = 400;
/** The program earns a write for each such time that it runs, which keeps their cost near a hundredth of that time. */
const $MILLISECONDS_A_WRITE = 2;
/** While none is left, the clock is read only once in so many prints. */
const $PRINTS_A_LOOK = 256;

/**
 * @param {import('./machine.js').Streams['write']} write
 * @returns {Pick<import('./machine.js').Streams, 'write' | 'pace'>}
 */
export function $paced(write) {
  let writes = $MOST_WRITES;
  let since = Date.now();
  /** The prints that wait for the end of their line. A very long line counts as several. */
  let held = 0;
  return {
    write(bytes) {
      write(bytes);
      held = 0;
      writes = Math.max(0, writes - 1);
      // Waiting for a slow reader earns nothing.
      since = Date.now();
    },
    pace(endsLine, flush) {
      const now = Date.now();
      writes = Math.min($MOST_WRITES, writes + Math.max(0, now - since) / $MILLISECONDS_A_WRITE);
      since = now;
      if (writes >= 1 && (endsLine || writes > $WRITES_FOR_LINES || ++held >= $PRINTS_A_LOOK)) flush();
      return writes >= 1 ? 1 : $PRINTS_A_LOOK;
    },
  };
}
