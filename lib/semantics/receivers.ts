// What stands before a `.`, read from the tokens, because a line that is being typed is not in the tree.
import type { Token } from '../syntax/token.js';
import type { Parts, SymbolInfo } from './symbols.js';

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[' };

/** The parts of the value that ends before token `end`: a name, followed by any calls, indices and members. */
export function partsBefore(
  tokens: readonly Token[],
  end: number,
  resolve: (name: Token) => readonly SymbolInfo[],
): Parts<SymbolInfo> | undefined {
  const links: number[] = [];
  for (let n = end - 1; n >= 0; n--) {
    n = openerOf(tokens, n);
    links.push(n);
    if (tokens[n]?.text === '(' || tokens[n]?.text === '[') continue;
    if (tokens[--n]?.text !== '.') break;
  }
  let parts: Parts<SymbolInfo> | undefined;
  for (const [position, n] of links.reverse().entries()) {
    const [token, next, after] = tokens.slice(n, n + 3);
    if (!token || token.text === '(') continue;
    if (token.text === '[') {
      parts = parts?.element?.(next?.kind === 'int-literal' && after?.text === ']' ? Number(next.text) : undefined);
      continue;
    }
    const named = position === 0 ? resolve(token) : parts?.members().filter(({ name }) => name === token.text);
    parts = named?.find((symbol) => symbol.parts && (symbol.parameters !== undefined) === (next?.text === '('))?.parts;
  }
  return parts;
}

/** The token that opens the brackets which token `last` closes; for any other token, itself. */
function openerOf(tokens: readonly Token[], last: number): number {
  const closer = tokens[last]?.text;
  if (closer !== ')' && closer !== ']') return last;
  for (let n = last, depth = 0; n >= 0; n--) {
    if (tokens[n]?.text === closer) depth++;
    else if (tokens[n]?.text === OPENERS[closer] && --depth === 0) return n;
  }
  return last;
}
