import type { CheckContext } from '../../semantics/context.js';
import { reportUndeclared, Scope } from '../../semantics/scope.js';
import type { Span } from '../../source/span.js';
import type { Name, NameSymbol } from './ast.js';
import { hintForWord } from './slips.js';

/** A misspelling of one of these parses as a name. */
const KEYWORDS_LIKE = {
  variable: ['true', 'false', 'break', 'continue'],
  function: ['write', 'read', 'return', 'if'],
};

/** The scopes at the checker's place in the program. Variables and functions share them. */
export class Names {
  private scope: Scope<NameSymbol>;
  /** The undeclared names already reported in this function. */
  private readonly reported = new Set<string>();

  constructor(private readonly context: CheckContext) {
    const builtIns = new Scope<NameSymbol>();
    builtIns.set({ kind: 'print', name: 'print', declaration: undefined });
    this.scope = new Scope(builtIns);
  }

  inBlock(check: () => void): void {
    const outer = this.scope;
    this.scope = new Scope(outer);
    check();
    this.scope = outer;
  }

  inFunction(check: () => void): void {
    this.reported.clear();
    this.inBlock(check);
  }

  declare(node: Name, symbol: NameSymbol & { declaration: Span }): void {
    this.scope.declare(symbol, this.context.report);
    this.bind(node, symbol);
  }

  /** What the name stands for, or nothing after reporting that it is not declared. */
  resolve(node: Name, wanted: 'variable' | 'function'): NameSymbol | undefined {
    const symbol = this.scope.lookup(node.name);
    if (symbol) this.bind(node, symbol);
    else if (!this.reported.has(node.name)) this.reportUndeclared(node, wanted);
    return symbol;
  }

  private bind(node: Name, symbol: NameSymbol): void {
    node.symbol = symbol;
    this.context.onName?.(node, () => describe(symbol));
  }

  private reportUndeclared(node: Name, wanted: 'variable' | 'function'): void {
    this.reported.add(node.name);
    const foreign = hintForWord(node.name);
    const declare = wanted === 'variable' ? 'declare it, with its type, before it is used' : undefined;
    reportUndeclared(this.context.report, wanted, node, foreign ? [] : this.candidates(wanted), foreign ?? declare);
  }

  private *candidates(wanted: 'variable' | 'function'): Iterable<string> {
    yield* this.scope.names(({ kind }) => (kind === 'variable') === (wanted === 'variable'));
    yield* KEYWORDS_LIKE[wanted];
  }
}

/** A declaration as 3KP writes it. */
function describe(symbol: NameSymbol): string {
  if (symbol.kind === 'variable') {
    return `${symbol.type} ${symbol.name}${symbol.dimensions.map((size) => `[${size}]`).join('')}`;
  }
  return symbol.kind === 'function' ? symbol.signature : 'print(values…)';
}
