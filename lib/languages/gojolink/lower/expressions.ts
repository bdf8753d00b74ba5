import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { I32 } from '../../../ir/types.js';
import type { Bindings } from '../../../lowering/bindings.js';
import { operation } from '../../../lowering/operators.js';
import type * as ast from '../ast.js';

export function expression(bindings: Bindings, node: ast.Argument): ir.Expression {
  switch (node.kind) {
    case 'Int':
      return b.number(I32, Number(node.text));
    case 'Name':
      return b.read(bindings.variable(node));
    case 'WholeArray':
      return expression(bindings, node.array);
    case 'Get':
      return element(bindings, node);
    case 'Length':
      return b.length(expression(bindings, node.array), I32);
    case 'Call': {
      const operands = node.arguments.map((argument) => expression(bindings, argument));
      return b.call(bindings.func(node.callee), operands, node.start);
    }
    case 'Unary':
      return node.operator === '-' ? b.negate(expression(bindings, node.operand)) : expression(bindings, node.operand);
    case 'Binary':
      return operation(
        node.operator,
        expression(bindings, node.left),
        expression(bindings, node.right),
        node.operatorStart,
      );
  }
}

export function element(bindings: Bindings, { array, index }: ast.Get | ast.Store): ir.Element {
  return b.element(expression(bindings, array), [{ index: expression(bindings, index), at: index.start }]);
}
