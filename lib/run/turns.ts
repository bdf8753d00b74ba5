import pLimit, { type LimitFunction } from 'p-limit';

/** However few the cores, so many programs run at once, so that a few slow ones do not hold up the rest. */
const FEWEST_AT_ONCE = 8;

/** Lets a bounded number of runs go at a time, in the order in which they came. */
export class Turns {
  private readonly limit: LimitFunction;

  constructor(cores: number) {
    this.limit = pLimit(Math.max(FEWEST_AT_ONCE, cores));
  }

  /** `action` is given a promise that the signal rejects, and must then end what it has started. */
  async take<T>(signal: AbortSignal | undefined, action: (aborted: Promise<never>) => Promise<T>): Promise<T> {
    if (signal?.aborted) throw signal.reason;
    let abort = () => {};
    const aborted = new Promise<never>((_, reject) => {
      abort = () => reject(signal?.reason);
    });
    const forget = signal && onAbort(signal, abort);
    try {
      return await Promise.race([aborted, this.limit(() => (signal?.aborted ? aborted : action(aborted)))]);
    } finally {
      forget?.();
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
