import type { Request, Scene } from './protocol.js';

/** The worker's code, filled in by scripts/build.js. */
declare const PLAYGROUND_DEBUGGER: string;

const WORKER_URL = URL.createObjectURL(new Blob([PLAYGROUND_DEBUGGER], { type: 'text/javascript' }));
/** A key that is held down asks faster than a long run can answer. */
const MOST_WAITING = 8;

const isJump = (request: Request | undefined) => request?.kind === 'move' && typeof request.motion === 'number';

/** The page's end of the debugger's worker. */
export class Connection {
  private readonly worker = new Worker(WORKER_URL);
  /** The first is being answered. */
  private readonly requests: Request[] = [];

  /** `isLatest` says that no request is waiting. */
  constructor(onScene: (scene: Scene, isLatest: boolean) => void, onFailure: (message: string) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Scene>) => {
      this.requests.shift();
      const [next] = this.requests;
      if (next) this.worker.postMessage(next);
      onScene(data, !next);
    };
    this.worker.onerror = ({ message }) => onFailure(message ?? 'its worker did not start');
  }

  /** A jump that still waits gives way to the next, so dragging the slider builds no backlog. */
  send(request: Request): void {
    const { requests } = this;
    if (requests.length > 1 && isJump(request) && isJump(requests.at(-1))) requests.pop();
    if (requests.length < MOST_WAITING && requests.push(request) === 1) this.worker.postMessage(request);
  }

  close(): void {
    this.worker.onmessage = null;
    this.worker.terminate();
  }
}
