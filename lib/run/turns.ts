import pLimit, { type LimitFunction } from 'p-limit';

/** A run without a timeout may never end, so after this long it lets the next one start beside it. */
const LONGEST_UNTIMED_TURN = 1000;
/** However few the cores, so many runs without a timeout may be under way. */
const FEWEST_UNTIMED = 8;

/** Lets one run go at a time for each core, in the order in which they came. */
export class Turns {
  private readonly cores: LimitFunction;
  private readonly untimed: LimitFunction;

  constructor(cores: number) {
    this.cores = pLimit(cores);
    this.untimed = pLimit(Math.max(FEWEST_UNTIMED, cores));
  }

  /** `action` is given a promise that the signal rejects, and must then end what it has started. */
  async take<T>(
    { timeout }: { timeout: number | undefined },
    signal: AbortSignal | undefined,
    action: (aborted: Promise<never>) => Promise<T>,
  ): Promise<T> {
    if (signal?.aborted) throw signal.reason;
    let abort = () => {};
    const aborted = new Promise<never>((_, reject) => {
      abort = () => reject(signal?.reason);
    });
    const forget = signal && onAbort(signal, abort);
    const onCore = async () => {
      const leave = await this.core();
      const timer = timeout === undefined ? setTimeout(leave, LONGEST_UNTIMED_TURN) : undefined;
      try {
        return await (signal?.aborted ? aborted : action(aborted));
      } finally {
        clearTimeout(timer);
        leave();
      }
    };
    try {
      return await Promise.race([aborted, timeout === undefined ? this.untimed(onCore) : onCore()]);
    } finally {
      forget?.();
    }
  }

  /** Waits for a core, and gives what leaves it. */
  private core(): Promise<() => void> {
    return new Promise((enter) => this.cores(() => new Promise<void>((leave) => enter(leave))));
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
