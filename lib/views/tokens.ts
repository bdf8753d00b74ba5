// Tokens as `transpile tokens` and the playground show them.
import { $printable } from '../../runtime-js/printable.js';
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

export function viewTokens(tokens: readonly Token[], source: SourceFile): TokenView[] {
  return tokens.map((token) => ({
    kind: categoryOf(token),
    text: token.text,
    start: source.position(token.start),
    end: source.position(token.end),
  }));
}

export function listTokens(tokens: readonly TokenView[]): string {
  const line = ({ kind, text, start }: TokenView) =>
    `${`${start.line}:${start.column}`.padEnd(8)} ${kind.padEnd(15)} ${$printable(text.replaceAll('\n', '\\n'))}`;
  return tokens.map((token) => `${line(token).trimEnd()}\n`).join('');
}
