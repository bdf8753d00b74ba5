import * as b from '../../../ir/build.js';
import { completes } from '../../../ir/control.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';
import { lowerEach, lowerIf } from '../../../lowering/statements.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { Declarations } from './declarations.js';
import type { ExpressionLowering } from './expressions.js';
import { owned } from './ownership.js';

/** Lowers one function's statements, or the top level's. */
export class StatementLowering {
  /** The destructor calls that are due for the locals in scope, in the order of their declarations. */
  private readonly destructors: ir.Statement[] = [];
  /** How many of them were due before the innermost loop's body began. */
  private outsideLoop = 0;

  /** `implicitResult` is what a bare `return` gives, and so does reaching the end. */
  constructor(
    private readonly table: Declarations,
    private readonly expressions: ExpressionLowering,
    private readonly implicitResult: (at: number) => ir.Expression | undefined = () => undefined,
  ) {}

  functionBody({ statements, end }: ast.Block): ir.Statement[] {
    const body = lowerEach(statements, (node) => this.statement(node));
    if (!completes(body)) return body;
    const result = this.implicitResult(end - 1);
    return body.concat(result ? this.leave(result, end - 1) : this.unwind(0));
  }

  statement(node: ast.Statement): ir.Statement[] {
    const at = node.start;
    switch (node.kind) {
      case 'Variable':
        return [this.declaration(node)];
      case 'Block':
        return [b.block(this.block(node), at)];
      case 'If':
        return [lowerIf(node, this)];
      case 'While':
        return [b.loop({ before: this.condition(node.condition), body: this.loopBody(node.body) }, at)];
      case 'For': {
        const statements = this.scoped(() => this.forLoop(node));
        return statements[0]?.kind === 'declare' ? [b.block(statements, at)] : statements;
      }
      case 'Break':
        return [...this.unwind(this.outsideLoop), b.jump('break', at)];
      case 'Return':
        return this.leave(node.value ? owned(this.expressions.value(node.value)) : this.implicitResult(at), at);
      case 'ExpressionStatement':
        return this.expressions.effect(node.expression);
    }
  }

  private declaration(node: ast.VariableDeclaration): ir.Statement {
    const symbol = checked(node.symbol);
    const variable = this.table.variable(symbol);
    const destructor = symbol.type.kind === 'class' ? symbol.type.destruct : undefined;
    const at = node.start;
    if (destructor) this.destructors.push(b.evaluate(b.call(this.table.func(destructor), [b.read(variable)], at), at));
    return b.declare(variable, this.expressions.initialisers.variable(node), at);
  }

  block({ statements }: ast.Block): ir.Statement[] {
    return this.scoped(() => lowerEach(statements, (node) => this.statement(node)));
  }

  private scoped(lower: () => ir.Statement[]): ir.Statement[] {
    const outside = this.destructors.length;
    const body = lower();
    const due = this.destructors.splice(outside).reverse();
    return due.length > 0 && completes(body) ? body.concat(due) : body;
  }

  /** The destructor calls for all locals but the first `kept`, the latest first. */
  private unwind(kept: number): ir.Statement[] {
    return this.destructors.slice(kept).reverse();
  }

  /** The result is computed before the destructors run. */
  private leave(value: ir.Expression | undefined, at: number): ir.Statement[] {
    const due = this.unwind(0);
    if (!value || value.kind === 'constant' || due.length === 0) return [...due, b.returns(value, at)];
    const result = b.variable('result', value.type);
    return [b.declare(result, value, at), ...due, b.returns(owned(b.read(result)), at)];
  }

  condition(node: ast.Expression): ir.Expression {
    return b.convert(this.expressions.value(node), t.BOOL);
  }

  private loopBody(body: ast.Block): ir.Statement[] {
    const outer = this.outsideLoop;
    this.outsideLoop = this.destructors.length;
    const statements = this.block(body);
    this.outsideLoop = outer;
    return statements;
  }

  /** There is no `continue`, so a step that needs several statements can end the body. */
  private forLoop({ head, body, start: at }: ast.For): ir.Statement[] {
    const initial = this.forInitial(head);
    const before = this.condition(head.condition);
    const round = this.loopBody(body);
    const steps = this.expressions.effect(head.step);
    const step = steps.length === 1 && steps[0]?.kind === 'evaluate' ? steps[0].value : undefined;
    return [...initial, b.loop({ before, body: step ? round : [b.block(round, at), ...steps], step }, at)];
  }

  private forInitial({ initial, implicitCounter }: ast.ForHead): ir.Statement[] {
    if (initial.kind === 'Variable') return [this.declaration(initial)];
    if (!implicitCounter || initial.kind !== 'Assign') return this.expressions.effect(initial);
    return [b.declare(this.table.variable(implicitCounter), this.expressions.value(initial.value), initial.start)];
  }
}
