// The rules for 3KP's declarations and statements.

import type { CheckContext } from '../../../semantics/context.js';
import { checkArraySize } from '../../../semantics/rules.js';
import type { Reporter } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { COMPARE } from '../../../syntax/hints.js';
import type * as ast from '../ast.js';
import { ungrouped } from '../ast.js';
import { NO_BREAK, NO_INCREMENT } from '../hints.js';
import { describeSymbol, type NameSymbol } from '../symbols.js';
import { ExpressionChecker } from './expressions.js';
import { Names } from './names.js';

export function check(program: ast.Program, context: CheckContext): void {
  context.recording?.describeWith(describeSymbol);
  new Checker(context).program(program);
}

class Checker {
  private readonly report: Reporter;
  private readonly names: Names;
  private readonly expressions: ExpressionChecker;
  private switches = 0;

  constructor(context: CheckContext) {
    this.report = context.report;
    this.names = new Names(context);
    this.expressions = new ExpressionChecker(this.names, this.report);
  }

  /** Every top-level name is declared before any body is checked, so their order does not matter. */
  program({ declarations, main }: ast.Program): void {
    for (const node of declarations) {
      if (node.kind === 'Function') this.signature(node);
      else this.statement(node);
    }
    for (const node of declarations) if (node.kind === 'Function') this.body(node, node.parameters, node.body);
    if (main) this.body(main, [], main);
  }

  private signature(node: ast.FunctionDeclaration): void {
    const parameters = node.parameters.map((parameter) => variableSymbol(parameter, []));
    this.names.declare(node.name, { kind: 'function', ...declared(node.name), type: node.result, parameters }, node);
  }

  /** Parameters are in the scope of the body's outermost variables. */
  private body(whole: Span, parameters: readonly ast.Variable[], { statements }: ast.Block): void {
    this.names.inFunction(whole, () => {
      for (const parameter of parameters) this.variable(parameter);
      for (const statement of statements) this.statement(statement);
    });
  }

  private variable(node: ast.Variable): void {
    const dimensions = node.dimensions.map((size) => (size.kind === 'Int' ? Number(size.text) : 1));
    const empty = node.dimensions[dimensions.indexOf(0)];
    const elements = dimensions.reduce((product, size) => product * size, 1);
    if (empty) this.report.error('invalid-array-size', empty, "an array's size must be at least 1");
    else checkArraySize(this.report, node, elements, true);
    this.names.declare(node.name, variableSymbol(node, dimensions), node);
  }

  private block(node: ast.Block): void {
    this.names.inBlock(node, () => {
      for (const statement of node.statements) this.statement(statement);
    });
  }

  private statement(node: ast.Statement): void {
    const { expressions } = this;
    switch (node.kind) {
      case 'Declaration':
        for (const variable of node.variables) this.variable(variable);
        break;
      case 'Block':
        this.block(node);
        break;
      case 'If':
        for (const { condition, body } of node.arms) {
          this.condition(condition);
          this.block(body);
        }
        if (node.otherwise) this.block(node.otherwise);
        break;
      case 'For':
        if (node.head.kind === 'ForHead') this.forHead(node.head);
        this.loopBody(node.body);
        break;
      case 'While':
        this.condition(node.condition);
        this.loopBody(node.body);
        break;
      case 'Repeat':
        this.loopBody(node.body);
        this.condition(node.until);
        break;
      case 'Switch':
        this.switchStatement(node);
        break;
      case 'Break':
      case 'Continue':
        this.jump(node);
        break;
      case 'Return':
        expressions.value(node.value);
        break;
      case 'Write':
        expressions.printed(node.values);
        break;
      case 'Read':
        expressions.place(node.target, true);
        break;
      case 'ExpressionStatement':
        this.expressionStatement(node.expression);
        break;
    }
  }

  private forHead({ counter, first, last }: ast.ForHead): void {
    this.expressions.place(counter, true);
    this.expressions.value(first);
    this.expressions.value(last);
  }

  private loopBody(body: ast.Block): void {
    this.names.inLoop(() => this.block(body));
  }

  private switchStatement({ subject, cases }: ast.Switch): void {
    this.expressions.value(subject);
    this.switches++;
    for (const { label, body } of cases) {
      this.expressions.value(label);
      this.block(body);
    }
    this.switches--;
  }

  private jump(node: ast.Jump): void {
    const hint = node.kind === 'Break' && this.switches > 0 ? NO_BREAK : undefined;
    this.names.checkJump(this.report, node, node.kind.toLowerCase(), hint);
  }

  private condition(node: ast.Expression): void {
    this.expressions.value(node);
    const test = ungrouped(node);
    if (test.kind !== 'Assign' || !['Int', 'Float', 'Char', 'Bool'].includes(test.value.kind)) return;
    this.report.warning('assignment-as-condition', test, 'this condition assigns a constant, so it never changes', {
      hint: COMPARE,
    });
  }

  private expressionStatement(node: ast.Expression): void {
    if (node.kind === 'Call') this.expressions.call(node, false);
    else this.expressions.value(node);
    const hint = meantToAct(node);
    if (hint) this.report.warning('unused-value', node, 'the value of this expression is not used', { hint });
  }
}

function variableSymbol({ name, type }: ast.Variable, dimensions: readonly number[]): NameSymbol {
  return { kind: 'variable', ...declared(name), type, dimensions };
}

function declared({ name, start, end }: ast.Name): { name: string; declaration: Span } {
  return { name, declaration: { start, end } };
}

/** A hint for a statement that looks as if it changed a variable, but does not: `x == 1` or `++x`. */
function meantToAct(node: ast.Expression): string | undefined {
  if (node.kind === 'Binary' && node.operator === '==') return 'assign with `=`';
  return node.kind === 'Unary' && node.operand.kind === 'Unary' ? NO_INCREMENT : undefined;
}
