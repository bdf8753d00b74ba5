import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { point } from '../../../ir/intervals.js';
import type { Allocate, Declare, Element, Expression, Read, Variable } from '../../../ir/nodes.js';
import type { Rewrite } from '../../../ir/traverse.js';
import { I64, type Type } from '../../../ir/types.js';
import { declareRoomy, stretch } from '../roomy.js';
import { refills } from './shapes.js';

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
    return declareRoomy(this.list, this.type);
  }

  declareLength(at: number): Declare {
    return b.declare(this.length.variable, b.i64(0), at);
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
      const filled = value.prefix ? this.resize(value, wanted) : stretch(this.array, b.i64(0), wanted, value);
      return held.before(b.assign(this.length, wanted), [filled]);
    }
    if (b.isEmptyLiteral(value)) return b.assign(this.length, b.i64(0));
    const given = held.value('list', rewrite(value));
    const loaded = b.assign(this.array, b.intrinsic('load', [this.array, given], 0));
    return held.before(b.assign(this.length, b.length(given, I64)), [loaded]);
  }

  /** Most often the length changes by one, and nothing is called. */
  private resize(node: Allocate, wanted: Expression): Expression {
    const { array, length } = this;
    const { fill } = node;
    const isNext = b.compare('==', wanted, b.exactly('add', length, b.i64(1)));
    const pushes = b.logical('&&', isNext, b.compare('<', length, b.length(array, I64)));
    const last: Element = { kind: 'element', type: fill.type, array, index: length, checked: false, at: 0 };
    const range = fill.kind === 'constant' ? point(Number(fill.value)) : undefined;
    const isNoCut = b.logical('||', b.compare('>', wanted, length), b.compare('<', wanted, b.i64(0)));
    const otherwise = b.conditional(isNoCut, b.sequence([stretch(array, length, wanted, node)], b.NOTHING), b.NOTHING);
    return b.conditional(pushes, b.sequence([{ ...b.assign(last, fill), range }], b.NOTHING), otherwise);
  }
}
