import { $decimalToF32 } from '../../../../runtime-js/values/parse.js';
import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';
import { Bindings } from '../../../lowering/bindings.js';
import { operation } from '../../../lowering/operators.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { BINARY } from '../operators.js';
import { resolve, type Type } from '../types.js';
import type { Main } from './main.js';

/** A type that nothing settled is int. */
const SCALARS = {
  int: t.I32,
  float: t.F32,
  bool: t.BOOL,
  string: t.STRING,
  void: t.VOID,
  unknown: t.I32,
  error: t.VOID,
};

function lowerType(type: Type): t.Type {
  const known = resolve(type);
  return known.kind === 'array' ? t.arrayOf(lowerType(known.element), known.dimensions) : SCALARS[known.kind];
}

/** A variable's type, or a function's result. */
export function typeOf(name: ast.Name): t.Type {
  const symbol = checked(name.symbol);
  return lowerType(symbol.kind === 'variable' ? symbol.type : symbol.result);
}

export class ExpressionLowering {
  readonly bindings = new Bindings();
  main: Main | undefined;

  value(node: ast.Expression): ir.Expression {
    switch (node.kind) {
      case 'Int':
        return b.number(t.I32, Number(node.text));
      case 'Float':
        return b.number(t.F32, $decimalToF32(node.text));
      case 'Bool':
        return b.bool(node.value);
      case 'String':
        return b.string(node.value);
      case 'Array':
        return this.arrayLiteral(node);
      case 'Name':
      case 'Index':
        return this.place(node);
      case 'Call':
        return this.call(node);
      case 'Unary':
        return (node.operator === '!' ? b.not : b.negate)(this.value(node.operand));
      case 'Binary':
        return operation(
          BINARY[node.operator].means,
          this.value(node.left),
          this.value(node.right),
          node.operatorStart,
        );
    }
  }

  place(node: ast.Name | ast.Index): ir.Place {
    if (node.kind === 'Name') return b.read(this.bindings.variable(node));
    const subscripts = node.indices.map((index) => ({ index: this.value(index), at: index.start }));
    return b.element(this.value(node.array), subscripts);
  }

  call({ callee, arguments: items, start }: ast.Call): ir.Expression {
    const operands = items.map((item) => this.value(item));
    const builtIn = callee.symbol?.kind === 'function' ? callee.symbol.builtIn : undefined;
    if (builtIn === undefined) {
      const func = this.bindings.func(callee);
      return func === this.main?.func ? this.main.call(operands, start) : b.call(func, operands, start);
    }
    if (builtIn === 'convert') return b.convert(checked(operands[0]), typeOf(callee));
    return b.intrinsic(builtIn, builtIn === 'printLine' && operands.length === 0 ? [b.string('')] : operands, start);
  }

  private arrayLiteral(literal: ast.ArrayLiteral): ir.Expression {
    const leaves = (node: ast.Literal): ir.Expression | ir.Expression[] =>
      node.kind === 'Array' ? node.items.flatMap(leaves) : this.value(node);
    const type = lowerType(checked(literal.type));
    return b.construct(type, literal.items.flatMap(leaves));
  }
}
