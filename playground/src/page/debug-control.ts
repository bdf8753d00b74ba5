// The Debug button. The debugger itself is loaded when it is first pressed.
import type { Debugger } from '../debug/debugger.js';
import { byId } from '../dom.js';
import { StepMarks } from '../editor/step-marks.js';
import { Notice } from './notice.js';
import type { SourcePane } from './source-pane.js';
import type { Compiler, Line } from './workers.js';

export class DebugControl {
  private readonly marks: StepMarks;
  private readonly line: Line<'debug'>;
  private loaded: Debugger | undefined;
  /** Counts what makes a start that is under way pointless. */
  private changes = 0;

  /** `refuse` shows why a program does not compile. */
  constructor(
    compiler: Compiler,
    private readonly source: SourcePane,
    private readonly refuse: () => void,
  ) {
    this.line = compiler.line('debug');
    this.marks = new StepMarks(source.editor);
    byId('debug', HTMLButtonElement).addEventListener('click', () => this.start());
    document.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && event.altKey && !event.ctrlKey && !event.repeat) this.start();
    });
  }

  edited(): void {
    this.changes++;
    this.loaded?.outdate();
  }

  close(): void {
    this.changes++;
    this.loaded?.close();
  }

  private start(): void {
    const { program, editor } = this.source;
    const changes = ++this.changes;
    const fail = (message: string) => new Notice('alert').show('error', message);
    this.line.ask(
      program,
      async (debuggee) => {
        const piece = await import('../debug/debugger.js').catch(() => fail('The debugger could not be loaded.'));
        if (!piece || changes !== this.changes) return;
        if (!debuggee) return this.refuse();
        editor.blame();
        this.loaded ??= new piece.Debugger(this.marks);
        this.loaded.start(debuggee, program.input);
      },
      fail,
    );
  }
}
