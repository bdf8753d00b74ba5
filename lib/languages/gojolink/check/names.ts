import { bind, type CheckContext } from '../../../semantics/context.js';
import { Once } from '../../../semantics/once.js';
import { adviceFor, nameSpace, reportUndeclared, type Scope } from '../../../semantics/scope.js';
import type { Reporter } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { quote } from '../../../source/wording.js';
import { adviceOn } from '../../../syntax/habits.js';
import type * as ast from '../ast.js';
import { HABITS } from '../hints.js';
import type { FunctionSymbol, Type, VariableSymbol } from '../symbols.js';

/** What one function can see. A variable exists from the first statement that sets it to the function's end. */
export class Names {
  readonly report: Reporter;
  private readonly scopes: Record<Type, Scope<VariableSymbol>>;
  private readonly reported = new Once();

  constructor(
    readonly context: CheckContext,
    private readonly functions: Scope<FunctionSymbol>,
    readonly owner: ast.FunctionDeclaration,
    /** The last variable of each name, of any function that has been checked. */
    private readonly everywhere: Map<string, VariableSymbol>,
  ) {
    this.report = context.report;
    this.scopes = { int: nameSpace(context, 'variable', owner), 'int[]': nameSpace(context, 'array', owner) };
  }

  declareFunction(): void {
    const { name, parameters: list, body } = this.owner;
    const parameters = list.map((node) => this.declare(node.name, node.type, node, body));
    const symbol = { name: name.name, declaration: name, parameters };
    this.functions.declare(bind(this.context, name, symbol, this.owner), this.report);
  }

  /** A function may call itself and those above it, but not `main`. */
  callee(use: ast.FunctionName): FunctionSymbol | undefined {
    const { report, functions } = this;
    const symbol = functions.own(use.name);
    if (!symbol) {
      const advice = { known: adviceOn(HABITS, use, 'function'), candidates: functions.names() };
      if (this.reported.isFirst(`${use.name}()`)) reportUndeclared(report, 'function', use, advice);
      return undefined;
    }
    const caller = this.owner.name.name;
    if (use.name === 'main') {
      report.error('call-of-main', use, '`main` cannot be called', { hint: 'move its work to a function above it' });
    } else if (symbol.declaration.start > use.start && caller !== 'main') {
      // For a call from `main`, the error is that `main` is not last.
      report.error('call-before-definition', use, 'a function can call only itself and the functions above it', {
        notes: [{ message: `${quote(use.name)} is defined further down`, span: symbol.declaration }],
        hint: `move ${quote(use.name)} above ${quote(caller)}`,
      });
    }
    this.context.slips?.calls(symbol, use);
    return bind(this.context, use, symbol);
  }

  /** `extent` is a parameter, or the first statement to set the variable, and `home` is its block. */
  private declare(name: ast.Name, type: Type, extent: Span, home: Span): VariableSymbol {
    if (name.name === 'main') {
      this.report.error('reserved-name', name, '`main` is reserved for the function that starts the program', {
        hint: 'give the variable another name',
      });
    }
    const symbol = { name: name.name, type, declaration: name, home, outlivesHome: false };
    this.scopes[type].declare(symbol, this.report);
    this.everywhere.set(name.name, symbol);
    return bind(this.context, name, symbol, extent);
  }

  /** Notes a statement of `block` that sets the variable, and makes the variable if it is the first. */
  set(node: ast.Assign | ast.Input | ast.NewArray, type: Type, block: Span): void {
    if (this.scopes[type].own(node.target.name)) this.write(node.target, type);
    else this.declare(node.target, type, node, block);
  }

  write(name: ast.Name, type: Type): void {
    this.read(name, type);
    this.context.recording?.write(name);
  }

  read(name: ast.Name, type: Type): void {
    const symbol = this.scopes[type].own(name.name);
    if (symbol) bind(this.context, name, symbol).outlivesHome ||= name.start >= symbol.home.end;
    else if (this.reported.isFirst(name.name)) this.reportUnset(name, type);
  }

  /** For a bare argument whose parameter is unknown. */
  readEither(name: ast.Name): void {
    this.read(name, this.scopes['int[]'].own(name.name) ? 'int[]' : 'int');
  }

  private reportUnset(use: ast.Name, type: Type): void {
    const { name } = use;
    const isArray = type === 'int[]';
    const other = this.scopes[isArray ? 'int' : 'int[]'].own(name);
    const message = `no earlier statement of this function sets ${isArray ? 'an array' : 'an int'} ${quote(name)}`;
    const set = `set it first, as in ${quote(isArray ? `${name}[3] = [];` : `${name} = 0;`)}`;
    const known =
      other && !isArray ? `read one element with ${quote(`${name}.get(i)`)}` : adviceOn(HABITS, use, 'variable');
    const advice = adviceFor(use, { known, candidates: this.scopes[type].names(), otherwise: set });
    const foreign = other ? undefined : this.everywhere.get(name);
    this.report.error('unset-variable', use, message, {
      ...advice,
      notes: [
        other && { message: `this ${quote(name)} is ${isArray ? 'an int' : 'an array'}`, span: other.declaration },
        foreign && {
          message: `this ${quote(name)} exists only in its own function: pass it as an argument`,
          span: foreign.declaration,
        },
      ],
    });
  }
}
