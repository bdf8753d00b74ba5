// Running a limited program in a browser. The worker's own side is runtime-js/limits/web-worker.js.
import { $Clock } from '../../runtime-js/limits/clock.js';
import { $compiledTooLong, $timeToCompile } from '../../runtime-js/limits/compiling.js';
import { $stopped, $timeLimit, type Ending, type Job, type Listener } from '../../runtime-js/limits/job.js';
import type { Answer } from '../../runtime-js/limits/runner.js';
import type { WebMessage } from '../../runtime-js/limits/web-worker.js';
import { linked } from './linked.js';
import { Turns } from './turns.js';

/** The parts of a browser that are used here. */
interface Browser {
  navigator: { hardwareConcurrency?: number };
  Worker: new (
    url: string,
  ) => {
    onmessage: (event: { data: WebMessage }) => void;
    onerror: (event: { message?: string }) => void;
    postMessage(message: Job | Answer): void;
    terminate(): void;
  };
}

/** How long a worker has to end a program by itself, with all its output, before it is stopped. */
const GRACE_MILLISECONDS = 100;
const LONGEST_TIMER = 2 ** 31 - 1;

const WORKER = `const receive = () => new Promise((resolve) => { onmessage = ({ data }) => resolve(data); });
receive().then((job) => $workInBrowser(job, (message) => postMessage(message), receive)).catch(reportError);`;

let turns: Turns | undefined;
let url: string | undefined;

export function runInWebWorker(
  job: Job,
  { write, read, onCompiled }: Listener,
  signal: AbortSignal | undefined,
): Promise<Ending> {
  const { Worker, navigator } = globalThis as unknown as Browser;
  turns ??= new Turns(navigator.hardwareConcurrency ?? 1);
  return turns.take(job, signal, async (aborted, aside) => {
    url ??= URL.createObjectURL(new Blob([linked(WORKER)], { type: 'text/javascript' }));
    const worker = new Worker(url);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const ended = new Promise<Ending>((resolve, reject) => {
      const watch = (timeout: number, ending: (clock: $Clock) => Ending) => {
        clearTimeout(timer);
        if (job.timeout === undefined) return;
        const clock = new $Clock();
        const stop = () => resolve(ending(clock));
        // A page that has been busy takes the worker's messages first, in the second wait.
        const wait = () => {
          timer = setTimeout(stop, GRACE_MILLISECONDS);
        };
        timer = setTimeout(wait, Math.min(timeout, LONGEST_TIMER));
      };
      const watchRun = (spent: number) =>
        watch((job.timeout ?? 0) - spent, (clock) => $stopped(job, $timeLimit(job), clock));
      const take = async (data: WebMessage) => {
        if (data.kind === 'output') write(data.bytes);
        else if (data.kind === 'ended') resolve(data.ending);
        else if (data.kind === 'compiling') watch($timeToCompile(job), () => $compiledTooLong(job));
        else if (data.kind === 'compiled') onCompiled?.(data.report);
        else if (data.kind === 'started') watchRun(0);
        else if (data.kind === 'asks' && read) {
          clearTimeout(timer);
          worker.postMessage({ lines: await aside(read)() });
          watchRun(data.spent);
        }
      };
      worker.onmessage = ({ data }) => take(data).catch(reject);
      worker.onerror = ({ message = 'the page does not allow workers from blob: URLs' }) =>
        reject(new Error(`the limits cannot be kept, as no Web Worker can run the program: ${message}`));
    });
    worker.postMessage(job);
    try {
      return await Promise.race([aborted, ended]);
    } finally {
      clearTimeout(timer);
      worker.terminate();
    }
  });
}
