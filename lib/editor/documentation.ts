// What there is to read about a symbol.
import type { SymbolInfo } from '../semantics/symbols.js';
import { type Token, tokenFrom } from '../syntax/token.js';
import type { Document } from './document.js';

/** The marks of any language's comment, the quotes of `#"…"`, and the stars down the side of a block. */
const MARKS = /^#"(.*)"$|^(?:\/\/+|#+)(.*)$|^(?:\/\*|\*\*)\**([\s\S]*?)\**(?:\*\/|\*\*)$/;
const MARGIN = /^\s*(?:\*+(?= |$))? ?/;

/** A built-in's description, or the comment above the declaration. It is plain text. */
export function documentationOf(document: Document, symbol: SymbolInfo): string | undefined {
  const lines = commentsAbove(document, symbol).flatMap(({ text }) => wordsOf(text).split('\n'));
  const written = lines.map((line) => line.replace(MARGIN, '').trimEnd()).join('\n');
  return symbol.about ?? (written.trim() || undefined);
}

function wordsOf(comment: string): string {
  return MARKS.exec(comment)?.slice(1).join('') ?? comment;
}

/** The comments on lines of their own, with no blank line between them and the line where the declaration starts. */
function commentsAbove({ source, tokens }: Document, { extent, container }: SymbolInfo): Token[] {
  if (!extent) return [];
  let line = source.lineOf(extent.start);
  // The comment above a heading is about the function, and not about its parameters.
  if (container?.extent && source.lineOf(container.extent.start) === line) return [];
  const comments: Token[] = [];
  for (let n = tokenFrom(tokens, source.lineStart(line)) - 1; n >= 0; n--) {
    const [token, previous] = [tokens[n], tokens[n - 1]];
    if (token?.kind !== 'comment' || source.lineOf(token.end) < line - 1) break;
    line = source.lineOf(token.start);
    if (previous && previous.kind !== 'comment' && source.lineOf(previous.end) === line) break;
    comments.push(token);
  }
  return comments.reverse();
}
