import type { CheckContext } from '../../semantics/context.js';
import { checkArgumentCount, reportMissingMain, reportOutsideLoop } from '../../semantics/rules.js';
import { reportUndeclared, Scope } from '../../semantics/scope.js';
import type { Span } from '../../source/span.js';
import type * as ast from './ast.js';
import { BINARY, UNARY } from './operators.js';
import { LENIENT, type Policy } from './policy.js';
import { type BkitSymbol, BUILT_INS, type FunctionSymbol, type VariableSymbol } from './symbols.js';
import {
  BOOL,
  describe,
  ERROR,
  FLOAT,
  INT,
  PRIMITIVES,
  resolve,
  STRING,
  type Type,
  unify,
  unknown,
  VOID,
} from './types.js';

export function check(program: ast.Program, context: CheckContext, policy: Policy = LENIENT): void {
  new Checker(context, policy).program(program);
}

class Checker {
  private scope = new Scope<BkitSymbol>();
  private result: Type = VOID;
  private loops = 0;

  constructor(
    private readonly context: CheckContext,
    private readonly policy: Policy,
  ) {}

  program({ variables, functions }: ast.Program): void {
    for (const builtIn of BUILT_INS) this.scope.set(builtIn);
    for (const variable of variables) this.declare(variable.name, this.variable(variable));
    const bodies = functions.map((func) => {
      const { name } = func;
      const parameters = func.parameters.map((parameter) => this.variable(parameter));
      const symbol: FunctionSymbol = {
        kind: 'function',
        name: name.name,
        declaration: name,
        parameters,
        result: unknown(false),
      };
      this.declare(name, symbol);
      return { func, symbol };
    });
    if (this.context.needsMain && this.scope.own('main')?.kind !== 'function') {
      reportMissingMain(this.context.report, this.scope.names(), 'add `Function: main Body: … EndBody.`');
    }
    for (const { func, symbol } of bodies) {
      this.result = symbol.result;
      this.block(func.body, symbol.parameters);
    }
    for (const { symbol } of bodies) unify(symbol.result, VOID, { start: 0, end: 0 }, true);
  }

  private variable({ name, dimensions, initialiser }: ast.VariableDeclaration): VariableSymbol {
    const scalar = unknown(true);
    const declared: Type =
      dimensions.length > 0
        ? { kind: 'array', dimensions: dimensions.map(({ text }) => Number(text)), element: scalar }
        : scalar;
    name.symbol = {
      kind: 'variable',
      name: name.name,
      declaration: name,
      type: initialiser ? this.expression(initialiser) : declared,
    };
    return name.symbol;
  }

  private declare(name: ast.Name, symbol: BkitSymbol): void {
    name.symbol = symbol;
    this.scope.declare({ ...symbol, declaration: name }, this.context.report) && this.scope.set(symbol);
  }

  private block({ variables, statements }: ast.Block, parameters: readonly VariableSymbol[] = []): void {
    const outer = this.scope;
    this.scope = new Scope(outer);
    for (const parameter of parameters) this.scope.set(parameter);
    for (const variable of variables) this.declare(variable.name, this.variable(variable));
    for (const statement of statements) this.statement(statement);
    this.scope = outer;
  }

  private loop(body: ast.Block): void {
    this.loops++;
    this.block(body);
    this.loops--;
  }

  private statement(node: ast.Statement): void {
    switch (node.kind) {
      case 'Assign':
        this.expect(node.value, this.expression(node.target));
        break;
      case 'If':
        for (const { condition, body } of node.arms) {
          this.expect(condition, BOOL);
          this.block(body);
        }
        if (node.otherwise) this.block(node.otherwise);
        break;
      case 'For':
        if (node.head.kind === 'ForHead') {
          this.expect(node.head.counter, INT);
          this.expect(node.head.initial, INT);
          this.expect(node.head.condition, BOOL);
          this.expect(node.head.step, INT);
        }
        this.loop(node.body);
        break;
      case 'While':
        this.expect(node.condition, BOOL);
        this.loop(node.body);
        break;
      case 'DoWhile':
        this.loop(node.body);
        this.expect(node.condition, BOOL);
        break;
      case 'Return':
        this.agree(node, node.value ? this.expression(node.value) : VOID, this.result);
        break;
      case 'CallStatement':
        this.expression(node.call);
        break;
      default:
        if (this.loops === 0) reportOutsideLoop(this.context.report, node, node.kind);
    }
  }

  private expression(node: ast.Expression): Type {
    switch (node.kind) {
      case 'Int':
        return INT;
      case 'Float':
        return FLOAT;
      case 'Bool':
        return BOOL;
      case 'String':
        return STRING;
      case 'Array': {
        const item = node.items[0] ? this.expression(node.items[0]) : INT;
        const inner = item.kind === 'array' ? item : { dimensions: [], element: item };
        return { kind: 'array', dimensions: [node.items.length, ...inner.dimensions], element: inner.element };
      }
      case 'Name': {
        node.symbol = this.scope.lookup(node.name);
        if (node.symbol?.kind === 'variable') return node.symbol.type;
        reportUndeclared(this.context.report, 'variable', node, this.scope.names());
        return ERROR;
      }
      case 'Call': {
        const symbol = this.scope.lookup(node.callee.name);
        node.callee.symbol = symbol;
        if (symbol?.kind !== 'function') {
          reportUndeclared(this.context.report, 'function', node.callee, this.scope.names());
          return ERROR;
        }
        checkArgumentCount(this.context.report, node, symbol, symbol.parameters.length, node.arguments.length);
        for (const [n, argument] of node.arguments.entries())
          this.expect(argument, symbol.parameters[n]?.type ?? ERROR);
        return symbol.result;
      }
      case 'Index': {
        const array = resolve(this.expression(node.array));
        for (const index of node.indices) this.expect(index, INT);
        if (array.kind === 'array' && array.dimensions.length === node.indices.length) return array.element;
        this.context.report.error('not-an-array', node, 'this cannot be indexed so');
        return ERROR;
      }
      case 'Unary':
        this.expect(node.operand, PRIMITIVES[UNARY[node.operator].operand]);
        return PRIMITIVES[UNARY[node.operator].operand];
      case 'Binary': {
        const { operand, group } = BINARY[node.operator];
        this.expect(node.left, PRIMITIVES[operand]);
        this.expect(node.right, PRIMITIVES[operand]);
        return group === 'comparison' ? BOOL : PRIMITIVES[operand];
      }
      case 'Invalid':
        return ERROR;
    }
  }

  private expect(node: ast.Expression, wanted: Type): void {
    this.agree(node, this.expression(node), wanted);
  }

  private agree(span: Span, found: Type, wanted: Type): void {
    if (unify(found, wanted, span, this.policy.linkUnknowns) === 'agree') return;
    this.context.report.error('type-mismatch', span, `expected ${describe(wanted)}, but this is ${describe(found)}`);
  }
}
