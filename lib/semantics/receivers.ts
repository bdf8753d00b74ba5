// What stands before a `.`, read from the tokens, because a line that is being typed is not in the tree.
import { limits } from '../source/limits.js';
import type { Token } from '../syntax/token.js';
import type { Parts, SymbolInfo } from './symbols.js';

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[' };
/** After these, what ends a parenthesis has the type of the whole. */
const SAME_TYPE = ['(', '+', '='];

type Value = Parts<SymbolInfo> | undefined;

export class Receivers {
  /** `literal` takes the first token of one. */
  constructor(
    private readonly tokens: readonly Token[],
    private readonly resolve: (name: Token) => readonly SymbolInfo[],
    private readonly literal: (first: Token) => Value,
  ) {}

  /** The value that ends before token `end`: a name, a literal or a parenthesis, and any calls, indices and members. */
  before(end: number, depth = 0): Value {
    const [first = 0, ...links] = this.linksBefore(end);
    const isWhole = depth === 0 || SAME_TYPE.includes(this.tokens[first - 1]?.text ?? '');
    if (!isWhole || depth > limits.nesting) return undefined;
    let value = this.primary(first, depth);
    for (const n of links) {
      const [token, next, after] = this.tokens.slice(n, n + 3);
      if (token?.text === '[') {
        value = value?.element?.(next?.kind === 'int-literal' && after?.text === ']' ? Number(next.text) : undefined);
      } else if (token?.text !== '(') value = this.valueOf(value?.members() ?? [], n);
    }
    return value;
  }

  /** The first token of each link of the chain, in order. */
  private linksBefore(end: number): number[] {
    const links: number[] = [];
    for (let n = end - 1; n >= 0; n--) {
      n = this.openerOf(n);
      links.push(n);
      const [token, previous] = [this.tokens[n], this.tokens[n - 1]];
      if (!previous) break;
      const followsName = previous.kind === 'identifier' || this.resolve(previous).length > 0;
      if (token?.text === '(') {
        if (!followsName) break;
      } else if (token?.text === '[') {
        if (!followsName && !/["\])]$/.test(previous.text)) break;
      } else if (this.tokens[--n]?.text !== '.') break;
    }
    return links.reverse();
  }

  private primary(n: number, depth: number): Value {
    const token = this.tokens[n];
    if (token?.text === '(') return this.before(this.match(n, 1, ')'), depth + 1);
    return token && (this.literal(token) ?? this.valueOf(this.resolve(token), n));
  }

  /** Of the symbols, the one that token `n` names. */
  private valueOf(symbols: readonly SymbolInfo[], n: number): Value {
    const isCalled = this.tokens[n + 1]?.text === '(';
    const named = symbols.filter(({ name }) => name === this.tokens[n]?.text);
    return named.find(({ parts, parameters }) => parts && (parameters !== undefined) === isCalled)?.parts;
  }

  /** The token that opens the brackets which token `last` closes; for any other token, itself. */
  private openerOf(last: number): number {
    const closer = this.tokens[last]?.text ?? '';
    return Object.hasOwn(OPENERS, closer) ? this.match(last, -1, OPENERS[closer]) : last;
  }

  private match(from: number, step: 1 | -1, partner: string | undefined): number {
    for (let n = from, depth = 0; this.tokens[n]; n += step) {
      if (this.tokens[n]?.text === this.tokens[from]?.text) depth++;
      else if (this.tokens[n]?.text === partner && --depth === 0) return n;
    }
    return from;
  }
}
