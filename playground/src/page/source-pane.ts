// The editor, and all that the compiler says about its text as one types.
import type { LanguageName } from '../../../lib/languages/registry.js';
import { LANGUAGE_NAMES, sourceFileOf } from '../catalog.js';
import { byId } from '../dom.js';
import { Editor } from '../editor/editor.js';
import type { Program } from '../program.js';
import { Assistance } from './assistance.js';
import { ProblemList } from './problems.js';
import type { Compiler } from './workers.js';

/** How long typing must pause before errors are shown: a half-typed word is not yet a mistake. */
const PAUSE_MS = 300;

export interface SourceEvents {
  /** The user changed the source or the input. */
  edited(): void;
  /** A program was opened, or typing has paused. */
  settled(): void;
}

export class SourcePane {
  readonly editor: Editor;
  private language: LanguageName = LANGUAGE_NAMES[0];
  private readonly input = byId('input', HTMLTextAreaElement);
  private readonly problems: ProblemList;
  private readonly assistance: Assistance;
  private readonly lines;
  private pause: number | undefined;

  constructor(
    compiler: Compiler,
    private readonly events: SourceEvents,
  ) {
    this.lines = {
      colour: compiler.line('colour'),
      check: compiler.line('check'),
      hints: compiler.line('hints'),
      hover: compiler.line('describe'),
      cursor: compiler.line('describe'),
    };
    this.editor = new Editor(byId('editor', HTMLElement), {
      edited: () => {
        this.textChanged();
        this.pause = window.setTimeout(() => this.settle(), PAUSE_MS);
        events.edited();
      },
      cursorMoved: () => this.showCursor(),
      describe: (offset) => new Promise((resolve) => this.lines.hover.ask({ ...this.program, offset }, resolve)),
    });
    this.assistance = new Assistance(compiler, this.editor, () => this.program);
    this.problems = new ProblemList(this.editor);
    this.input.addEventListener('input', () => events.edited());
  }

  get program(): Program {
    return { language: this.language, source: this.editor.text, input: this.input.value };
  }

  open({ language, source, input }: Program): void {
    this.language = language;
    this.input.value = input;
    this.editor.open(source);
    this.problems.clear();
    this.textChanged();
    this.settle();
  }

  /** Answers about the old text would land in the wrong places, so none is awaited any more. */
  private textChanged(): void {
    clearTimeout(this.pause);
    for (const line of Object.values(this.lines)) line.cancel();
    this.assistance.cancel();
    this.lines.colour.ask(this.program, (triples) => this.editor.colour(triples));
  }

  private settle(): void {
    this.pause = undefined;
    const { program } = this;
    this.lines.check.ask(
      program,
      (diagnostics) => this.problems.show(diagnostics, sourceFileOf(program)),
      (message) => this.problems.showFailure(message),
    );
    this.lines.hints.ask(program, (hints) => this.editor.hint(hints));
    this.showCursor();
    this.events.settled();
  }

  /** Shows the cursor's place and the type of the name there, which is the keyboard's hover. */
  private showCursor(): void {
    const { offset, line, column } = this.editor.cursor;
    const type = byId('cursor-type', HTMLElement);
    byId('cursor-place', HTMLElement).textContent = `${line}:${column}`;
    type.textContent = '';
    if (this.pause !== undefined) return;
    this.lines.cursor.ask({ ...this.program, offset }, (name) => {
      type.textContent = name?.signature ?? '';
    });
  }
}
