// The page's ends of its two workers.
import type {
  Answer,
  CompilerReply,
  CompilerRequest,
  OutputEvent,
  Question,
  RunEnd,
  RunRequest,
  Service,
} from '../protocol.js';

/** The workers' code, filled in by scripts/build.js. Holding it in the page lets the site work from a `file:` URL too. */
declare const PLAYGROUND_WORKERS: Record<'compiler' | 'runner', string>;

const urlOf = (code: string) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
const { compiler, runner } = PLAYGROUND_WORKERS;
const URLS = { compiler: urlOf(compiler), runner: urlOf(runner) };

interface Job {
  request: CompilerRequest;
  settle(reply: CompilerReply): void;
}

/** Asks one question at a time. A question that still waits gives way to the asker's next, so typing builds no backlog. */
export class Compiler {
  private readonly worker = new Worker(URLS.compiler);
  private readonly waiting = new Map<object, Job>();
  private current: Job | undefined;
  private broken: CompilerReply | undefined;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<CompilerReply>) => this.finish(data);
    this.worker.onerror = ({ message }) => {
      this.broken = { failure: message ?? 'the browser did not start its worker' };
      this.finish(this.broken);
    };
  }

  /** A line to one service, on which only the latest question is answered. */
  line<S extends Service>(service: S): Line<S> {
    let latest: Job | undefined;
    const line: Line<S> = {
      ask: (question, onAnswer, onFailure) => {
        const job: Job = {
          request: { service, question },
          settle(reply) {
            if (latest !== job) return;
            if ('answer' in reply) onAnswer(reply.answer as Answer<S>);
            else onFailure?.(`Lectern could not compile this program: ${reply.failure}`);
          },
        };
        latest = job;
        this.waiting.set(line, job);
        if (!this.current) this.next();
      },
      cancel: () => {
        latest = undefined;
        this.waiting.delete(line);
      },
    };
    return line;
  }

  private finish(reply: CompilerReply): void {
    const job = this.current;
    this.next();
    job?.settle(reply);
  }

  private next(): void {
    const [line, job] = this.waiting.entries().next().value ?? [];
    this.current = job;
    if (!line || !job) return;
    this.waiting.delete(line);
    if (this.broken) this.finish(this.broken);
    else this.worker.postMessage(job.request);
  }
}

export interface Line<S extends Service> {
  ask(question: Question<S>, onAnswer: (answer: Answer<S>) => void, onFailure?: (message: string) => void): void;
  cancel(): void;
}

/** Runs a program in a worker of its own, and gives the function that stops it. */
export function startRun(request: RunRequest, onOutput: (event: OutputEvent) => void, onEnd: (end: RunEnd) => void) {
  const worker = new Worker(URLS.runner);
  const stop = () => {
    worker.onmessage = null;
    worker.terminate();
  };
  const end = (how: RunEnd) => {
    stop();
    onEnd(how);
  };
  worker.onmessage = ({ data }: MessageEvent<OutputEvent | RunEnd>) =>
    data.kind === 'output' || data.kind === 'tail' ? onOutput(data) : end(data);
  worker.onerror = ({ message }) => end({ kind: 'failure', message: message ?? 'its worker did not start' });
  worker.postMessage(request);
  return stop;
}
