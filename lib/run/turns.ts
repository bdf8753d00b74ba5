import pLimit, { type LimitFunction } from 'p-limit';

/** A run without a timeout may never end, so after this long it lets the next one start beside it. */
const LONGEST_UNTIMED_TURN = 1000;
/** However few the cores, so many runs without a timeout may be under way. */
const FEWEST_UNTIMED = 8;
/** So many conversations may be under way. Each keeps a process or a worker while it waits. */
const MOST_CONVERSATIONS = 64;

/** Gives a function that does the same, and leaves the run's core to others until it has. */
type Aside = <T>(wait: () => Promise<T>) => () => Promise<T>;

/** Lets one run go at a time for each core, in the order in which they came. */
export class Turns {
  private readonly cores: LimitFunction;
  private readonly untimed: LimitFunction;
  private readonly conversations = pLimit(MOST_CONVERSATIONS);

  constructor(cores: number) {
    this.cores = pLimit(cores);
    this.untimed = pLimit(Math.max(FEWEST_UNTIMED, cores));
  }

  /** `action` is given a promise that the signal rejects, and must then end what it has started. */
  async take<T>(
    { timeout, asks }: { timeout: number | undefined; asks?: boolean },
    signal: AbortSignal | undefined,
    action: (aborted: Promise<never>, aside: Aside) => Promise<T>,
  ): Promise<T> {
    if (signal?.aborted) throw signal.reason;
    let abort = () => {};
    const aborted = new Promise<never>((_, reject) => {
      abort = () => reject(signal?.reason);
    });
    const forget = signal && onAbort(signal, abort);
    let isOver = false;
    let leave = () => {};
    const enter = async () => {
      const free = await this.core();
      const timer = timeout === undefined ? setTimeout(free, LONGEST_UNTIMED_TURN) : undefined;
      leave = () => {
        clearTimeout(timer);
        free();
      };
      if (isOver) leave();
    };
    const aside: Aside = (wait) => async () => {
      leave();
      const result = await wait();
      await enter();
      return result;
    };
    const onCore = async () => {
      await enter();
      try {
        return await (signal?.aborted ? aborted : action(aborted, aside));
      } finally {
        isOver = true;
        leave();
      }
    };
    const queue = asks ? this.conversations : timeout === undefined ? this.untimed : undefined;
    try {
      return await Promise.race([aborted, queue ? queue(onCore) : onCore()]);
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
