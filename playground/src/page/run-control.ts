// Run and Stop: compiles the program, runs it, and tells how that ended.
import { notesOfReplay } from '../../../lib/run/calls/notes.js';
import { diagnosticOf, type RunError } from '../../../lib/run/diagnostic.js';
import type { Diagnostic, Note } from '../../../lib/source/diagnostic.js';
import { render } from '../../../lib/source/render.js';
import type { SourceFile } from '../../../lib/source/source-file.js';
import { sourceFileOf } from '../catalog.js';
import { button, byId, element } from '../dom.js';
import type { Program } from '../program.js';
import type { RunEnd } from '../protocol.js';
import { Output, type Tone } from './output.js';
import type { SourcePane } from './source-pane.js';
import { type Compiler, type Line, startRun } from './workers.js';

const SHALLOW_STACK = 'a browser allows only about ten thousand nested calls; `transpile run` allows far more';

export class RunControl {
  private readonly runButton = byId('run', HTMLButtonElement);
  private readonly stopButton = byId('stop', HTMLButtonElement);
  private readonly output = new Output();
  private readonly line: Line<'build'>;
  private readonly tracing: Line<'trace'>;
  private stopWorker: (() => void) | undefined;

  constructor(
    compiler: Compiler,
    private readonly source: SourcePane,
    private readonly onRun: () => void,
  ) {
    this.line = compiler.line('build');
    this.tracing = compiler.line('trace');
    this.runButton.addEventListener('click', () => this.run());
    this.stopButton.addEventListener('click', () => this.end('warning', 'Stopped'));
    // Captured, as the editor would take the key for a new line.
    document.addEventListener('keydown', (event) => this.onKey(event), { capture: true });
  }

  /** Forgets the last run, for another program. */
  reset(): void {
    this.end('', 'Not run yet');
    this.output.clear();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat) return;
    if (!event.shiftKey) this.run();
    else this.stopButton.click();
  }

  run(): void {
    const { program, editor } = this.source;
    const file = sourceFileOf(program);
    this.tracing.cancel();
    this.stopWorker?.();
    this.output.clear();
    this.output.setStatus('busy', 'Running…');
    this.stopButton.disabled = false;
    editor.blame();
    this.onRun();
    this.line.ask(
      program,
      ({ code, diagnostics }) => {
        if (code === undefined) return this.refuse(diagnostics, file);
        this.stopWorker = startRun(
          { code, input: program.input },
          (event) => this.output.receive(event),
          (end) => this.finish(end, program, file),
        );
      },
      (message) => this.fail(message),
    );
  }

  private refuse(diagnostics: Diagnostic[], file: SourceFile): void {
    this.end('error', 'Not run: the program has errors');
    this.output.remark(...diagnostics.map((diagnostic) => this.report(diagnostic, file)));
  }

  private finish(end: RunEnd, program: Program, file: SourceFile): void {
    if (end.kind === 'failure') {
      this.fail(`The browser could not run this program: ${end.message}`);
    } else if (end.error) {
      this.end('error', `Run-time error on line ${end.error.line}`);
      this.explain(end.error, program, file);
      const { editor } = this.source;
      if (editor.text === file.text) editor.blame(file.offset(end.error));
    } else {
      const { exitCode, milliseconds } = end;
      const time = milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
      this.end(exitCode === 0 ? 'success' : 'warning', `Finished with exit code ${exitCode} in ${time}`);
    }
  }

  /** Shows the error at once, and again with the calls that led to it, which may take a second run to find. */
  private explain(error: RunError, program: Program, file: SourceFile): void {
    const advice = error.code === 'stack-overflow' ? [{ message: SHALLOW_STACK }] : [];
    const reportWith = (calls: Note[]) => this.report(diagnosticOf(error, file.filename, [...calls, ...advice]), file);
    const report = reportWith([]);
    const complete = (calls: Note[]) => {
      if (calls.length === 0) return;
      report.remove();
      this.output.remark(reportWith(calls));
    };
    this.output.remark(report);
    this.tracing.ask({ ...program, error }, (trace) => {
      if ('notes' in trace) return complete(trace.notes);
      this.stopWorker = startRun(
        { code: trace.replay.code, input: program.input },
        () => {},
        (end) => end.kind === 'exit' && complete(notesOfReplay(trace.sites, error, end.error)),
      );
    });
  }

  private fail(message: string): void {
    this.end('error', 'Failed');
    this.output.remark(element('p', { className: 'report error' }, message));
  }

  private end(tone: Tone, status: string): void {
    this.line.cancel();
    this.tracing.cancel();
    this.stopWorker?.();
    this.output.flush();
    this.output.setStatus(tone, status);
    if (document.activeElement === this.stopButton) this.runButton.focus();
    this.stopButton.disabled = true;
  }

  /** A diagnostic as the command prints it, and a way to its line. */
  private report(diagnostic: Diagnostic, file: SourceFile): HTMLElement {
    const { severity, start } = diagnostic;
    const [heading = '', ...lines] = render(diagnostic, file).trimEnd().split('\n');
    // The frame must keep its columns, but the sentences below it may wrap.
    const inFrame = (line: string) => /^[ \d]+\|/.test(line);
    return element(
      'div',
      { className: `report ${severity}` },
      element('p', {}, heading),
      element('pre', {}, lines.filter(inFrame).join('\n')),
      ...lines.filter((line) => !inFrame(line)).map((line) => element('p', {}, line.trim())),
      button(`Go to line ${start.line}`, () => this.source.editor.goTo(file.offset(start))),
    );
  }
}
