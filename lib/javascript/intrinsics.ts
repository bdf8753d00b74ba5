// How each intrinsic is written. Most are a call of the runtime's function of that name.

import type * as es from 'estree';
import { $text } from '../../runtime-js/values/encoding.js';
import { isInt32Constant } from '../ir/intervals.js';
import { INTRINSICS, isMaths } from '../ir/intrinsics.js';
import type { Intrinsic } from '../ir/nodes.js';
import { layoutOf, TEXT } from '../ir/types.js';
import { asList, cellsOf, contentsOf, type Emit, isPlainLiteral } from './aggregates.js';

import * as js from './estree.js';
import type { Frame } from './frame.js';

export function intrinsic(node: Intrinsic, frame: Frame, emit: Emit): es.Expression {
  const { name, operands, type, at } = node;
  const { takes, fails } = INTRINSICS[name];
  const [first] = operands;
  const bytes = name === 'text' && layoutOf(type) && first?.kind === 'constant' && $text(String(first.value));
  if (bytes && isPlainLiteral(type, bytes.length)) return js.array([...bytes].map(js.number));
  const values = operands.map((operand, n) =>
    takes[n] === 'text' ? contentsOf(operand.type, emit(operand)) : emit(operand),
  );
  if (isMaths(name)) return js.math(name, ...values);
  const [list, index] = values;
  if (name === 'peek' && list && index) {
    const row = { ...js.index(list, index), optional: first?.kind === 'intrinsic' };
    return row.optional ? { type: 'ChainExpression', expression: row } : row;
  }
  if (name === 'isPlain' && list && first) return js.call('$isPlain', [cellsOf(first.type, list)]);
  const call = js.call(`$${functionFor(node)}`, fails ? [...values, frame.site(at)] : values);
  return INTRINSICS[name].result === TEXT ? asList(type, call) : call;
}

/** Some have a function for each representation. */
function functionFor({ name, type, operands }: Intrinsic): string {
  const layout = layoutOf(type);
  switch (name) {
    case 'choose':
    case 'least':
    case 'greatest':
      return type.kind === 'i32' || operands.slice(-2).every(isInt32Constant) ? `${name}Int32` : name;
    case 'concat':
      return layout === 'adaptive' ? 'concatPlain' : name;
    case 'extend':
      // A typed array cannot grow, so its old length stays whether or not anything needs it.
      return layout === 'adaptive' ? 'extendPlain' : layout === 'growable' ? 'extendGrowable' : 'append';
    case 'widened':
      return layout === 'growable' ? 'widenGrowable' : name;
    default:
      return name;
  }
}
