// How arrays, lists, tuples and records are made and copied. Arrays and lists of small scalars are typed arrays, other
// ones and tuples are plain arrays, and records are instances of classes.
import type * as es from 'estree';
import * as b from '../ir/build.js';
import { INTRINSICS } from '../ir/intrinsics.js';
import { countedBy, heapWords, lengthLimit } from '../ir/limits.js';
import type { Allocate, Construct, Expression, Place } from '../ir/nodes.js';
import { elementCount, elementOf, isAggregate, isWide, type RecordType, type Type } from '../ir/types.js';
import * as js from './estree.js';
import type { Frame } from './frame.js';
import { NamePool, type ProgramNames } from './names.js';

export type Emit = (node: Expression) => es.Expression;

const TYPED_ARRAYS: Partial<Record<Type['kind'], string>> = {
  bool: 'Uint8Array',
  char: 'Uint8Array',
  i32: 'Int32Array',
  f32: 'Float32Array',
  f64: 'Float64Array',
};

/** A longer literal is too large to pass for an ordinary list where it is stored. */
const LONGEST_UNCOUNTED = 64;

/** The typed array that holds elements of this type, if one does. Bools are held as 0 and 1. */
function typedArrayOf(element: Type): string | undefined {
  return isWide(element) ? 'BigInt64Array' : TYPED_ARRAYS[element.kind];
}

/** A value as an array holds it. */
export function stored(value: Expression, emit: Emit): es.Expression {
  if (value.type.kind !== 'bool') return emit(value);
  if (value.kind === 'constant') return js.number(Number(value.value));
  return js.conditional(emit(value), js.number(1), js.number(0));
}

/** A value on its way into an element or a field. If that can make the heap grow, the runtime is told. */
export function announced(value: Expression, emitted: es.Expression, target: Place): es.Expression {
  const { type } = value;
  // Resizing tells the runtime by itself, and what comes out of an element was counted on its way in.
  const isResize =
    value.kind === 'allocate' ? value.prefix : value.kind === 'intrinsic' && INTRINSICS[value.name].reforms;
  const isMoved = value.kind === 'element' && !isWide(type);
  if (target.kind === 'read' || value.kind === 'constant' || isResize || isMoved) return emitted;
  if (type.kind === 'string') return js.call('$storedString', [emitted]);
  const isOnHeap = isAggregate(type) || (isWide(type) && target.kind === 'field');
  return isOnHeap ? js.call('$stored', [emitted, js.number(heapWords(type) * 8)]) : emitted;
}

export function construct({ type, values, adapts }: Construct, names: ProgramNames, emit: Emit): es.Expression {
  if (type.kind === 'record') return js.construct(names.of(type), values.map(emit));
  if (type.kind === 'tuple') return js.array(values.map(emit));
  const items = values.map((value) => stored(value, emit));
  if (type.kind === 'array' && values.length < elementCount(type)) {
    return js.call('$startWith', [emit(b.zero(type, 0)), js.array(items)]);
  }
  const typedArray = !adapts && typedArrayOf(elementOf(type));
  if (typedArray) return js.construct(typedArray, [items.length > 0 ? js.array(items) : js.number(0)]);
  return items.length > LONGEST_UNCOUNTED
    ? js.call('$copying', [js.array(items), js.number(heapWords(elementOf(type)) * 8)])
    : js.array(items);
}

export function allocate(node: Allocate, frame: Frame, emit: Emit): es.Expression {
  const { type, prefix, fill } = node;
  const typedArray = typedArrayOf(elementOf(type));
  const list = prefix && emit(prefix);
  const length = checkedLength(node, frame, emit);
  const size = isWide(elementOf(type)) ? js.call('$outside', [length, js.number(8)]) : length;
  const value = stored(fill, emit);
  if (node.adapts) return js.call('$adapt', [list ?? js.array([]), size, value, js.id(typedArray ?? 'Int32Array')]);
  if (!typedArray) {
    if (!list && fill.kind === 'constant') return js.call('$filled', [size, value]);
    return js.call('$resize', [list ?? js.array([]), size, js.arrow([], value)]);
  }
  if (fill.kind !== 'constant') throw new Error('a packed array is filled with a constant');
  if (list) return js.call('$resizePacked', [list, size, value]);
  const zeros = node.carved ? js.call('$carve', [js.id(typedArray), size]) : js.construct(typedArray, [size]);
  return Object.is(Number(fill.value), 0) ? zeros : js.call(js.member(zeros, 'fill'), [value]);
}

/** The length, checked by itself and, where the elements are arrays of a known length, together with theirs. */
function checkedLength(node: Allocate, frame: Frame, emit: Emit): es.Expression {
  const { length, at } = node;
  const limit = lengthLimit(node);
  const own = within([length], limit)
    ? emit(length)
    : js.call('$length', [emit(length), js.number(limit), frame.site(at)]);
  const inner: Expression[] = [];
  let last = node;
  for (let row = last.fill; row.kind === 'allocate' && countedBy(last).kind === row.type.kind; row = last.fill) {
    if (row.length.kind !== 'constant' && row.length.kind !== 'read') break;
    inner.push(row.length);
    last = row;
  }
  const total = lengthLimit(last);
  if (inner.length === 0 || within([length, ...inner], total)) return own;
  return js.call('$rows', [own, js.array(inner.map(emit)), js.number(total), frame.site(at)]);
}

/** Whether the lengths are constants whose product is allowed. */
function within(lengths: readonly Expression[], limit: number): boolean {
  const values = lengths.map((length) => (length.kind === 'constant' ? Number(length.value) : -1));
  return values.every((value) => value >= 0) && values.reduce((product, value) => product * value) <= limit;
}

/** A deep copy of `value`, which is evaluated once. */
export function copy(type: Type, value: es.Expression, carved = false): es.Expression {
  if (!isAggregate(type)) return value;
  if (type.kind === 'record') return js.call(js.member(value, '$copy'), []);
  const parts = type.kind === 'tuple' ? type.members : [type.element];
  const isCounted = type.kind !== 'tuple' && (isWide(type.element) || !typedArrayOf(type.element));
  const whole = isCounted ? js.call('$copying', [value, js.number(heapWords(type.element) * 8)]) : value;
  if (!parts.some(isAggregate)) return carved ? js.call('$duplicate', [whole]) : js.call(js.member(whole, 'slice'), []);
  const item = js.id('$item');
  if (type.kind !== 'tuple')
    return js.call(js.member(whole, 'map'), [js.arrow([item.name], copy(type.element, item, carved))]);
  const members = parts.map((member, n) => copy(member, js.index(item, js.number(n))));
  return js.call(js.arrow([item.name], js.array(members)), [value]);
}

/** A record's class, with a constructor that takes every field, a method that copies, and the program's own methods. */
export function recordClass(
  record: RecordType,
  names: ProgramNames,
  methods: es.MethodDefinition[],
): es.ClassDeclaration {
  const pool = new NamePool();
  const fields = record.fields.map(({ name, type }, n) => ({
    type,
    parameter: pool.claim(name),
    place: js.member(js.THIS, names.field(record, n)),
  }));
  const parameters = fields.map(({ parameter }) => parameter);
  const stores = fields.map(({ place, parameter }) => js.statement(js.assign(place, js.id(parameter))));
  const copies = fields.map(({ type, place }) => copy(type, place));
  const declaration = js.classOf(names.of(record), [
    js.method('constructor', parameters, stores),
    js.method('$copy', [], [js.returns(js.construct(names.of(record), copies))]),
    ...methods,
  ]);
  return js.from(record.at, declaration);
}
