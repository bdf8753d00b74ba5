// Errors and warnings: underlined in the editor, and listed below it.
import type { Diagnostic, Fix } from '../../../lib/source/diagnostic.js';
import type { SourceFile } from '../../../lib/source/source-file.js';
import { count } from '../../../lib/source/wording.js';
import { byId, element, prose } from '../dom.js';
import type { Editor } from '../editor/editor.js';

export class ProblemList {
  private readonly list = byId('problems', HTMLUListElement);
  private readonly summary = byId('problem-summary', HTMLElement);

  constructor(private readonly editor: Editor) {}

  show(diagnostics: Diagnostic[], source: SourceFile): void {
    this.editor.underline(
      diagnostics.map((diagnostic) => ({
        from: source.offset(diagnostic.start),
        to: source.offset(diagnostic.end),
        severity: diagnostic.severity,
        message: diagnostic.message,
        renderMessage: () => explanation(diagnostic),
      })),
    );
    this.list.replaceChildren(...diagnostics.map((diagnostic) => this.item(diagnostic, source)));
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const warnings = diagnostics.length - errors;
    const counts = [errors && count(errors, 'error'), warnings && count(warnings, 'warning')].filter(Boolean);
    this.summarize(errors ? 'error' : warnings ? 'warning' : 'success', counts.join(', ') || 'No problems');
  }

  showFailure(message: string): void {
    this.editor.underline([]);
    this.list.replaceChildren(element('li', { className: 'problem' }, message));
    this.summarize('error', 'Not checked');
  }

  /** For a program that has not been checked yet. */
  clear(): void {
    this.list.replaceChildren();
    this.summarize('', 'Checking…');
  }

  private summarize(tone: string, text: string): void {
    this.summary.dataset.tone = tone;
    // A screen reader announces every write, even of the same words.
    if (this.summary.textContent !== text) this.summary.textContent = text;
  }

  private item(diagnostic: Diagnostic, source: SourceFile): HTMLElement {
    const { severity, start } = diagnostic;
    const place = element('span', { className: `place ${severity}` }, `${severity} ${start.line}:${start.column}`);
    const onclick = () => this.editor.goTo(source.offset(start));
    const problem = element('button', { className: 'problem', onclick }, place, explanation(diagnostic));
    const fixes = (diagnostic.fixes ?? []).map((fix) => this.fixButton(fix, source));
    return element('li', {}, problem, ...(fixes.length > 0 ? [element('div', { className: 'fixes' }, ...fixes)] : []));
  }

  private fixButton({ title, edits }: Fix, source: SourceFile): HTMLElement {
    const onclick = () => {
      // The list may be of a text that has been edited since.
      if (this.editor.text !== source.text) return;
      this.editor.apply(
        edits.map(({ start, end, text }) => ({ start: source.offset(start), end: source.offset(end), text })),
      );
    };
    return element('button', { className: 'fix', onclick }, element('b', {}, 'Fix: '), ...prose(title));
  }
}

function explanation({ message, code, notes, hint }: Diagnostic): HTMLElement {
  const aside = (label: string, text: string) =>
    element('span', { className: 'aside' }, element('b', {}, `${label}: `), ...prose(text));
  return element(
    'span',
    { className: 'explanation' },
    element('span', {}, ...prose(message), ' ', element('small', {}, code)),
    ...notes.map((note) => aside(note.start ? `Line ${note.start.line}` : 'Note', note.message)),
    ...(hint ? [aside('Hint', hint)] : []),
  );
}
