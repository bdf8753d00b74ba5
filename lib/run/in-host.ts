// Running a job inside the host's process.
import { $converseJob, $runJob, type Ending, type Job, type Listener } from '../../runtime-js/limits/job.js';
import { $Supervisor } from '../../runtime-js/limits/supervisor.js';
import { $hasNoFolder } from '../../runtime-js/start/deep-stack.js';
import { workerCode } from './linked.js';
import { runOnPool } from './pool.js';

/**
 * Runs on the caller's stack. If that overflows, runs again on a deep one, which no one can tell from a single run, as
 * a program has no effect but its output. It goes there at once if its input cannot be read twice, or if its recursion
 * allocates, because only there is its memory watched.
 */
export async function runInHost(job: Job, listener: Listener): Promise<Ending> {
  if (job.asks) return $converseJob(job, listener);
  if (job.stackSizeMb === undefined) return $runJob(job, listener);
  let written = 0;
  const writeFirst = (bytes: Uint8Array) => {
    written += bytes.length;
    listener.write(bytes);
  };
  const writeAgain = (bytes: Uint8Array) => {
    if (bytes.length > written) listener.write(bytes.subarray(written));
    written = Math.max(0, written - bytes.length);
  };
  const shallow =
    job.suspects || job.stdin === undefined ? undefined : $runJob(job, { write: writeFirst, pace: listener.pace });
  if (shallow && shallow.error?.code !== 'stack-overflow') return shallow;
  // A thread needs a working folder, and the host's is not ours to change.
  if ($hasNoFolder()) return runOnPool(job, { write: writeAgain, onInput: listener.onInput }, undefined);
  const supervisor = new $Supervisor(workerCode(), false);
  let hasStarted = false;
  const onStart = () => {
    hasStarted = true;
  };
  try {
    return await supervisor.run(job, { onStart, write: writeAgain, onInput: listener.onInput });
  } catch (error) {
    if (hasStarted) throw error;
    // Where there are no threads, the ordinary stack has to do.
    return shallow ?? $runJob(job, listener);
  } finally {
    supervisor.dismiss();
  }
}
