// Inferred types, shown in the text. The style sheet draws them, so they are never selected, copied or read aloud as code.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { InlayHint } from '../../../lib/editor/inlay-hints.js';
import { element } from '../dom.js';

export const setHints = StateEffect.define<InlayHint[]>();

class Hint extends WidgetType {
  constructor(private readonly label: string) {
    super();
  }

  override eq(other: Hint): boolean {
    return other.label === this.label;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const dom = element('span', { className: 'inlay-hint', ariaHidden: 'true' });
    dom.dataset.label = this.label;
    return dom;
  }
}

export const inlayHints = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(value, { effects, changes }) {
    const placed = ({ offset, label }: InlayHint) =>
      Decoration.widget({ widget: new Hint(label), side: 1 }).range(offset);
    for (const effect of effects) if (effect.is(setHints)) return Decoration.set(effect.value.map(placed));
    return value.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
