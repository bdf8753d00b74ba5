import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { lowerEach, lowerIf, lowerReturn } from '../../../lowering/statements.js';
import type * as ast from '../ast.js';
import { ExpressionLowering, typeOf } from './expressions.js';

export class StatementLowering {
  readonly expressions = new ExpressionLowering();

  declarations(nodes: readonly ast.VariableDeclaration[], storage: 'global' | 'local'): ir.Declare[] {
    return nodes.flatMap(({ name, initialiser, start }) => {
      if (name.symbol?.kind === 'variable' && name.symbol.leftOut) return [];
      const variable = this.expressions.bindings.addVariable(name, typeOf(name), storage);
      return b.declare(
        variable,
        initialiser ? this.expressions.value(initialiser) : b.zero(variable.type, start),
        start,
      );
    });
  }

  condition(node: ast.Expression): ir.Expression {
    return this.expressions.value(node);
  }

  block({ variables, statements }: ast.Block): ir.Statement[] {
    const declarations: ir.Statement[] = this.declarations(variables, 'local');
    return declarations.concat(lowerEach(statements, (node) => this.statement(node)));
  }

  private statement(node: ast.Statement): ir.Statement | ir.Statement[] {
    const at = node.start;
    switch (node.kind) {
      case 'Assign':
        return b.evaluate(b.assign(this.expressions.place(node.target), this.expressions.value(node.value)), at);
      case 'If':
        return lowerIf(node, this);
      case 'For':
        return this.forLoop(node.head, node.body, at);
      case 'While':
        return b.loop({ before: this.condition(node.condition), body: this.block(node.body) }, at);
      case 'DoWhile':
        return b.doWhile(this.block(node.body), this.condition(node.condition), at, node.condition.start);
      case 'Break':
        return b.jump('break', at);
      case 'Continue':
        return b.jump('continue', at);
      case 'Return':
        return lowerReturn(node.value && this.expressions.value(node.value), at);
      case 'CallStatement':
        return b.evaluate(this.expressions.call(node.call), at);
    }
  }

  private forLoop(head: ast.ForHead, body: ast.Block, at: number): ir.Statement[] {
    const counter = this.expressions.place(head.counter);
    const step = this.expressions.value(head.step);
    // The step is evaluated before the counter is read, which shows when it calls a function that changes the counter.
    const sum =
      step.kind === 'constant' ? b.arithmetic('add', counter, step, at) : b.arithmetic('add', step, counter, at);
    return [
      b.evaluate(b.assign(counter, this.expressions.value(head.initial)), at),
      b.loop({ before: this.condition(head.condition), body: this.block(body), step: b.assign(counter, sum) }, at),
    ];
  }
}
