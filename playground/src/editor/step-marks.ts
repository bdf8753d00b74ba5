// What debugging adds to the editor: breakpoints in a gutter, and the lines of the last and the next step.
import { type EditorState, Prec, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter, keymap } from '@codemirror/view';
import type { Editor } from './editor.js';
import { Marker } from './marker.js';

class Dot extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

const [DOT, RING] = [new Dot('breakpoint'), new Dot('breakpoint unplaced')];
const setUnplaced = StateEffect.define<readonly number[]>();
const setBreakpoints = StateEffect.define<number[]>();

/** Each stands at the end of its line's indentation, and so follows the line through edits. */
const breakpoints = StateField.define<number[]>({
  create: () => [],
  update(offsets, { changes, effects }) {
    const chosen = effects.findLast((effect) => effect.is(setBreakpoints));
    if (chosen) return chosen.value;
    if (changes.empty) return offsets;
    return offsets
      .filter((offset) => changes.touchesRange(offset) !== 'cover')
      .map((offset) => changes.mapPos(offset, 1));
  },
});

/** The lines on which the running program cannot stop. An edit ends the run. */
const unplaced = StateField.define<readonly number[]>({
  create: () => [],
  update: (lines, { docChanged, effects }) =>
    effects.findLast((effect) => effect.is(setUnplaced))?.value ?? (docChanged ? [] : lines),
});

function linesOf(state: EditorState): number[] {
  return [...new Set(state.field(breakpoints).map((offset) => state.doc.lineAt(offset).number))];
}

function toggle(view: EditorView, offset: number): true {
  const { doc } = view.state;
  const line = doc.lineAt(offset);
  const all = view.state.field(breakpoints);
  const others = all.filter((other) => doc.lineAt(other).number !== line.number);
  const isAdded = others.length === all.length;
  const announcement = `Breakpoint ${isAdded ? 'set' : 'removed'} on line ${line.number}`;
  const offsets = isAdded ? [...all, line.to - line.text.trimStart().length] : others;
  view.dispatch({ effects: [setBreakpoints.of(offsets), EditorView.announce.of(announcement)] });
  return true;
}

const KINDS = ['previous', 'next', 'failed'] as const;

export class StepMarks {
  private readonly markers = KINDS.map((kind) => ({ kind, marker: new Marker() }));

  constructor(private readonly editor: Editor) {
    const markers = ({ state }: EditorView) =>
      RangeSet.of(
        linesOf(state).map((line) =>
          (state.field(unplaced).includes(line) ? RING : DOT).range(state.doc.line(line).from),
        ),
        true,
      );
    editor.extend([
      breakpoints,
      unplaced,
      Prec.high(gutter({ class: 'breakpoints', markers, renderEmptyElements: true })),
      keymap.of([{ key: 'F9', run: (view) => toggle(view, view.state.selection.main.head) }]),
      this.markers.map(({ marker }) => marker.extension),
    ]);
    // The line numbers count too, as the gutter itself is a small target for a finger.
    const { view } = editor;
    view.scrollDOM.addEventListener('click', ({ target, clientY }) => {
      const y = clientY - view.documentTop;
      const { from, bottom } = view.lineBlockAtHeight(y);
      if (target instanceof Element && target.closest('.cm-gutters') && y <= bottom) toggle(view, from);
    });
  }

  get breakpoints(): number[] {
    return linesOf(this.editor.view.state);
  }

  showUnplaced(lines: readonly number[]): void {
    const { view } = this.editor;
    const known = view.state.field(unplaced);
    if (String(known) === String(lines)) return;
    const news = lines.filter((line) => !known.includes(line));
    const announcements = news.map((line) =>
      EditorView.announce.of(`Nothing runs on line ${line}, so its breakpoint cannot stop`),
    );
    view.dispatch({ effects: [setUnplaced.of(lines), ...announcements] });
  }

  show(lines: Partial<Record<(typeof KINDS)[number], number | undefined>>): void {
    const { view } = this.editor;
    for (const { kind, marker } of this.markers) {
      const line = lines[kind];
      const offset = line === undefined ? undefined : view.state.doc.line(line).from;
      marker.set(view, offset === undefined ? undefined : Decoration.line({ class: `${kind}-step` }).range(offset));
      if (offset !== undefined && kind !== 'previous') this.editor.reveal(offset);
    }
  }
}
