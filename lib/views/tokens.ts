// Tokens as `transpile tokens` and the playground show them.
import { $printable } from '../../runtime-js/values/printable.js';
import type { SourceFile } from '../source/source-file.js';
import type { Position } from '../source/span.js';
import type { Token } from '../syntax/token.js';

export interface TokenView {
  /** `keyword`, `symbol`, or a kind with many spellings, such as `identifier` or `int-literal`. */
  kind: string;
  text: string;
  start: Position;
  end: Position;
}

export function categoryOf({ kind, text }: Token): string {
  if (kind !== text || kind === 'identifier') return kind;
  return /^[A-Za-z]/.test(text) ? 'keyword' : 'symbol';
}

export function* viewTokens(tokens: Iterable<Token>, source: SourceFile): Iterable<TokenView> {
  for (const token of tokens) {
    const { text, start, end } = token;
    yield { kind: categoryOf(token), text, start: source.position(start), end: source.position(end) };
  }
}

/** One line for each token. */
export function* tokenLines(tokens: Iterable<TokenView>): Iterable<string> {
  for (const { kind, text, start } of tokens) {
    const shown = $printable(text.replaceAll('\n', '\\n').replaceAll('\t', '\\t'));
    yield `${`${`${start.line}:${start.column}`.padEnd(8)} ${kind.padEnd(15)} ${shown}`.trimEnd()}\n`;
  }
}

export function listTokens(tokens: Iterable<TokenView>): string {
  return [...tokenLines(tokens)].join('');
}
