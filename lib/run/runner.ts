// The host's side of one child process, whose own side is runtime-js/limits/runner.js.
import { $Clock } from '../../runtime-js/limits/clock.js';
import { $stopped, type Ending, type Job, type Listener } from '../../runtime-js/limits/job.js';
import type { Message } from '../../runtime-js/limits/runner.js';
import { $memoryLimit } from '../../runtime-js/limits/supervisor.js';
import { linked, workerCode } from './linked.js';

/** The name is for whoever lists the processes. The code comes as the first message. */
const BOOT = '/* lectern runner */ process.once("message", (code) => new Function(code)())';
/** The heap has no limit of its own, as the engine may abort at one. The supervisor stops a program in time. */
const FLAGS = ['--expose-gc', '--max-old-space-size=1000000'];
/** How a process is asked to end. Any other end in the middle of a program is the engine's or the system's, for memory. */
const REQUESTS = ['SIGTERM', 'SIGHUP', 'SIGQUIT'];

let runnerCode: string | undefined;

function start(stdin: 'ignore' | 'inherit') {
  // Node's settings are the host's own: they may load its code, open its debugger, or bound its heap.
  const kept = Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_'));
  const child = process.getBuiltinModule('node:child_process').spawn(process.execPath, [...FLAGS, '-e', BOOT], {
    // The host's own folder may be deleted, and then no thread would start.
    cwd: process.getBuiltinModule('node:path').parse(process.execPath).root,
    env: { ...Object.fromEntries(kept), ELECTRON_RUN_AS_NODE: '1' },
    stdio: [stdin, 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
    windowsHide: true,
  });
  runnerCode ??= linked('$serve(argument);', workerCode());
  // A failure to start or to send is followed by `close`, or is one already.
  child.on('error', () => {}).send?.(runnerCode);
  return child;
}

function cannotStart(reason: string): Error {
  return Object.assign(new Error(`the limits cannot be kept, as no process can run the program: ${reason}`), {
    code: 'ERR_LECTERN_NO_RUNNER',
  });
}

export class Runner {
  /** Whether it can take another job. */
  isFit = true;
  /** Whether its latest job has begun to run. */
  hasStarted = false;
  private hasCompiler = false;
  private readonly child: ReturnType<typeof start>;

  constructor(stdin: 'ignore' | 'inherit') {
    try {
      this.child = start(stdin);
    } catch (error) {
      throw cannotStart(String((error as Error).message));
    }
  }

  holdHost(holds: boolean): void {
    for (const handle of [this.child, this.child.channel]) handle?.[holds ? 'ref' : 'unref']?.();
  }

  end(): void {
    this.isFit = false;
    this.child.kill('SIGKILL');
  }

  async run(job: Job, { write, read, onInput, onCompiled }: Listener): Promise<Ending> {
    const { child } = this;
    let isOver = false;
    // A program may be stopped just as it asks, and the answer must not reach the next one.
    const answer = (lines: Uint8Array | null) => isOver || !child.connected || child.send({ lines });
    this.hasStarted = false;
    this.holdHost(true);
    try {
      return await new Promise<Ending>((resolve, reject) => {
        child.on('message', (message: Message) => {
          if (!this.isFit) return;
          try {
            if (message.kind === 'output') write(message.bytes);
            else if (message.kind === 'input') onInput?.(message.bytes);
            else if (message.kind === 'asks') read?.().then(answer, reject);
            else if (message.kind === 'started') this.hasStarted = true;
            else if (message.kind === 'compiled') onCompiled?.(message.report);
            else if (message.kind === 'ended') {
              this.isFit = !message.isSpent;
              resolve(message.ending);
            } else if (message.kind === 'failed') {
              throw this.hasStarted ? Object.assign(new Error(message.message), message) : cannotStart(message.message);
            }
          } catch (error) {
            this.end();
            reject(error);
          }
        });
        child.on('close', (exitCode, signal) => {
          const cause = `it ended with ${signal ?? `exit code ${exitCode}`}`;
          this.isFit = false;
          if (!this.hasStarted) reject(cannotStart(cause));
          else if (REQUESTS.includes(signal ?? '')) reject(new Error(`the program's process was stopped: ${cause}`));
          else resolve({ ...$stopped(job, $memoryLimit(job), new $Clock()), usage: {} });
        });
        if (child.connected) child.send(this.hasCompiler ? { ...job, compiler: undefined } : job);
        else reject(cannotStart(`${process.execPath} does not start`));
        this.hasCompiler ||= job.compiler !== undefined;
      });
    } finally {
      isOver = true;
      child.removeAllListeners('message').removeAllListeners('close');
    }
  }
}
