import type { CheckContext } from '../../../semantics/context.js';
import { Nesting } from '../../../semantics/nesting.js';
import { EVERYWHERE, nameSpace, reportUndeclared } from '../../../semantics/scope.js';
import { adviceOn } from '../../../syntax/habits.js';
import type { Call, Name } from '../ast.js';
import { HABITS } from '../hints.js';
import { type NameSymbol, PRINT } from '../symbols.js';

/** A misspelling of one of these parses as a name. */
const KEYWORDS_LIKE = {
  variable: ['true', 'false', 'break', 'continue'],
  function: ['write', 'read', 'return', 'if'],
};

/** The scopes at the checker's place in the program. Variables and functions share them. */
export class Names extends Nesting<NameSymbol> {
  /** How many `switch` statements are open. */
  switches = 0;
  /** The functions that have a `return`, and those whose result a call takes. The others serve as procedures. */
  readonly returning = new Set<NameSymbol | undefined>();
  readonly valued = new Set<NameSymbol | undefined>();
  /** The calls that are statements. */
  readonly dropped: Call[] = [];
  /** The function being checked, or nothing in the main block. */
  owner: NameSymbol | undefined;
  readonly globals = this.scope;

  constructor(context: CheckContext) {
    super(context, nameSpace(context, 'name', undefined, [PRINT]).inner(EVERYWHERE));
  }

  /** What the name stands for, or nothing after reporting that it is not declared as what is wanted. */
  resolve(node: Name, wanted: 'variable' | 'function'): NameSymbol | undefined {
    const symbol = this.use(node);
    if (symbol && isA(symbol, wanted)) return symbol;
    if (!this.reported.isFirst(node.name)) return undefined;
    reportUndeclared(this.report, wanted, node, {
      found: symbol,
      known: adviceOn(HABITS, node, wanted),
      ended: wanted === 'variable' ? this.ended(node.name) : undefined,
      candidates: this.candidates(wanted),
      otherwise: wanted === 'variable' ? 'declare it, with its type, before it is used' : undefined,
    });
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
