import { reportUndeclared, type Scope } from '../../../semantics/scope.js';
import type { Remark, Reporter } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import type { Callable, ClassSymbol, FunctionSymbol, VariableSymbol } from '../symbols.js';
import type { Declarations } from './declarations.js';

const FOREIGN_NAMES = new Map([
  ['continue', 'Kazm has no `continue`; put the rest of the loop in an `if`'],
  ...['this', 'self'].map((name) => [name, "a method's own object is `me`"] as const),
  ...['null', 'NULL', 'nullptr', 'None'].map((name) => [name, 'there are no references, and so no null'] as const),
]);

const FOREIGN_FUNCTIONS = new Map([
  ...['printf', 'puts', 'putchar'].map((name) => [name, 'print with `print(a, b)` or `println(a, b)`'] as const),
  ...['scanf', 'input', 'gets'].map((name) => [name, 'use `read_int()`, `read_double()` or `read_line()`'] as const),
  ...['strlen', 'sizeof', 'length'].map((name) => [name, 'use `len`'] as const),
]);

/** What the code that is being checked can see: one function's, one class's fields', or the top level's. */
export class Surroundings {
  readonly report: Reporter;
  private readonly reported = new Set<string>();

  constructor(
    readonly declarations: Declarations,
    public variables: Scope<VariableSymbol>,
    readonly owner?: ClassSymbol,
    readonly func?: FunctionSymbol,
  ) {
    this.report = declarations.report;
  }

  variable(node: ast.Name): VariableSymbol | undefined {
    const { name } = node;
    const { owner } = this;
    if (name === 'me' && owner && !this.func) owner.fieldsUseMe = true;
    const symbol = name === 'me' ? owner?.me : this.variables.lookup(name);
    if (symbol) this.declarations.mention(node, symbol);
    else if (!this.lostParameters() && this.isFirstReport(name)) this.reportVariable(node);
    return symbol;
  }

  callable(node: ast.Identifier): Callable | undefined {
    const { name } = node;
    const { callables } = this.declarations;
    const symbol = callables.lookup(name);
    if (symbol || !this.isFirstReport(`${name}()`)) return symbol;
    const hint = this.owner?.methods.own(name)
      ? `call a method as ${quote(`me.${name}(…)`)}`
      : FOREIGN_FUNCTIONS.get(name);
    const otherwise = this.variables.lookup(name) && `${quote(name)} is a variable`;
    reportUndeclared(this.report, 'function', node, hint ? [] : callables.names(), hint ?? otherwise);
    return undefined;
  }

  /** A note that points at the declaration of the variable that an expression names. */
  declaredAt(node: ast.Expression): Remark | undefined {
    if (node.kind !== 'Name' || !node.symbol || node.symbol.storage === 'me') return undefined;
    return { message: `${quote(node.name)} is declared here`, span: node.symbol.declaration };
  }

  private reportVariable(node: ast.Name): void {
    const { name } = node;
    if (name === 'me') {
      this.report.error('me-outside-class', node, '`me` has a meaning only inside a class');
      return;
    }
    const hint = this.owner?.fields.has(name) ? `reach a field as ${quote(`me.${name}`)}` : FOREIGN_NAMES.get(name);
    const otherwise = this.declarations.callables.lookup(name)
      ? `to call it, write ${quote(`${name}(…)`)}`
      : `declare it first, as in ${quote(`int ${name};`)}`;
    const candidates = hint ? [] : [...this.variables.names(), 'true', 'false', 'break', 'return'];
    reportUndeclared(this.report, 'variable', node, candidates, hint ?? otherwise);
  }

  private lostParameters(): boolean {
    return this.func !== undefined && !this.func.parameters;
  }

  private isFirstReport(key: string): boolean {
    return !this.reported.has(key) && Boolean(this.reported.add(key));
  }
}
