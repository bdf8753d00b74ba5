import { Nesting } from '../../../semantics/nesting.js';
import { declaredHere, reportUndeclared, type Scope } from '../../../semantics/scope.js';
import { fix, type Remark } from '../../../source/problems.js';
import { replacement } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { adviceOn } from '../../../syntax/habits.js';
import type * as ast from '../ast.js';
import { headerOf } from '../headers.js';
import { HABITS } from '../hints.js';
import type { Callable, ClassSymbol, FunctionSymbol, VariableSymbol } from '../symbols.js';
import { classesIn, type Type } from '../types.js';
import type { Declarations } from './declarations.js';

/** What the code that is being checked can see: one function's, one class's fields', or the top level's. */
export class Names extends Nesting<VariableSymbol> {
  /** The outermost arithmetic or comparison that was met last. */
  formula: ast.BinaryExpression | undefined;

  constructor(
    readonly declarations: Declarations,
    variables: Scope<VariableSymbol>,
    readonly owner?: ClassSymbol,
    readonly func?: FunctionSymbol,
  ) {
    super(declarations.context, variables);
    this.context.slips?.enter(func);
  }

  variable(node: ast.Name): VariableSymbol | undefined {
    const { name } = node;
    const { owner } = this;
    if (name === 'me' && owner && !this.func) owner.fieldsUseMe = true;
    const symbol = name === 'me' ? owner?.me : this.scope.lookup(name);
    if (symbol) this.context.recording?.mention(node, symbol);
    else if (this.reported.isFirst(name)) this.reportVariable(node);
    return symbol;
  }

  callable(node: ast.Identifier): Callable | undefined {
    const { name } = node;
    const { callables } = this.declarations;
    const symbol = callables.lookup(name);
    if (symbol || !this.reported.isFirst(`${name}()`)) return symbol;
    const header = this.owner?.methods.own(name) ? undefined : headerOf(name);
    if (header) {
      const line = `#include <${header}>`;
      this.report.error(
        'undeclared-function',
        node,
        `${quote(name)} is in the header ${quote(header)}, which is not included`,
        {
          hint: `put ${quote(line)} at the top of the file`,
          fixes: [fix(`insert ${quote(line)}`, { start: 0, end: 0 }, `${line}\n`)],
        },
      );
      return undefined;
    }
    const known = this.owner?.methods.own(name)
      ? `call a method as ${quote(`me.${name}(…)`)}`
      : adviceOn(HABITS, node, 'function');
    const otherwise = this.scope.lookup(name) && `${quote(name)} is a variable`;
    reportUndeclared(this.report, 'function', node, { known, candidates: callables.names(), otherwise });
    return undefined;
  }

  /** Notes that a place is changed, which shows outside the function unless it is part of a local or a parameter. */
  changes(site: ast.Expression, place: ast.Expression, type: Type, value?: ast.Expression | number): void {
    let root = place;
    while (root.kind === 'Index' || root.kind === 'Member') root = root.object;
    const storage = root.kind === 'Name' ? root.symbol?.storage : undefined;
    if (storage !== 'local' && storage !== 'parameter') this.context.slips?.acts();
    const logic = this.context.slips?.logic;
    if (storage === 'me' && this.func) logic?.mutators.add(this.func);
    const isPlain = type.kind === 'int' || type.kind === 'double' || type.kind === 'bool' || type.kind === 'char';
    if (isPlain || (place === root && site.kind !== 'Call')) logic?.assigns(site, place, value);
    else logic?.alters(site, place, 'shape');
    if (!isPlain && classesIn(type).length > 0) logic?.runs(site);
  }

  /** A note that points at the declaration of the variable that an expression names. */
  declaredAt(node: ast.Expression): Remark | undefined {
    return node.kind === 'Name' ? declaredHere(node.symbol) : undefined;
  }

  private reportVariable(node: ast.Name): void {
    const { name } = node;
    if (name === 'me') {
      this.report.error('me-outside-class', node, '`me` has a meaning only inside a class');
      return;
    }
    const known = this.owner?.fields.own(name)
      ? replacement(node, `me.${name}`, `reach a field as ${quote(`me.${name}`)}`)
      : adviceOn(HABITS, node, 'variable');
    const otherwise = this.declarations.callables.lookup(name)
      ? `to call it, write ${quote(`${name}(…)`)}`
      : `declare it first, as in ${quote(`int ${name};`)}`;
    const ended = this.owner?.fields.own(name) ? undefined : this.ended(name);
    const candidates = [...this.scope.names(({ storage }) => storage !== 'me'), 'true', 'false', 'break', 'return'];
    reportUndeclared(this.report, 'variable', node, { known, ended, candidates, otherwise });
  }
}
