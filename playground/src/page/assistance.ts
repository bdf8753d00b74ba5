// What the user can ask of the editor: completion, go to definition, rename and format.
import { byId } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import type { Subject } from '../protocol.js';
import type { Compiler } from './workers.js';

export class Assistance {
  private readonly lines;

  constructor(
    compiler: Compiler,
    private readonly editor: Editor,
    private readonly subject: () => Subject,
  ) {
    this.lines = {
      definition: compiler.line('definition'),
      target: compiler.line('renameTarget'),
      rename: compiler.line('rename'),
      format: compiler.line('format'),
    };
    editor.bind({ F12: () => this.goToDefinition(), F2: () => this.rename(), 'Shift-Alt-f': () => this.format() });
    editor.onModifiedClick((offset) => this.goToDefinition(offset));
    byId('format', HTMLElement).addEventListener('click', () => this.format());
    this.offerCompletion(compiler);
  }

  /** For when the text has changed. */
  cancel(): void {
    for (const line of Object.values(this.lines)) line.cancel();
  }

  /** Its answers outlast further typing, as the list follows that itself. */
  private offerCompletion(compiler: Compiler): void {
    const line = compiler.line('complete');
    const load = async () => {
      const { completion } = await import('../editor/completion.js');
      this.editor.extend(
        completion(
          (offset) => new Promise((answer) => line.ask({ ...this.subject(), offset }, answer, () => answer(undefined))),
        ),
      );
    };
    // Without a connection there is no list, and the next focus tries again.
    const wait = () =>
      byId('editor', HTMLElement).addEventListener('focusin', () => load().catch(wait), { once: true });
    wait();
  }

  private goToDefinition(offset = this.editor.cursor.offset): void {
    this.lines.definition.ask(
      { ...this.subject(), offset },
      (found) => (found ? this.editor.goTo(found.start) : this.editor.say('There is no declaration to go to.')),
      this.editor.say,
    );
  }

  private rename(): void {
    const { editor, lines } = this;
    const question = { ...this.subject(), offset: editor.cursor.offset };
    const sorry = ({ refusal }: { refusal: string }) => `Cannot rename: ${refusal}.`;
    const submit = (name: string, refuse: (message: string) => void) =>
      lines.rename.ask(
        { ...question, name },
        (done) => ('edits' in done ? editor.apply(done.edits) : refuse(sorry(done))),
        refuse,
      );
    lines.target.ask(
      question,
      (target) => ('refusal' in target ? editor.say(sorry(target)) : editor.askName(target, submit)),
      editor.say,
    );
  }

  private format(): void {
    const { editor } = this;
    this.lines.format.ask(
      this.subject(),
      (edits) => (edits ? editor.apply(edits) : editor.say('A program with syntax errors cannot be formatted.')),
      editor.say,
    );
  }
}
