// Runs the program between two stops, a slice at a time so that a `pause` can be heard, and tells the client what happens.
import { $decoding } from '../../../runtime-js/start/text-streams.js';
import type { Debuggee } from '../../editor/debugger/prepare.js';
import { type Motion, QUICK_STEPS, Session } from '../../editor/debugger/session.js';
import { diagnosticOf } from '../../run/diagnostic.js';
import { render } from '../../source/render.js';
import type { SourceFile } from '../../source/source-file.js';
import { grouped } from '../../source/wording.js';

const MOTIONS = {
  continue: 'continue',
  next: 'over',
  stepIn: 'into',
  stepOut: 'out',
  stepBack: 'back-over',
  reverseContinue: 'reverse',
} as const satisfies Record<string, Motion>;

type Command = keyof typeof MOTIONS;

export interface Settings {
  readonly stdin: string;
  readonly stopOnEntry: boolean;
  /** False for a run without debugging. */
  readonly stops: boolean;
}

export class Controller {
  readonly session: Session;
  private readonly decode = $decoding((output) => this.tell('output', { category: 'stdout', output }));
  private state: 'new' | 'started' | 'terminated' = 'new';
  private nextSlice: NodeJS.Immediate | undefined;
  /** Where each of the latest steps forwards began, so that `stepBack` undoes it, whatever its kind. */
  private trail: number[] = [];
  private readonly told = { error: false, length: false };

  constructor(
    debuggee: Debuggee,
    private readonly source: SourceFile,
    private readonly settings: Settings,
    private readonly tell: (event: string, body?: object) => void,
  ) {
    this.session = new Session(debuggee, settings.stdin, this.decode);
  }

  start(): void {
    if (this.state !== 'new') return;
    this.state = 'started';
    const { stops, stopOnEntry } = this.settings;
    if (!stops) this.go(Number.POSITIVE_INFINITY, () => '');
    else if (stopOnEntry) this.go(0, () => 'entry');
    else this.go('continue', () => 'breakpoint');
  }

  resume(command: Command): void {
    if (this.state !== 'started') return;
    const { session } = this;
    const { moment } = session.run;
    const { serial } = session.run.top;
    if (command === 'continue' || command === 'reverseContinue') {
      this.trail = [];
      this.go(MOTIONS[command], () => (session.isAtBreakpoint ? 'breakpoint' : 'entry'));
    } else if (command === 'stepBack') {
      this.go(this.trail.pop() ?? MOTIONS[command], () => 'step');
    } else {
      this.trail.push(moment);
      const goal = { next: serial, stepOut: serial - 1, stepIn: Number.POSITIVE_INFINITY }[command];
      const isShort = () => session.run.top.serial > goal || session.run.isBetweenSteps;
      this.go(MOTIONS[command], () => (isShort() ? 'breakpoint' : 'step'));
    }
  }

  pause(): void {
    if (!this.nextSlice) return;
    this.halt();
    this.trail = this.trail.filter((moment) => moment < this.session.run.moment);
    this.tell('stopped', { reason: 'pause' });
  }

  halt(): void {
    clearImmediate(this.nextSlice);
    this.nextSlice = undefined;
  }

  terminate(): void {
    if (this.state === 'terminated') return;
    this.halt();
    this.state = 'terminated';
    this.tell('terminated');
  }

  private go(motion: Motion, reason: () => string): void {
    const { session } = this;
    const wasOver = session.run.ending !== undefined;
    const journey = session.travel(motion);
    const slice = () => {
      this.halt();
      const { done } = journey.next();
      this.warnOfLength();
      if (!done) this.nextSlice = setImmediate(slice);
      else if (session.run.ending) this.end(wasOver);
      else this.tell('stopped', { reason: reason() });
    };
    slice();
  }

  /** A run-time error stops the program once, so that it can be looked at. Going on from there ends it. */
  private end(wasOver: boolean): void {
    const error = this.session.run.ending?.error;
    this.decode();
    if (error && !this.told.error) {
      this.tell('output', {
        category: 'stderr',
        output: render(diagnosticOf(error, this.source.filename), this.source),
      });
      this.told.error = true;
    }
    if (error && !wasOver && this.settings.stops) {
      this.tell('stopped', { reason: 'exception', description: 'Run-time error', text: error.message });
    } else {
      this.tell('exited', { exitCode: this.session.run.ending?.exitCode });
      this.terminate();
    }
  }

  private warnOfLength(): void {
    if (this.told.length || this.session.run.step <= QUICK_STEPS || !this.settings.stops) return;
    this.told.length = true;
    const output = `The run has passed ${grouped(QUICK_STEPS)} steps. From here on, a step back takes as long as the run so far.\n`;
    this.tell('output', { category: 'console', output });
  }
}
