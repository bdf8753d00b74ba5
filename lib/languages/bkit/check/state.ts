import type { CheckContext } from '../../../semantics/context.js';
import { Nesting } from '../../../semantics/nesting.js';
import { EVERYWHERE, nameSpace } from '../../../semantics/scope.js';
import type { Span } from '../../../source/span.js';
import type * as ast from '../ast.js';
import type { Policy } from '../policy.js';
import { type BkitSymbol, BUILT_INS, type FunctionSymbol } from '../symbols.js';
import { resolve, type Type, unify } from '../types.js';

/** What the parts of the checker share. Their `site` is the innermost statement. */
export class State extends Nesting<BkitSymbol> {
  /** The variables that a statement names, and the functions that another one calls. */
  readonly used = new Set<BkitSymbol>();
  /** The parameters that a call has passed an int for. */
  readonly givenInts = new Set<BkitSymbol>();
  /** Whether a call names no function, so that any function may have been meant. */
  hasStrayCall = false;
  /** How many comparisons the expression being checked is an operand of. */
  comparisons = 0;
  /** The function whose body is being checked. */
  owner: FunctionSymbol | undefined;
  private readonly deferred: (() => void)[] = [];

  constructor(
    context: CheckContext,
    readonly policy: Policy,
    readonly program: ast.Program,
  ) {
    const unknown = policy.dissent?.unknownBuiltIns;
    const builtIns = unknown ? BUILT_INS.filter(({ name }) => !unknown.includes(name)) : BUILT_INS;
    super(context, nameSpace<BkitSymbol>(context, 'name', EVERYWHERE, builtIns));
  }

  /** The source, which is empty where nobody reads the fixes. */
  get text(): string {
    return this.context.source?.text ?? '';
  }

  /** Makes two types one. If they differ, tells the policy that `culprit` is at fault; the caller gives the message. */
  agree(site: ast.Statement, culprit: ast.Statement | ast.Expression, span: Span, found: Type, wanted: Type): boolean {
    const agreement = unify(found, wanted, span, this.policy.waitsForTypes);
    if (agreement === 'open') this.policy.onFault({ kind: 'uninferable', node: site });
    if (agreement === 'differ') this.policy.onFault({ kind: 'mismatch', node: culprit });
    return agreement === 'agree';
  }

  /** Runs a check now if the type is known, and otherwise after the last body, when it is as known as it will be. */
  whenSettled(type: Type, check: () => void): void {
    if (resolve(type).kind === 'unknown') this.deferred.push(check);
    else check();
  }

  finish(): void {
    for (const check of this.deferred) check();
  }
}
