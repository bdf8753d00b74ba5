import type * as es from 'estree';
import * as b from '../ir/build.js';
import { mayWrite } from '../ir/inert.js';
import type * as ir from '../ir/nodes.js';
import { isAggregate, isWide } from '../ir/types.js';
import {
  allocate,
  announced,
  cellsOf,
  construct,
  contentsOf,
  copy,
  type Emit,
  isGrowable,
  stored,
} from './aggregates.js';
import type { KernelMemory } from './asm/memory.js';
import * as js from './estree.js';
import type { Frame } from './frame.js';
import { intrinsic } from './intrinsics.js';
import * as numbers from './numbers.js';
import { smallArithmetic, triesSmall } from './small-ints.js';

const COMPARATORS = { '==': '===', '!=': '!==', '<': '<', '<=': '<=', '>': '>', '>=': '>=' } as const;

/** Changes what was written for a node that may run other code, in a function that is not in its ordinary form. */
export type Form = (node: ir.Call | ir.Intrinsic | ir.Allocate, emitted: es.Expression) => es.Expression;

const ORDINARY: Form = (_, emitted) => emitted;

/** Turns the IR's expressions into JavaScript's, whose order of evaluation is the same. */
export class ExpressionEmitter {
  constructor(
    protected readonly frame: Frame,
    private readonly memory?: KernelMemory,
    private readonly form = ORDINARY,
  ) {}

  readonly value: Emit = (node) => this.expression(node);

  // `expression` makes no closure, since one would cost every call of it an allocation.
  private readonly part: Emit = (node) => this.frame.briefly(this.value, node);
  private readonly loaded = (node: ir.Element) =>
    node.type.kind === 'bool' ? isSet(this.load(node)) : this.load(node);
  private readonly triedSmall = (node: ir.Arithmetic) => smallArithmetic(node, this.frame, this.value);
  private readonly inSequence = (part: ir.Expression, n: number, all: readonly ir.Expression[]) =>
    n < all.length - 1 ? this.effect(part) : this.value(part);

  protected expression(node: ir.Expression): es.Expression {
    const { frame, value } = this;
    switch (node.kind) {
      case 'constant':
        return numbers.constant(node);
      case 'undefined':
        return isAggregate(node.type) || node.type.kind === 'void' ? js.number(0) : value(b.zero(node.type, 0));
      case 'read':
        return frame.variable(node.variable);
      case 'element':
        return frame.briefly(this.loaded, node);
      case 'field':
        return this.field(node);
      case 'assign':
        return node.target.kind === 'element' && node.type.kind === 'bool'
          ? isSet(this.assign(node))
          : this.assign(node);
      case 'unary':
        return node.operator === 'not' ? not(value(node.operand)) : numbers.negate(node.type, value(node.operand));
      case 'arithmetic':
        if (triesSmall(node)) return frame.briefly(this.triedSmall, node);
        return numbers.arithmetic(node, value(node.left), value(node.right));
      case 'compare':
        return this.compare(node);
      case 'logical':
        return js.logical(node.operator, value(node.left), value(node.right));
      case 'conditional':
        return js.conditional(value(node.condition), value(node.whenTrue), value(node.whenFalse));
      case 'convert':
        return numbers.convert(node.operand.type, node.type, value(node.operand));
      case 'check': {
        const limit = node.test === 'index' ? [js.number(node.limit)] : [];
        return js.from(node.at, js.call(`$${node.test}`, [value(node.operand), ...limit, frame.site(node.at)]));
      }
      case 'construct':
        return construct(node, frame.names, this.part);
      case 'allocate':
        return this.form(node, allocate(node, frame, value));
      case 'length':
        return js.member(value(node.operand), 'length');
      case 'copy':
        return copy(node.type, value(node.operand));
      case 'call':
        return js.from(node.at, this.form(node, this.call(node)));
      case 'intrinsic':
        return js.from(node.at, this.form(node, this.intrinsic(node)));
      case 'sequence':
        return js.sequence(node.operands.map(this.inSequence));
    }
  }

  protected intrinsic(node: ir.Intrinsic): es.Expression {
    const [text] = node.operands;
    // An int is printed without first making a string of it.
    const printsInt =
      (node.name === 'print' || node.name === 'printLine') && text?.kind === 'intrinsic' && text.name === 'formatInt';
    if (printsInt) return js.call(node.name === 'print' ? '$printInt' : '$printIntLine', text.operands.map(this.value));
    return intrinsic(node, this.frame, this.value);
  }

  /** An expression whose value is not used. */
  effect(node: ir.Expression): es.Expression {
    if (node.kind === 'sequence') return js.sequence(node.operands.map((part) => this.effect(part)));
    return node.kind === 'assign' ? (this.increment(node) ?? this.assign(node)) : this.value(node);
  }

  declare(node: ir.Declare): es.Statement {
    const { variable, value } = node;
    const { frame } = this;
    if (variable.home === 'cell') return js.statement(this.assign(b.assign(b.read(variable), value)));
    const initial = variable.home && value.kind === 'undefined' ? js.array([]) : this.value(value);
    if (variable.home) return js.statement(this.pin(variable, this.memory?.place(node, initial) ?? initial));
    return js.declare(frame.isAssigned(variable) ? 'let' : 'const', frame.declare(variable), initial);
  }

  private pin(variable: ir.Variable, array: es.Expression): es.Expression {
    return js.call('$pin', [js.string(this.frame.names.of(variable)), array]);
  }

  /** Writes `i = i + 1` as `i++` where it cannot wrap. */
  private increment({ target, value }: ir.Assign): es.Expression | undefined {
    if (target.kind !== 'read' || value.kind !== 'arithmetic' || !value.exact || isWide(value.type)) return undefined;
    const { operator, left, right } = value;
    const isSelf = left.kind === 'read' && left.variable === target.variable;
    const amount = right.kind === 'constant' ? Number(right.value) : 0;
    if (!isSelf || Math.abs(amount) !== 1 || (operator !== 'add' && operator !== 'subtract')) return undefined;
    return js.update((operator === 'add') === amount > 0 ? '++' : '--', this.value(target));
  }

  private assign({ target, value }: ir.Assign): es.Expression {
    if (target.kind === 'element')
      return js.assign(this.element(target), announced(value, stored(value, this.value), target));
    if (target.kind === 'read' && target.variable.home === 'pinned')
      return this.pin(target.variable, this.value(value));
    const place = target.kind === 'field' ? this.field(target) : this.frame.variable(target.variable);
    if (place.type === 'ThisExpression') throw new Error('a receiver cannot be assigned');
    return js.assign(place, announced(value, this.value(value), target));
  }

  /** An engine tests every index anyway, so where that one test is the whole check, `??` makes the check free. */
  protected load(node: ir.Element): es.Expression {
    const { array, index } = node;
    const isOnlyCheck =
      index.kind === 'check' &&
      index.test === 'index' &&
      array.type.kind === 'array' &&
      array.type.dimensions.length === 1;
    const position = isOnlyCheck ? index.operand : index;
    if ((!isOnlyCheck && !node.checked) || isGrowable(array.type)) return this.element(node);
    const { list, length } = isOnlyCheck
      ? { list: this.value(array), length: js.number(index.limit) }
      : this.measured(node);
    const first = this.value(position);
    const held = isRepeatable(position) ? undefined : this.frame.temporary('at');
    const again = held ?? this.value(position);
    const failure = js.from(node.at, js.call('$outOfRange', [again, length, this.frame.site(node.at)]));
    return js.logical('??', js.index(list, held ? js.assign(held, first) : first), failure);
  }

  /** An index that is checked on the spot, since an engine inlines only so many calls. */
  private tested(index: ir.Expression, length: es.Expression, at: number): es.Expression {
    const { value } = this;
    const low = js.binary('>=', value(index), js.number(0));
    const failure = js.from(at, js.call('$outOfRange', [value(index), length, this.frame.site(at)]));
    return js.conditional(js.logical('&&', low, js.binary('<', value(index), length)), value(index), failure);
  }

  private element(node: ir.Element): es.MemberExpression {
    const { array, index, checked, at } = node;
    if (!checked) return js.index(cellsOf(array.type, this.value(array)), this.value(index));
    const { list, length } = this.measured(node);
    const isInline = isGrowable(array.type) && isRepeatable(index);
    const tested = isInline
      ? this.tested(index, length, at)
      : js.call('$index', [this.value(index), length, this.frame.site(at)]);
    return js.index(cellsOf(array.type, list), js.from(at, tested));
  }

  /** The list is named twice, so it goes in a temporary unless naming it again is sure to give the same list. */
  private measured({ array, index }: ir.Element): { list: es.Expression; length: es.Expression } {
    const held = isPath(array) && !mayWrite(index) ? undefined : this.frame.temporary('list');
    const list = held ? js.assign(held, this.value(array)) : this.value(array);
    return { list, length: js.member(held ?? this.value(array), 'length') };
  }

  private field({ object, index }: ir.Field): es.MemberExpression {
    if (object.type.kind !== 'record') return js.index(this.value(object), js.number(index));
    return js.member(this.value(object), this.frame.names.field(object.type, index));
  }

  private compare({ operator, left, right }: ir.Compare): es.Expression {
    if (isWide(left.type))
      return js.binary(COMPARATORS[operator], this.value(left), numbers.foldable(this.value(right)));
    if (!isAggregate(left.type)) return js.binary(COMPARATORS[operator], this.value(left), this.value(right));
    const equal = js.call(
      '$equal',
      [left, right].map((side) => contentsOf(side.type, this.value(side))),
    );
    return operator === '==' ? equal : not(equal);
  }

  private call({ func, operands }: ir.Call): es.Expression {
    const { names } = this.frame;
    const values = operands.map(this.value);
    if (!func.owner) return js.call(names.of(func), values);
    const receiver = func.receiver ? values.shift() : undefined;
    return js.call(js.member(receiver ?? js.id(names.of(func.owner)), names.of(func)), values);
  }
}

/** A variable, or a field of one at any depth. */
function isPath(node: ir.Expression): boolean {
  return node.kind === 'read' || (node.kind === 'field' && isPath(node.object));
}

/** Short, and of the same value when it is evaluated again. */
function isRepeatable(node: ir.Expression): boolean {
  const isLeaf = (part: ir.Expression) =>
    part.kind === 'constant' || isPath(part.kind === 'length' ? part.operand : part);
  const isShort = (part: ir.Expression) =>
    isLeaf(part) || (part.kind === 'arithmetic' && !triesSmall(part) && isLeaf(part.left) && isLeaf(part.right));
  return isLeaf(node) || (node.kind === 'arithmetic' && !triesSmall(node) && isShort(node.left) && isShort(node.right));
}

function isSet(storedBool: es.Expression): es.Expression {
  return js.binary('!==', storedBool, js.number(0));
}

function not(test: es.Expression): es.Expression {
  if (test.type === 'BinaryExpression' && test.operator === '!==') return { ...test, operator: '===' };
  return js.unary('!', test);
}
