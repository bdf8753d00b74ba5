import { type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

/** One decoration that can be put anywhere in an editor, and that goes with the next edit. */
export class Marker {
  private readonly effect = StateEffect.define<Range<Decoration> | undefined>();

  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (value, { effects, docChanged }) => {
      for (const effect of effects) if (effect.is(this.effect)) return Decoration.set(effect.value ?? []);
      return docChanged ? Decoration.none : value;
    },
    provide: (field) => EditorView.decorations.from(field),
  });

  set(view: EditorView, range?: Range<Decoration>): void {
    view.dispatch({ effects: this.effect.of(range) });
  }
}
