/** However few the cores, so many programs run at once, so that a few slow ones do not hold up the rest. */
const FEWEST_AT_ONCE = 8;

/** Lets a bounded number of runs go at a time, in the order in which they came. */
export class Turns {
  private running = 0;
  private readonly waiting = new Set<() => void>();
  private readonly most: number;

  constructor(cores: number) {
    this.most = Math.max(FEWEST_AT_ONCE, cores);
  }

  /** `action` is given a promise that the signal rejects, and must then end what it has started. */
  async take<T>(signal: AbortSignal | undefined, action: (aborted: Promise<never>) => Promise<T>): Promise<T> {
    if (signal?.aborted) throw signal.reason;
    let abort = () => {};
    const aborted = new Promise<never>((_, reject) => {
      abort = () => reject(signal?.reason);
    });
    aborted.catch(() => {});
    const forget = signal && onAbort(signal, abort);
    let begin = () => {};
    const turn = new Promise<void>((resolve) => {
      begin = () => resolve();
    });
    this.waiting.add(begin);
    this.admit();
    try {
      await Promise.race([aborted, turn]);
      return await action(aborted);
    } finally {
      forget?.();
      if (!this.waiting.delete(begin)) this.running--;
      this.admit();
    }
  }

  private admit(): void {
    for (const begin of this.waiting) {
      if (this.running === this.most) return;
      this.waiting.delete(begin);
      this.running++;
      begin();
    }
  }
}

const watchers = new WeakMap<AbortSignal, { actions: Set<() => void>; listener: () => void }>();

/** The runs of one signal share a listener, since Node warns of more than ten. Gives what undoes this. */
function onAbort(signal: AbortSignal, action: () => void): () => void {
  const actions = watchers.get(signal)?.actions ?? new Set();
  const listener =
    watchers.get(signal)?.listener ??
    (() => {
      for (const each of actions) each();
    });
  watchers.set(signal, { actions, listener });
  actions.add(action);
  signal.addEventListener('abort', listener);
  return () => {
    actions.delete(action);
    if (actions.size === 0) signal.removeEventListener('abort', listener);
  };
}
