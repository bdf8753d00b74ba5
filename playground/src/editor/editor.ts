// The source editor.
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { type Diagnostic, lintGutter, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, StateEffect } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { InlayHint } from '../../../lib/editor/inlay-hints.js';
import type { TextEdit } from '../../../lib/source/edits.js';
import type { Span } from '../../../lib/source/span.js';
import { element, prose } from '../dom.js';
import type { Answer } from '../protocol.js';
import { askName, bubble, closeBubble, showMessage } from './bubble.js';
import { colouring, setColours } from './colouring.js';
import { inlayHints, setHints } from './inlay-hints.js';
import { Marker } from './marker.js';

export interface EditorEvents {
  edited(): void;
  cursorMoved(): void;
  describe(offset: number): Promise<Answer<'describe'>>;
}

const POINTED = Decoration.mark({ class: 'pointed' });
const FAULTY = Decoration.line({ class: 'faulty-line' });

/** The compiler drops a byte-order mark, which would put its offsets one off from the editor's. */
const withoutMark = (text: string) => text.replace(/^\uFEFF+/, '');

export class Editor {
  private readonly pointer = new Marker();
  private readonly fault = new Marker();
  private readonly extensions: Extension[];
  readonly view: EditorView;

  constructor(parent: HTMLElement, events: EditorEvents) {
    this.extensions = [
      lintGutter({ tooltipFilter: () => [] }),
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      history(),
      bracketMatching(),
      indentUnit.of('    '),
      colouring,
      inlayHints,
      bubble,
      this.pointer.extension,
      this.fault.extension,
      typeTooltip(events),
      keymap.of([
        { key: 'Escape', run: closeBubble },
        ...defaultKeymap,
        ...historyKeymap,
        indentWithTab,
        { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      ]),
      EditorView.clipboardInputFilter.of(withoutMark),
      EditorView.contentAttributes.of({ 'aria-label': 'Program', 'aria-describedby': 'editor-keys' }),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) events.edited();
        if (docChanged || selectionSet) events.cursorMoved();
      }),
    ];
    this.view = new EditorView({ parent, extensions: [...this.extensions] });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): { offset: number; line: number; column: number } {
    const { doc, selection } = this.view.state;
    const offset = selection.main.head;
    const { number, from } = doc.lineAt(offset);
    return { offset, line: number, column: [...doc.sliceString(from, offset)].length + 1 };
  }

  /** Starts afresh on another text, with no history to undo. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: withoutMark(text), extensions: [...this.extensions] }));
    this.view.dispatch({ effects: EditorView.scrollIntoView(0) });
  }

  /** Adds to what the editor can do, for this text and later ones. */
  extend(extension: Extension): void {
    this.extensions.push(extension);
    this.view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  }

  /** Takes actions by CodeMirror's names for their keys. */
  bind(actions: Record<string, () => void>): void {
    const run = (action: () => void) => () => {
      action();
      return true;
    };
    this.extend(keymap.of(Object.entries(actions).map(([key, action]) => ({ key, run: run(action) }))));
  }

  /** For a click with Ctrl, or on a Mac with Cmd. */
  onModifiedClick(action: (offset: number) => void): void {
    const click = (event: MouseEvent) => {
      if (event.ctrlKey || event.metaKey) action(this.view.posAtCoords(event, false));
    };
    this.extend(EditorView.domEventHandlers({ click }));
  }

  /** Makes the edits as one step to undo. */
  apply(edits: readonly TextEdit[]): void {
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    closeBubble(this.view);
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
    this.view.focus();
  }

  readonly say = (message: string) => showMessage(this.view, message);

  askName(target: Parameters<typeof askName>[1], submit: Parameters<typeof askName>[2]): void {
    askName(this.view, target, submit);
  }

  hint(hints: InlayHint[]): void {
    this.view.dispatch({ effects: setHints.of(hints) });
  }

  colour(triples: Int32Array): void {
    this.view.dispatch({ effects: setColours.of(triples) });
  }

  underline(diagnostics: Diagnostic[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** Highlights a stretch of the source, or none, and leaves the cursor where it is. */
  point(span?: Span): void {
    const { start, end } = this.within(span ?? { start: 0, end: 0 });
    this.pointer.set(this.view, start < end ? POINTED.range(start, end) : undefined);
    if (span) this.reveal(start);
  }

  /** Marks the line at which a run failed, or none. */
  blame(offset?: number): void {
    const line = offset === undefined ? undefined : this.view.state.doc.lineAt(offset);
    this.fault.set(this.view, line && FAULTY.range(line.from));
    if (line) this.reveal(line.from);
  }

  goTo(offset: number): void {
    const { start } = this.within({ start: offset, end: offset });
    this.view.focus();
    this.view.dispatch({ selection: { anchor: start }, effects: EditorView.scrollIntoView(start, { y: 'center' }) });
  }

  /** Scrolls the editor only. CodeMirror's own way scrolls the page too, from under the pointer on a narrow screen. */
  reveal(offset: number): void {
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(offset);
    const { scrollTop, clientHeight } = scrollDOM;
    if (top < scrollTop || bottom + 16 > scrollTop + clientHeight) scrollDOM.scrollTop = top - clientHeight / 3;
  }

  /** A span may date from before the last edit. */
  private within({ start, end }: Span): Span {
    const { length } = this.view.state.doc;
    return { start: Math.min(start, length), end: Math.min(end, length) };
  }
}

function typeTooltip(events: EditorEvents): Extension {
  return hoverTooltip(
    async (_view, offset) => {
      const name = await events.describe(offset);
      if (!name) return null;
      const remarks = [name.documentation, name.inference].flatMap((text) =>
        text ? element('span', {}, ...prose(text)) : [],
      );
      const dom = element(
        'div',
        { className: 'type-tooltip explanation' },
        element('samp', {}, name.signature),
        ...remarks,
      );
      return { pos: name.start, end: name.end, above: true, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
}
