import type { CheckContext } from '../../../semantics/context.js';
import { bind } from '../../../semantics/context.js';
import { Nesting } from '../../../semantics/nesting.js';
import { reportUndeclared, reportWrongKind, Scope } from '../../../semantics/scope.js';
import type { Span } from '../../../source/span.js';
import { Once } from '../../../syntax/once.js';
import type { Name } from '../ast.js';
import { FOREIGN_WORDS } from '../hints.js';
import { type NameSymbol, signature } from '../symbols.js';

/** A misspelling of one of these parses as a name. */
const KEYWORDS_LIKE = {
  variable: ['true', 'false', 'break', 'continue'],
  function: ['write', 'read', 'return', 'if'],
};

/** The scopes at the checker's place in the program. Variables and functions share them. */
export class Names extends Nesting<NameSymbol> {
  /** The undeclared names of this function. */
  private reported = new Once();

  constructor(private readonly context: CheckContext) {
    const builtIns = new Scope<NameSymbol>();
    builtIns.set({ kind: 'print', name: 'print', declaration: undefined });
    super(new Scope(builtIns));
  }

  inFunction(check: () => void): void {
    this.reported = new Once();
    this.inBlock(check);
  }

  declare(node: Name, symbol: NameSymbol & { declaration: Span }): void {
    this.scope.declare(symbol, this.context.report);
    bind(this.context, node, symbol, signature);
  }

  /** What the name stands for, or nothing after reporting that it is not declared as what is wanted. */
  resolve(node: Name, wanted: 'variable' | 'function'): NameSymbol | undefined {
    const symbol = this.scope.lookup(node.name);
    if (symbol) bind(this.context, node, symbol, signature);
    if (symbol && isA(symbol, wanted)) return symbol;
    if (!this.reported.isFirst(node.name)) return undefined;
    if (symbol) reportWrongKind(this.context.report, wanted, node, symbol);
    else {
      reportUndeclared(this.context.report, wanted, node, {
        known: FOREIGN_WORDS.get(node.name),
        candidates: this.candidates(wanted),
        otherwise: wanted === 'variable' ? 'declare it, with its type, before it is used' : undefined,
      });
    }
    return undefined;
  }

  private *candidates(wanted: 'variable' | 'function'): Iterable<string> {
    yield* this.scope.names((symbol) => isA(symbol, wanted));
    yield* KEYWORDS_LIKE[wanted];
  }
}

function isA({ kind }: NameSymbol, wanted: 'variable' | 'function'): boolean {
  return (kind === 'variable') === (wanted === 'variable');
}
