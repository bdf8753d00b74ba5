// Decoders, ours and every editor's, put U+FFFD for a byte that is not UTF-8. What the byte meant is then lost.
import type { Finding } from '../source/problems.js';
import { SILENT } from '../source/silent.js';
import type { Syntax } from './syntax.js';

/** The first such byte outside the comments, where they do no harm. One error serves for all, as they have one cure. */
export function strayByte(text: string, syntax: Syntax): Finding | undefined {
  let start = text.indexOf('\uFFFD');
  if (start < 0) return undefined;
  const lexer = syntax.lexer(text, SILENT);
  for (let token = lexer.next(); token.kind !== 'end-of-file'; token = lexer.next()) {
    if (token.end <= start) continue;
    if (token.kind !== 'comment') break;
    start = text.indexOf('\uFFFD', token.end);
    if (start < 0) return undefined;
  }
  return {
    code: 'invalid-encoding',
    span: { start, end: start + 1 },
    message: 'this byte is not UTF-8; save the file as UTF-8',
    hint: 'open it in the encoding that it was written in first; where `\uFFFD` still shows, type the character again',
  };
}
