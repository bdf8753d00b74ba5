import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { I32 } from '../../../ir/types.js';
import { exit, lowerEach, lowerIf, lowerReturn } from '../../../lowering/statements.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { ExpressionLowering } from './expressions.js';

export class StatementLowering {
  constructor(
    private readonly expressions: ExpressionLowering,
    private readonly place: 'top level' | 'function',
  ) {}

  condition(node: ast.Expression): ir.Expression {
    return this.expressions.condition(node);
  }

  block(statements: readonly ast.Statement[]): ir.Statement[] {
    return lowerEach(statements, (node) => this.statement(node));
  }

  private statement(node: ast.Statement): ir.Statement | ir.Statement[] {
    const at = node.start;
    switch (node.kind) {
      case 'Assign':
        return b.set(this.expressions.variable(node.target), this.expressions.value(node.value), at);
      case 'If':
        return lowerIf(node, this);
      case 'While':
        return this.whileLoop(node);
      case 'Repeat':
        return this.repeatLoop(node);
      case 'Return':
        return this.returnStatement(node.value && this.expressions.value(node.value), at);
      case 'Call':
        return b.evaluate(this.expressions.call(node), at);
    }
  }

  /** With an `otherwise`, the first test chooses between that and a loop that tests after each round. */
  private whileLoop(node: ast.While): ir.Statement {
    const at = node.start;
    const condition = this.condition(node.condition);
    const body = this.block(node.body);
    if (node.otherwise.length === 0) return b.loop({ before: condition, body }, at);
    return b.branch(
      [{ condition, body: [b.loop({ body, after: condition }, at)], at }],
      this.block(node.otherwise),
      at,
    );
  }

  /** Counts down, so that one variable serves and the count is evaluated once. */
  private repeatLoop({ count, body, start: at }: ast.Repeat): ir.Statement {
    const rounds = b.variable('rounds', I32);
    const declaration = b.declare(rounds, this.expressions.value(count), at);
    const before = b.compare('>', b.read(rounds), b.number(I32, 0));
    const step = b.assign(b.read(rounds), b.exactly('subtract', b.read(rounds), b.number(I32, 1)));
    return b.block([declaration, b.loop({ before, body: this.block(body), step }, at)], at);
  }

  private returnStatement(value: ir.Expression | undefined, at: number): ir.Statement | ir.Statement[] {
    return this.place === 'top level' ? exit(checked(value), at) : lowerReturn(value, at);
  }
}
