// The worker that holds one debugging session. The page ends it to end the session.
import { framesOf } from '../../../lib/editor/debugger/frames.js';
import { type Pages, pictureOf } from '../../../lib/editor/debugger/picture.js';
import type { Debuggee } from '../../../lib/editor/debugger/prepare.js';
import { QUICK_STEPS, Session } from '../../../lib/editor/debugger/session.js';
import type { Extent, Request, Scene } from '../debug/protocol.js';

/** A run whose steps are costly is followed no further than this, so that no jump takes longer. */
const MOST = { milliseconds: 3000, outputBytes: 2 ** 25 };
const SHOWN_BYTES = 10_000;

class Exploration {
  private readonly session: Session;
  private readonly extent: Extent;
  private readonly pages: Pages = new Map();
  private output = new Uint8Array(1024);
  private printed = 0;
  private unplaced: number[] = [];

  /** Runs the program once, to learn how long the slider is. */
  constructor(debuggee: Debuggee, input: string) {
    const session = new Session(debuggee, input, (bytes) => this.keep(bytes));
    const deadline = performance.now() + MOST.milliseconds;
    for (const _ of session.travel(QUICK_STEPS)) {
      if (performance.now() > deadline || this.printed > MOST.outputBytes) break;
    }
    session.lastStep = session.run.step;
    this.extent = { lastStep: session.run.step, ending: session.run.ending };
    this.session = session;
  }

  answer(request: Request): Scene {
    const { session } = this;
    if (request.kind === 'turn') {
      this.pages.set(request.pageKey, { from: request.from, chosen: true });
      return this.scene(false);
    }
    const placed = session.setBreakpoints(request.breakpoints);
    this.unplaced = request.breakpoints.filter((_, n) => placed[n] === undefined);
    session.move(request.kind === 'move' ? request.motion : 0);
    if (request.kind === 'start' && placed.some(Boolean) && !session.isAtBreakpoint) session.move('continue');
    return this.scene(true);
  }

  private scene(follow: boolean): Scene {
    const { session } = this;
    const { step, previous, printed } = session.run;
    let skipped = Math.max(0, printed - SHOWN_BYTES);
    while (skipped > 0 && (this.output[skipped] ?? 0) >> 6 === 2) skipped--;
    // As a stream, so that a character that is half printed is left for later.
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.output.subarray(skipped, printed), {
      stream: true,
    });
    return {
      ...this.extent,
      step,
      line: framesOf(session, 0, 1)[0]?.position.line,
      previousLine: session.debuggee.points[previous]?.line,
      isReturning: session.point?.kind === 'return',
      unplaced: this.unplaced,
      panels: pictureOf(session, this.pages, follow),
      output: { text, skipped },
    };
  }

  private keep(bytes: Uint8Array): void {
    if (this.printed + bytes.length > this.output.length) {
      const larger = new Uint8Array(2 * (this.printed + bytes.length));
      larger.set(this.output);
      this.output = larger;
    }
    this.output.set(bytes, this.printed);
    this.printed += bytes.length;
  }
}

let exploration: Exploration | undefined;

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if (data.kind === 'start') exploration = new Exploration(data.debuggee, data.input);
  postMessage(exploration?.answer(data));
});
