// A box under a place in the text, for a short message or for the new name of a symbol. It goes with the next move.
import { StateEffect, StateField } from '@codemirror/state';
import { type EditorView, showTooltip, type Tooltip } from '@codemirror/view';
import { element, prose } from '../dom.js';

const setBubble = StateEffect.define<Tooltip | null>();

export const bubble = StateField.define<Tooltip | null>({
  create: () => null,
  update(value, { effects, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setBubble)) return effect.value;
    return docChanged || selection ? null : value;
  },
  provide: (field) => showTooltip.from(field),
});

export function closeBubble(view: EditorView): boolean {
  const isOpen = view.state.field(bubble) !== null;
  if (isOpen) view.dispatch({ effects: setBubble.of(null) });
  return isOpen;
}

/** Backticks mark code. */
export function showMessage(view: EditorView, message: string): void {
  const dom = element('p', { className: 'bubble explanation', role: 'alert' }, element('span', {}, ...prose(message)));
  const pos = view.state.selection.main.head;
  view.dispatch({ effects: setBubble.of({ pos, create: () => ({ dom }) }), scrollIntoView: true });
}

/** `submit` is given the new name, and a way to say why it will not do. */
export function askName(
  view: EditorView,
  { start, name }: { start: number; name: string },
  submit: (name: string, refuse: (message: string) => void) => void,
): void {
  const input = element('input', { value: name, ariaLabel: 'New name', spellcheck: false, autocapitalize: 'off' });
  const status = element('span', { role: 'alert' }, 'Enter renames, Esc cancels');
  const dom = element('div', { className: 'bubble explanation' }, input, status);
  input.onkeydown = (event) => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter')
      return submit(input.value.trim(), (message) => status.replaceChildren(...prose(message)));
    closeBubble(view);
    view.focus();
  };
  view.dispatch({ effects: setBubble.of({ pos: start, create: () => ({ dom }) }) });
  input.focus({ preventScroll: true });
  input.select();
}
