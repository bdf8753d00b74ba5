// The list of completions. It is loaded when the editor first has the focus.
import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Completions } from '../../../lib/editor/completion.js';

export function completion(ask: (offset: number) => Promise<Completions | undefined>): Extension {
  const source: CompletionSource = async (context) => {
    const typed = context.matchBefore(/\w+|\./)?.text;
    const found = (typed || context.explicit) && (await ask(context.pos));
    if (!found) return null;
    // After a whole keyword or name, Enter is meant to end the line.
    const isWhole = (word: string | undefined) => found.items.some(({ label }) => label === word);
    if (isWhole(typed) && !context.explicit) return null;
    return {
      from: found.start,
      validFor: (word) => /^\w*$/.test(word) && !isWhole(word),
      options: found.items.map(({ label, kind, signature, documentation, rank }) => ({
        label,
        detail: signature?.startsWith(label) ? signature.slice(label.length).replace(/^: /, '') : (signature ?? kind),
        info: documentation,
        boost: -rank,
      })),
    };
  };
  return [
    autocompletion({ override: [source], icons: false }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
  ];
}
