// The child processes that run limited programs. One that a program has left fit is kept for the next.
import type { Ending, Job, Listener } from '../../runtime-js/limits/job.js';
import { Runner } from './runner.js';
import { Turns } from './turns.js';

const IDLE_MILLISECONDS = 10_000;

/** Each with what cancels its dismissal, the most recently used last. */
const idle: { runner: Runner; keep: () => void }[] = [];
let turns: Turns | undefined;

export function runOnPool(job: Job, listener: Listener, signal: AbortSignal | undefined): Promise<Ending> {
  turns ??= new Turns(process.getBuiltinModule('node:os').availableParallelism());
  // Only a runner that is started for it has the host's standard input.
  const isShared = job.stdin !== undefined;
  return turns.take(job, signal, async (aborted, aside) => {
    const read = listener.read && aside(listener.read);
    for (;;) {
      const used = isShared ? takeIdle() : undefined;
      const runner = used ?? new Runner(isShared ? 'ignore' : 'inherit');
      try {
        const ending = await Promise.race([aborted, runner.run(job, { ...listener, read })]);
        if (isShared && runner.isFit) rest(runner);
        else runner.end();
        return ending;
      } catch (error) {
        runner.end();
        // Something may have ended it while it was idle.
        if (!used || runner.hasStarted || signal?.aborted) throw error;
      }
    }
  });
}

function takeIdle(): Runner | undefined {
  const last = idle.pop();
  last?.keep();
  return last?.runner;
}

function rest(runner: Runner): void {
  // The global timers may be a test's fakes, or a simulated browser's.
  const { setTimeout, clearTimeout } = process.getBuiltinModule('node:timers');
  const timer = setTimeout(() => idle.splice(idle.indexOf(entry), 1)[0]?.runner.end(), IDLE_MILLISECONDS).unref();
  const entry = { runner, keep: () => clearTimeout(timer) };
  idle.push(entry);
  runner.holdHost(false);
}
