// Syntax colouring by the language's own lexer.
import { LEXICAL } from '../../../lib/editor/highlighting.js';
import type { Language } from '../../../lib/languages/language.js';
import { SILENT } from '../../../lib/source/silent.js';
import type { SourceFile } from '../../../lib/source/source-file.js';
import { drain, type Token } from '../../../lib/syntax/token.js';
import { categoryOf } from '../../../lib/views/tokens.js';
import { COLOURS, type Colour } from '../protocol.js';

const BY_CATEGORY: Partial<Record<string, Colour>> = { ...LEXICAL, symbol: 'symbol' };

export function colour(source: SourceFile, language: Language): Int32Array {
  const tokens = drain(language.lexer(source.text, SILENT));
  const triples: number[] = [];
  tokens.forEach((token, n) => {
    const name = colourOf(token, tokens[n + 1]);
    if (name) triples.push(token.start, token.end, COLOURS.indexOf(name));
  });
  return Int32Array.from(triples);
}

function colourOf(token: Token, next: Token | undefined): Colour | undefined {
  return token.kind === 'identifier' && next?.kind === '(' ? 'call' : BY_CATEGORY[categoryOf(token)];
}
