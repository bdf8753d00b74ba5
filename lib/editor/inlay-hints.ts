// The types that a program does not state, shown beside their declarations.
import { tokenFrom } from '../syntax/token.js';
import type { Document } from './document.js';
import { isKnown } from './hover.js';

export interface InlayHint {
  offset: number;
  label: string;
}

/** In order. */
export function inlayHints({ symbols, code }: Document): InlayHint[] {
  return symbols.declarations.flatMap((symbol) => {
    const { inferred, declaration, parameters, type } = symbol;
    if (!inferred || !declaration || !isKnown(type)) return [];
    if (parameters) return [{ offset: declaration.end, label: ` → ${type}` }];
    // An array's hint follows its dimensions.
    let last = tokenFrom(code, declaration.start);
    while (code[last + 1]?.kind === '[' && code[last + 3]?.kind === ']') last += 3;
    return [{ offset: code[last]?.end ?? declaration.end, label: `: ${type}` }];
  });
}
