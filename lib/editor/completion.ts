import type { SymbolInfo, SymbolKind } from '../semantics/symbols.js';
import type { Span } from '../source/span.js';
import { tokenFrom } from '../syntax/token.js';
import type { Document } from './document.js';
import { documentationOf } from './documentation.js';
import { expectedAt } from './expected.js';
import { readsAs } from './notation.js';

export interface Completion {
  label: string;
  kind: SymbolKind | 'keyword';
  signature?: string;
  documentation?: string | undefined;
  /** Lower comes first: 0 for locals and members, 1 for other declarations, 2 for built-ins and 3 for keywords. */
  rank: number;
}

/** `start` and `end` are those of the word at the cursor, which may be empty. The editor filters by it. */
export interface Completions extends Span {
  items: Completion[];
}

export function complete(document: Document, offset: number): Completions {
  const word = wordAt(document.source.text, offset);
  return { ...word, items: isInText(document, offset, word) ? [] : itemsFor(document, word) };
}

function itemsFor(document: Document, word: Span): Completion[] {
  const { source, language, symbols } = document;
  const members = symbols.membersAt(word.start);
  if (members) return members.map((symbol) => itemOf(document, symbol));
  // Typing the dot that ends a statement, or that follows what has no members, asks for nothing.
  if (source.text[word.start - 1] === '.' && source.text[word.start - 2] !== '.') return [];

  const expected = expectedAt(document, word, ['identifier', ...language.keywords]);
  const keywords = new Set(language.keywords);
  const here = symbols.at(word.start);
  const declared = here?.start === word.start && here.role === 'declaration' ? here.symbol : undefined;
  const takesName = expected.includes('identifier') && (!declared || declared.isDeclaredByUse);
  const visible = symbols
    .visibleAt(word.start)
    .filter((symbol) =>
      keywords.has(symbol.name) ? expected.includes(symbol.name) : takesName && symbol !== declared,
    );
  const taken = new Set(['identifier', ...visible.map(({ name }) => name)]);
  return [
    ...visible.map((symbol) => itemOf(document, symbol)),
    ...expected.filter((label) => !taken.has(label)).map((label) => ({ label, kind: 'keyword', rank: 3 }) as const),
  ].sort((a, b) => a.rank - b.rank);
}

function itemOf(document: Document, symbol: SymbolInfo): Completion {
  const { name, kind, signature, container, declaration } = symbol;
  const rank = container ? 0 : declaration ? 1 : 2;
  return { label: name, kind, signature, documentation: documentationOf(document, symbol), rank };
}

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (/\w/.test(text.charAt(start - 1))) start--;
  while (/\w/.test(text.charAt(end))) end++;
  return { start, end };
}

/** Whether the cursor is in a comment, a string or a number, whether or not that has been closed. */
function isInText({ source, language, tokens }: Document, offset: number, word: Span): boolean {
  if (/\d/.test(source.slice(word).charAt(0))) return true;
  const token = tokens[tokenFrom(tokens, offset) - 1];
  if (!token || offset > token.end) return false;
  if (token.kind === 'invalid') return /^["']|^..?\*/.test(token.text);
  if (token.kind === 'comment') return offset < token.end || !readsAs(language, 'comment', token.text, 'a');
  return token.kind.endsWith('-literal') && offset < token.end;
}
