// Paints the tokens that the lexer found. Only those in view become decorations, so a long program costs no more.
import { type ChangeDesc, type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { COLOURS } from '../protocol.js';

export const setColours = StateEffect.define<Int32Array>();

const MARKS = COLOURS.map((name) => Decoration.mark({ class: `colour-${name}` }));

/** The lexer's last answer, and the edits since, through which it serves until the next one. */
export const colouring = StateField.define<{ triples: Int32Array; edits?: ChangeDesc }>({
  create: () => ({ triples: new Int32Array() }),
  update(value, { effects, docChanged, changes }) {
    for (const effect of effects) if (effect.is(setColours)) return { triples: effect.value };
    return docChanged ? { ...value, edits: value.edits?.composeDesc(changes) ?? changes.desc } : value;
  },
  provide: () => EditorView.decorations.of(decorate),
});

function decorate(view: EditorView) {
  const { triples, edits } = view.state.field(colouring);
  const place = (index: number) => {
    const offset = triples[index] ?? 0;
    return edits ? edits.mapPos(offset, 1) : offset;
  };
  const marks: Range<Decoration>[] = [];
  let next = 0;
  for (const { from, to } of view.visibleRanges) {
    for (let beyond = triples.length / 3; next < beyond; ) {
      const middle = (next + beyond) >>> 1;
      if (place(3 * middle + 1) <= from) next = middle + 1;
      else beyond = middle;
    }
    for (; 3 * next < triples.length && place(3 * next) < to; next++) {
      const [start, end, mark] = [place(3 * next), place(3 * next + 1), MARKS[triples[3 * next + 2] ?? 0]];
      if (mark && start < end) marks.push(mark.range(start, end));
    }
  }
  return Decoration.set(marks);
}
