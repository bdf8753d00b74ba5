// The expressions that plain code spells differently: for a reader, where the ordinary form is for the engine.
import type * as es from 'estree';
import type * as ir from '../ir/nodes.js';
import * as js from './estree.js';
import { ExpressionEmitter } from './expressions.js';
import { intrinsic } from './intrinsics.js';
import { SYMBOLS } from './numbers.js';

/** A 32-bit float never needs more digits. */
const FLOAT32_DIGITS = 9;

export class PlainExpressionEmitter extends ExpressionEmitter {
  protected override expression(node: ir.Expression): es.Expression {
    return this.respelled(node) ?? super.expression(node);
  }

  /** An element is named once, with its check around the index. */
  protected override load(node: ir.Element): es.Expression {
    const { array, index, checked, at } = node;
    if (!checked) return js.index(this.value(array), this.value(index));
    return js.from(at, js.call('$at', [this.value(array), this.value(index), this.frame.site(at)]));
  }

  protected override intrinsic(node: ir.Intrinsic): es.Expression {
    return intrinsic(node, this.frame, this.value);
  }

  private respelled(node: ir.Expression): es.Expression | undefined {
    switch (node.kind) {
      case 'constant':
        if (node.type.kind === 'f32') return roundedFloat(Number(node.value));
        return node.type.kind === 'char' ? annotatedChar(node) : undefined;
      case 'convert': {
        const { type, operand } = node;
        if (type.kind !== 'f32' || operand.kind !== 'constant' || operand.type.kind !== 'i32') return undefined;
        return Math.fround(Number(operand.value)) === operand.value ? this.value(operand) : undefined;
      }
      case 'arithmetic':
        return node.type.kind === 'i32' ? this.int32(node) : undefined;
      case 'intrinsic': {
        const text = node.name === 'printChar' ? characterOf(node.operands[0]) : undefined;
        return text === undefined ? undefined : js.from(node.at, js.call('$print', [js.string(text)]));
      }
      default:
        return undefined;
    }
  }

  /** What cannot wrap, such as a place in an array of several dimensions, needs no `| 0`. */
  private int32({ operator, left, right, exact }: ir.Arithmetic): es.Expression | undefined {
    const constant = right.kind === 'constant' ? Number(right.value) : 0;
    if (operator === 'xor' && constant === -1) return js.unary('~', this.value(left));
    // Another product might be -0.
    const isWhole = operator === 'add' || operator === 'subtract' || (operator === 'multiply' && constant > 0);
    return exact && isWhole ? js.binary(SYMBOLS[operator], this.value(left), this.value(right)) : undefined;
  }
}

/** `Math.fround(0.1)` for 0.10000000149011612. */
function roundedFloat(value: number): es.Expression | undefined {
  for (let digits = 1; digits <= FLOAT32_DIGITS; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short === value ? undefined : js.math('fround', js.number(short));
  }
  return undefined;
}

/** A char's code, with the character in a comment. */
function annotatedChar(node: ir.Constant): es.Literal | undefined {
  const text = characterOf(node);
  if (text === undefined) return undefined;
  return { type: 'Literal', value: Number(node.value), raw: `${node.value} /* ${JSON.stringify(text)} */` };
}

/** The constant as text, if it is a printable ASCII character, a tab or a line break. */
function characterOf(node: ir.Expression | undefined): string | undefined {
  const text = node?.kind === 'constant' ? String.fromCharCode(Number(node.value)) : '';
  return /[\t\n -~]/.test(text) ? text : undefined;
}
