// How arrays, lists, tuples and records are made and copied. Arrays and lists of small scalars are typed arrays, other
// ones and tuples are plain arrays, and records are instances of classes. A type's layout may say otherwise.
import type * as es from 'estree';
import { $MOST_REUSED_CELLS } from '../../runtime-js/values/reuse.js';
import * as b from '../ir/build.js';
import { heapWords, lengthLimit } from '../ir/limits.js';
import type { Allocate, Construct, Expression, Place } from '../ir/nodes.js';
import { elementCount, elementOf, isAggregate, isWide, layoutOf, type RecordType, type Type } from '../ir/types.js';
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

/** The copy of a wider tuple is not written out, since that would be done at each place. */
const MOST_SPELLED_MEMBERS = 16;
/** An adaptive list that is written with no more elements is a plain array. */
const LONGEST_PLAIN_LITERAL = 80;

/** The typed array of a list that has a layout, in which 64-bit ints start as 32-bit ones. */
function packedClassOf(type: Type): es.Identifier {
  return js.id(typedArrayOf(elementOf(type)) ?? 'Int32Array');
}

export function isGrowable(type: Type): boolean {
  return layoutOf(type) === 'growable';
}

/** What holds a list's elements, and perhaps more. */
export function cellsOf(type: Type, list: es.Expression): es.Expression {
  return isGrowable(type) ? js.member(list, '$cells') : list;
}

/** A list as an array of just its elements, to be read at once. */
export function contentsOf(type: Type, list: es.Expression): es.Expression {
  return isGrowable(type) ? js.call('$contents', [list]) : list;
}

/** A new array as a list of this type. */
export function asList(type: Type, array: es.Expression): es.Expression {
  return isGrowable(type) ? js.call('$growable', [array, packedClassOf(type)]) : array;
}

export function isPlainLiteral(type: Type, length: number): boolean {
  return layoutOf(type) === 'adaptive' && length <= LONGEST_PLAIN_LITERAL;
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
  const isResize = value.kind === 'allocate' ? value.prefix : value.kind === 'intrinsic' && value.name === 'widened';
  const isMoved = value.kind === 'element' && !isWide(type);
  if (target.kind === 'read' || value.kind === 'constant' || isResize || isMoved) return emitted;
  if (type.kind === 'string') return js.call('$storedString', [emitted]);
  const isOnHeap = isAggregate(type) || (isWide(type) && target.kind === 'field');
  return isOnHeap ? js.call('$stored', [emitted, js.number(heapWords(type) * 8)]) : emitted;
}

export function construct({ type, values }: Construct, names: ProgramNames, emit: Emit): es.Expression {
  if (type.kind === 'record') return js.construct(names.of(type), values.map(emit));
  if (type.kind === 'tuple') return js.array(values.map(emit));
  const items = values.map((value) => stored(value, emit));
  if (type.kind === 'array' && values.length < elementCount(type)) {
    return js.call('$startWith', [emit(b.zero(type, 0)), js.array(items)]);
  }
  if (isGrowable(type)) return asList(type, js.array(items));
  const typedArray = !isPlainLiteral(type, items.length) && typedArrayOf(elementOf(type));
  if (typedArray) return js.construct(typedArray, [items.length > 0 ? js.array(items) : js.number(0)]);
  return items.length > LONGEST_UNCOUNTED
    ? js.call('$copying', [js.array(items), js.number(heapWords(elementOf(type)) * 8)])
    : js.array(items);
}

export function allocate(node: Allocate, frame: Frame, emit: Emit): es.Expression {
  const { type, prefix, fill } = node;
  if (prefix && node.reuses) return reuse(node, prefix, frame, emit);
  const typedArray = typedArrayOf(elementOf(type));
  const list = prefix && emit(prefix);
  const length = checkedLength(node, frame, emit);
  const size = isWide(elementOf(type)) ? js.call('$outside', [length, js.number(8)]) : length;
  const value = stored(fill, emit);
  if (layoutOf(type) === 'adaptive') return js.call('$adapt', [list ?? js.array([]), size, value, packedClassOf(type)]);
  if (isGrowable(type)) return js.call('$setLength', [list ?? asList(type, js.array([])), size, value]);
  if (!typedArray) {
    if (!list && fill.kind === 'constant') return js.call('$filled', [size, value]);
    return js.call('$resize', [list ?? js.array([]), size, js.arrow([], value)]);
  }
  if (fill.kind !== 'constant') throw new Error('a packed array is filled with a constant');
  if (list) return js.call('$resizePacked', [list, size, value]);
  const zeros = layoutOf(type) ? js.call('$carve', [js.id(typedArray), size]) : js.construct(typedArray, [size]);
  return Object.is(Number(fill.value), 0) ? zeros : js.call(js.member(zeros, 'fill'), [value]);
}

/** What `allocate` gave, for a fill that yields. That needs a generator in place of the arrow function. */
export function resizedInSteps(allocation: es.Expression): es.Expression {
  const [list, length, make] = allocation.type === 'CallExpression' ? (allocation.arguments as es.Expression[]) : [];
  if (!list || !length || make?.type !== 'ArrowFunctionExpression') throw new Error('a call fills a packed array');
  const element = js.generator([], [js.returns(make.body as es.Expression)]);
  return js.yields(js.call('$resizeInSteps', [list, length, element]), true);
}

/** The old list with new contents if it can be had, and else a new one. Its lengths are constants or variables. */
function reuse(node: Allocate, old: Expression, frame: Frame, emit: Emit): es.Expression {
  const row = node.fill.kind === 'allocate' ? node.fill : undefined;
  const operands = [emit(old), stored((row ?? node).fill, emit), emit(node.length), ...(row ? [emit(row.length)] : [])];
  const made = allocate({ ...node, prefix: undefined }, frame, emit);
  const canRefill =
    (row ?? node).fill.kind === 'constant' && !isGrowable(node.type) && lengthLimit(node) >= $MOST_REUSED_CELLS;
  return canRefill ? js.logical('??', js.call(row ? '$refillRows' : '$refillList', operands), made) : made;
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
  for (let row = last.fill; row.kind === 'allocate' && last.counts.kind === row.type.kind; row = last.fill) {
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
export function copy(type: Type, value: es.Expression): es.Expression {
  if (!isAggregate(type)) return value;
  if (type.kind === 'record') return js.call(js.member(value, '$copy'), []);
  if (isGrowable(type)) return js.call('$copyGrowable', [value]);
  const parts = type.kind === 'tuple' ? type.members : [type.element];
  const isCounted = type.kind !== 'tuple' && (isWide(type.element) || !typedArrayOf(type.element));
  const whole = isCounted ? js.call('$copying', [value, js.number(heapWords(type.element) * 8)]) : value;
  if (!parts.some(isAggregate))
    return layoutOf(type) ? js.call('$duplicate', [whole]) : js.call(js.member(whole, 'slice'), []);
  if (parts.length > MOST_SPELLED_MEMBERS) return js.call('$copyAny', [value]);
  const item = js.id('$item');
  if (type.kind !== 'tuple') return js.call(js.member(whole, 'map'), [js.arrow([item.name], copy(type.element, item))]);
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
