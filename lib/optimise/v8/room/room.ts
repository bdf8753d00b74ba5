import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { point } from '../../../ir/intervals.js';
import { lengthLimit } from '../../../ir/limits.js';
import type { Allocate, Declare, Element, Expression, Read, Variable } from '../../../ir/nodes.js';
import type { Rewrite } from '../../../ir/traverse.js';
import { elementOf, I64, type Type } from '../../../ir/types.js';
import { refills } from './shapes.js';

/** A shorter list of ints would be a plain array. */
const FIRST_ROOM = 64;

/** One list's array and length, and what each use of the list becomes. */
export class Room {
  readonly length: Read;
  private readonly array: Read;

  constructor(
    readonly list: Variable,
    private readonly type: Type,
  ) {
    this.array = b.read(list);
    this.length = b.read(b.variable(`${list.name}_length`, I64, list.storage));
  }

  declareArray(): Declare {
    const { list, type } = this;
    return b.declare(list, b.allocate(type, int(FIRST_ROOM), b.zero(elementOf(type), 0), 0), 0);
  }

  declareLength(at: number): Declare {
    return b.declare(this.length.variable, int(0), at);
  }

  element(node: Element): Element {
    if (!node.checked) return node;
    return { ...node, checked: false, index: b.intrinsic('index', [node.index, this.length], node.at) };
  }

  /** A new list with the same elements. */
  copy(): Expression {
    return b.intrinsic('firstOf', [this.array, this.length], 0);
  }

  assign(value: Expression, rewrite: Rewrite): Expression {
    const held = new Held();
    if (refills(this.list, value)) {
      const length = rewrite(value.length);
      const wanted = length.kind === 'read' ? length : held.value('length', length);
      const filled = value.prefix ? this.resize(value, wanted) : this.stretch(value, int(0), wanted);
      return held.before(b.assign(this.length, wanted), [filled]);
    }
    if (value.kind === 'construct' && value.values.length === 0) return b.assign(this.length, int(0));
    const given = held.value('list', rewrite(value));
    const loaded = b.assign(this.array, b.intrinsic('load', [this.array, given], 0));
    return held.before(b.assign(this.length, b.length(given, I64)), [loaded]);
  }

  /** Most often the length changes by one, and nothing is called. */
  private resize(node: Allocate, wanted: Expression): Expression {
    const { array, length } = this;
    const { fill } = node;
    const isNext = b.compare('==', wanted, b.exactly('add', length, int(1)));
    const pushes = b.logical('&&', isNext, b.compare('<', length, b.length(array, I64)));
    const last: Element = { kind: 'element', type: fill.type, array, index: length, checked: false, at: 0 };
    const range = fill.kind === 'constant' ? point(Number(fill.value)) : undefined;
    const isNoCut = b.logical('||', b.compare('>', wanted, length), b.compare('<', wanted, int(0)));
    const otherwise = b.conditional(isNoCut, b.sequence([this.stretch(node, length, wanted)], b.NOTHING), b.NOTHING);
    return b.conditional(pushes, b.sequence([{ ...b.assign(last, fill), range }], b.NOTHING), otherwise);
  }

  private stretch(node: Allocate, kept: Expression, wanted: Expression): Expression {
    const operands = [this.array, kept, wanted, node.fill, int(lengthLimit(node))];
    return b.assign(this.array, b.intrinsic('stretch', operands, node.at));
  }
}

function int(value: number): Expression {
  return b.number(I64, value);
}
