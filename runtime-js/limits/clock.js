// The time that a program is charged with, which leaves out what its host and its neighbours take.

/** Milliseconds, also in a bare realm, which has no `performance`. */
export function $now() {
  return (globalThis.performance ?? Date).now();
}

/** The milliseconds of all this process's threads, or NaN. An engine that only imitates the call gives 0. */
function $processorTime() {
  const { user = 0, system = 0 } = globalThis.process?.cpuUsage?.() ?? {};
  return (user + system) / 1000 || NaN;
}

/** A stopwatch for time by the clock and for processor time together. It runs from when it is made. */
export class $Clock {
  constructor() {
    this.origin = { wall: $now(), processor: $processorTime() };
    /** @type {{ wall: number, processor: number } | undefined} */
    this.pausedAt = undefined;
  }

  pause() {
    this.pausedAt ??= { wall: $now(), processor: $processorTime() };
  }

  resume() {
    if (!this.pausedAt) return;
    this.origin.wall += $now() - this.pausedAt.wall;
    this.origin.processor += $processorTime() - this.pausedAt.processor;
    this.pausedAt = undefined;
  }

  /** By the clock. */
  elapsed() {
    return (this.pausedAt?.wall ?? $now()) - this.origin.wall;
  }

  /** Processor time, if the engine tells. Its helper threads add nothing while they work beside the program. */
  worked() {
    const worked = (this.pausedAt?.processor ?? $processorTime()) - this.origin.processor;
    return Number.isNaN(worked) ? undefined : Math.min(worked, this.elapsed());
  }

  /** The best that the engine can tell. */
  charged() {
    return this.worked() ?? this.elapsed();
  }
}
