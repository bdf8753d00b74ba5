// GojoLink's rules for functions, calls and arrays. Those for variables are in names.ts.

import { bind, type CheckContext } from '../../../semantics/context.js';
import { alwaysReturns, branchesOf, type Flow } from '../../../semantics/flow.js';
import { checkInteger } from '../../../semantics/integers.js';
import { checkArgumentCount, checkArraySize, reportMissingMain } from '../../../semantics/rules.js';
import { declaredHere, EVERYWHERE, nameSpace, reportUndeclared, type Scope } from '../../../semantics/scope.js';
import { count, quote } from '../../../source/wording.js';
import { Once } from '../../../syntax/once.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS } from '../hints.js';
import { describeSymbol, type FunctionSymbol, type VariableSymbol } from '../symbols.js';
import { Variables } from './names.js';

/** The program's functions. */
interface Functions {
  readonly scope: Scope<FunctionSymbol>;
  /** Those whose parameters could not be read, so that any call may be right. */
  readonly unreadable: Set<FunctionSymbol>;
}

export function check(program: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol);
  const functions: Functions = { scope: nameSpace(context, 'function', EVERYWHERE), unreadable: new Set() };
  const checkers = program.functions.map((node) => new FunctionChecker(node, functions, context));
  for (const checker of checkers) checker.declare();
  checkMain(program, context);
  for (const checker of checkers) checker.checkBody();
}

/** `main` comes last, and has no parameters. */
function checkMain({ functions }: ast.Program, { report, needsMain }: CheckContext): void {
  const names = functions.map(({ name }) => name.name);
  const index = names.lastIndexOf('main');
  const [main, next] = [functions[index], functions[index + 1]];
  if (!main) {
    if (needsMain) reportMissingMain(report, names, 'end the program with `func main() { … }`');
    return;
  }
  if (next) {
    report.error('main-not-last', main.name, '`main` must be the last function', {
      notes: [{ message: `${quote(next.name.name)} follows it`, span: next.name }],
      hint: 'move `main` to the end',
    });
  }
  const [parameter] = 'kind' in main.parameters ? [] : main.parameters;
  if (parameter)
    report.error('invalid-main', parameter, '`main` takes no parameters', { hint: 'read input with `cin`' });
}

function flowOf(node: ast.Statement): Flow<ast.Statement> {
  if (node.kind !== 'If') return { kind: node.kind === 'Return' ? 'returns' : 'continues' };
  return { kind: 'branches', branches: branchesOf(node) };
}

class FunctionChecker {
  private readonly variables: Variables;
  private readonly undeclared = new Once();

  constructor(
    private readonly node: ast.FunctionDeclaration,
    private readonly functions: Functions,
    private readonly context: CheckContext,
  ) {
    this.variables = new Variables(context, node);
  }

  declare(): void {
    const { name, parameters: list, body } = this.node;
    const parameters =
      'kind' in list ? [] : list.map((node) => this.variables.declare(node.name, node.type, node, body));
    const symbol = { name: name.name, declaration: name, parameters };
    this.functions.scope.declare(symbol, this.context.report);
    if ('kind' in list) this.functions.unreadable.add(symbol);
    bind<FunctionSymbol>(this.context, name, symbol, this.node);
  }

  checkBody(): void {
    const { name, body } = this.node;
    this.block(body);
    if (alwaysReturns(body.statements, flowOf)) return;
    const brace = { start: body.end - 1, end: body.end };
    this.context.report.warning('missing-return', brace, `${quote(name.name)} can reach its end, and then gives 0`, {
      hint: 'end every function with a `return`',
    });
  }

  private block(block: ast.Block): void {
    for (const node of block.statements) this.statement(node, block);
  }

  private statement(node: ast.Statement, block: ast.Block): void {
    switch (node.kind) {
      case 'Assign':
        if (node.value) this.expression(node.value);
        this.variables.set(node, 'int', block);
        break;
      case 'Input':
        this.variables.set(node, 'int', block);
        break;
      case 'NewArray':
        this.list(node);
        this.variables.set(node, 'int[]', block);
        break;
      case 'Store':
        this.variables.write(node.array, 'int[]');
        this.expression(node.index);
        this.expression(node.value);
        break;
      case 'If':
        for (const arm of node.arms) this.arm(arm);
        if (node.otherwise) this.block(node.otherwise);
        break;
      case 'While':
        this.arm(node);
        break;
      case 'Output':
      case 'Return':
        if (node.value.kind !== 'String') this.expression(node.value);
        break;
      default:
        this.expression(node);
    }
  }

  private arm({ condition, body }: ast.Arm | ast.While): void {
    this.expression(condition);
    this.block(body);
  }

  private list({ target, size, items }: ast.NewArray): void {
    const { report } = this.context;
    const length = Number(size.text);
    checkArraySize(report, size, length, true);
    const excess = items[length];
    if (excess) {
      const message = `${quote(target.name)} has room for ${count(length, 'item')}, but the list has ${items.length}`;
      report.error('invalid-array-literal', excess, message, {
        notes: [{ message: 'its size is given here', span: size }],
        hint: `make the size ${items.length}, or shorten the list`,
      });
    }
    for (const item of items) this.expression(item);
  }

  private expression(node: ast.Expression, negated = false): void {
    switch (node.kind) {
      case 'Int':
        checkInteger(this.context.report, node, 32, negated);
        break;
      case 'Name':
        this.variables.read(node, 'int');
        break;
      case 'Call':
        this.call(node);
        break;
      case 'Get':
      case 'Length':
        this.variables.read(node.array, 'int[]');
        if (node.kind === 'Get') this.expression(node.index);
        break;
      case 'Unary':
        this.expression(node.operand, node.operator === '-');
        break;
      case 'Binary':
        this.expression(node.left);
        this.expression(node.right);
    }
  }

  private call(node: ast.Call): void {
    const callee = this.callee(node.callee);
    const matches =
      callee &&
      !this.functions.unreadable.has(callee) &&
      checkArgumentCount(this.context.report, node, callee, callee.parameters.length, node.arguments.length);
    for (const [n, argument] of node.arguments.entries())
      this.argument(argument, matches ? callee.parameters[n] : undefined);
  }

  /** A function may call itself and those above it, but not `main`. */
  private callee(use: ast.FunctionName): FunctionSymbol | undefined {
    const { report } = this.context;
    const { scope } = this.functions;
    const symbol = scope.own(use.name);
    if (!symbol) {
      const advice = { known: FOREIGN_WORDS.get(use.name), candidates: scope.names() };
      if (this.undeclared.isFirst(use.name)) reportUndeclared(report, 'function', use, advice);
      return undefined;
    }
    const caller = this.node.name.name;
    if (use.name === 'main') {
      report.error('call-of-main', use, '`main` cannot be called', { hint: 'move its work to a function above it' });
    } else if (symbol.declaration.start > use.start && caller !== 'main') {
      // For a call from `main`, the error is that `main` is not last.
      report.error('call-before-definition', use, 'a function can call only itself and the functions above it', {
        notes: [{ message: `${quote(use.name)} is defined further down`, span: symbol.declaration }],
        hint: `move ${quote(use.name)} above ${quote(caller)}`,
      });
    }
    return bind(this.context, use, symbol);
  }

  /** The parameter's type says which namespace a bare name is from. */
  private argument(node: ast.Argument, parameter: VariableSymbol | undefined): void {
    if (node.kind === 'Name') {
      if (parameter) this.variables.read(node, parameter.type);
      else this.variables.readEither(node);
      return;
    }
    const isArray = node.kind === 'WholeArray';
    if (isArray) this.variables.read(node.array, 'int[]');
    else this.expression(node);
    if (!parameter || isArray === (parameter.type === 'int[]')) return;
    const [wanted, found] = isArray ? ['an int', 'an array'] : ['an array', 'an int'];
    const name = quote(parameter.name);
    this.context.report.error('type-mismatch', node, `the parameter ${name} is ${wanted}, but this is ${found}`, {
      notes: [declaredHere(parameter)],
    });
  }
}
