import type * as es from 'estree';
import type { Declare, Variable } from '../../ir/nodes.js';
import { elementCount, elementOf, type Type } from '../../ir/types.js';
import * as js from '../estree.js';
import { wrap } from '../numbers.js';

/** The typed array for elements of a type, the kernels' own view of that class, and the logarithm of an element's size. */
function viewOf({ kind }: Type): { Class: string; name: string; shift: number } {
  if (kind === 'f32') return { Class: 'Float32Array', name: '$floats', shift: 2 };
  if (kind === 'i32') return { Class: 'Int32Array', name: '$ints', shift: 2 };
  return { Class: 'Uint8Array', name: '$bytes', shift: 0 };
}

/** The one buffer that asm.js can use, with the arrays that lie in it. Other code has views of them. */
export class KernelMemory {
  private readonly offsets = new Map<Variable, number>();
  private used = 0;

  add(array: Variable): void {
    if (this.offsets.has(array) || array.type.kind !== 'array') return;
    this.offsets.set(array, this.used);
    this.used += Math.ceil((elementCount(array.type) << viewOf(array.type.element).shift) / 64) * 64;
  }

  /** Its size is a power of two or a multiple of 16 MiB. */
  declaration(): es.Statement {
    const unit = 2 ** 24;
    const size = this.used > unit ? Math.ceil(this.used / unit) * unit : 2 ** Math.max(12, 32 - Math.clz32(this.used));
    return js.declare('const', '$memory', js.construct('ArrayBuffer', [js.number(size)]));
  }

  /** Inside the module. */
  views(): es.Statement[] {
    const views = new Map(
      [...this.offsets.keys()].map(({ type }) => viewOf(elementOf(type))).map(({ name, Class }) => [name, Class]),
    );
    return [...views].map(([name, Class]) =>
      js.declare('var', name, {
        type: 'NewExpression',
        callee: js.member(js.id('$stdlib'), Class),
        arguments: [js.id('$buffer')],
      }),
    );
  }

  /**
   * The element at `row + column + more`. The engine scales the row ahead of a loop, and adds the column and all that
   * is constant in one instruction.
   */
  element(array: Variable, row: es.Expression | undefined, column: es.Expression, more: number): es.MemberExpression {
    const { name, shift } = viewOf(elementOf(array.type));
    const offset = js.number(((this.offsets.get(array) ?? 0) + (more << shift)) | 0);
    const scaled = (index: es.Expression) => (shift > 0 ? js.binary('<<', index, js.number(shift)) : index);
    const start = row ? wrap(js.binary('+', scaled(row), offset)) : offset;
    return js.index(js.id(name), js.binary('>>', js.binary('+', start, scaled(column)), js.number(shift)));
  }

  /** What a declaration gives its variable instead of `array`. */
  place({ variable, value }: Declare, array: es.Expression): es.Expression {
    const offset = this.offsets.get(variable);
    if (offset === undefined || variable.type.kind !== 'array') return array;
    const extent = [js.number(offset), js.number(elementCount(variable.type))];
    const view = js.construct(viewOf(variable.type.element).Class, [js.id('$memory'), ...extent]);
    const isZero =
      value.kind === 'allocate' && value.fill.kind === 'constant' && Object.is(Number(value.fill.value), 0);
    return isZero ? view : js.call('$placed', [view, array]);
  }
}
