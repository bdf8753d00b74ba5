import { Usage } from '../../../analysis/usage.js';
import * as b from '../../../ir/build.js';
import { isInert, mayWrite } from '../../../ir/inert.js';
import type * as ir from '../../../ir/nodes.js';
import { isPlace, rootOf, sameValue } from '../../../ir/places.js';
import { mapOperands } from '../../../ir/traverse.js';
import { elementOf, type Type } from '../../../ir/types.js';
import { separate } from './fills.js';
import { hold, isSimple, only, type Parts } from './holding.js';
import type { Shapes } from './shapes.js';

/** Rewrites one whole expression for a shapes. */
export class Splitter {
  /** The variables that the expression assigns. */
  private readonly assigned: ReadonlySet<ir.Variable>;

  constructor(
    private readonly shapes: Shapes,
    root: ir.Expression,
  ) {
    this.assigned = new Usage([b.evaluate(root, 0)]).assigned;
  }

  /** Of a node that is one leaf. */
  readonly value = (node: ir.Expression): ir.Expression => {
    const { effects, leaves } = this.parts(node);
    return b.sequence(effects, leaves[0] ?? node);
  };

  /** Of a node whose value is not used. */
  effects(node: ir.Expression): ir.Expression[] {
    if (node.kind === 'sequence') return node.operands.flatMap((operand) => this.effects(operand));
    const { effects, leaves } = isPlace(node) ? this.some(node, 0, 1) : this.parts(node);
    return [...effects, ...leaves.filter((leaf) => !isInert(leaf))];
  }

  parts(node: ir.Expression): Parts {
    const { shapes } = this;
    const type = shapes.typeOf(node.type);
    switch (node.kind) {
      case 'constant':
        return only(node);
      case 'undefined':
        return { effects: [], leaves: shapes.leavesOf(node.type).map((leaf) => b.undefinedValue(leaf.type)) };
      case 'read':
      case 'field':
      case 'element':
        return this.some(node, 0, shapes.leavesOf(node.type).length);
      case 'assign':
        return this.assign(node);
      case 'sequence': {
        const effects = node.operands.slice(0, -1).flatMap((operand) => this.effects(operand));
        const last = this.parts(node.operands.at(-1) ?? node);
        return { effects: [...effects, ...last.effects], leaves: last.leaves };
      }
      case 'copy': {
        const { effects, leaves } = this.parts(node.operand);
        return { effects, leaves: leaves.map(b.copy) };
      }
      case 'length': {
        const { effects, leaves } = this.some(node.operand, 0, 1);
        return { effects, leaves: leaves.map((operand) => ({ ...node, operand })) };
      }
      case 'compare':
        return shapes.isSplit(node.left.type) ? this.compare(node) : only(mapOperands(node, this.value));
      case 'conditional':
        return shapes.leavesOf(node.type).length > 1
          ? this.conditional(node)
          : only({ ...mapOperands(node, this.value), type });
      case 'construct':
        return this.construct(node);
      case 'allocate':
        return this.allocate(node);
      case 'call':
        return this.call(node);
      default:
        return only(mapOperands(node, this.value));
    }
  }

  /** Whether the node has the same value all through the whole expression. */
  private isSteady(node: ir.Expression): boolean {
    return node.kind === 'read' && node.variable.storage !== 'global' && !this.assigned.has(node.variable);
  }

  /** Some of the node's leaves. Those of a place are places. */
  private some(node: ir.Expression, from: number, count: number): Parts {
    const { shapes } = this;
    const chosen = <T>(all: readonly T[]) => all.slice(from, from + count);
    if (node.kind === 'read') return { effects: [], leaves: chosen(shapes.variablesOf(node.variable)).map(b.read) };
    if (node.kind === 'element') return this.element(node, from, count);
    if (node.kind !== 'field') {
      const all = this.parts(node);
      const { effects, leaves } = all.leaves.length === count ? all : hold(all, isSimple);
      return { effects, leaves: chosen(leaves) };
    }
    const start = from + shapes.offsetOf(node.object.type, node.index);
    if (shapes.isSplit(node.object.type)) return this.some(node.object, start, count);
    const whole = this.some(node.object, 0, 1);
    const { effects, leaves } = count === 1 ? whole : repeatable(whole);
    return {
      effects,
      leaves: leaves.flatMap((object) => Array.from({ length: count }, (_, n) => b.field(object, start + n))),
    };
  }

  /** All the lists have one length, so a check of the first does for all. */
  private element(node: ir.Element, from: number, count: number): Parts {
    const lists = this.some(node.array, from, count);
    const at = (array: ir.Expression, index: ir.Expression) => ({ ...node, type: elementOf(array.type), array, index });
    if (count === 1) return { ...lists, leaves: lists.leaves.map((array) => at(array, this.value(node.index))) };
    const { effects, leaves } = repeatable(lists);
    const index = hold(only(this.value(node.index)), () => this.isSteady(node.index), 'index');
    const elements = leaves.flatMap((array) => index.leaves.map((position) => at(array, position)));
    return {
      effects: [...effects, ...index.effects, ...(node.checked ? elements.slice(0, 1) : [])],
      leaves: elements.map((element) => ({ ...element, checked: false })),
    };
  }

  /** The leaves of all the nodes. Those before an effect are evaluated before it, unless it cannot matter. */
  private operands(nodes: readonly ir.Expression[]): Parts {
    let all: Parts = { effects: [], leaves: [] };
    for (const node of nodes) {
      const next = this.shapes.leavesOf(node.type).length === 1 ? only(this.value(node)) : this.parts(node);
      if (next.effects.length > 0) all = hold(all, (leaf) => isSimple(leaf) && !mayWrite(node));
      all = { effects: [...all.effects, ...next.effects], leaves: [...all.leaves, ...next.leaves] };
    }
    return all;
  }

  private call({ func, operands, type, at }: ir.Call): Parts {
    const [callee, box] = [this.shapes.funcOf(func), this.shapes.boxOf(type)];
    // An object that a method may change keeps its place. A temporary would be an alias that effect analysis cannot see.
    const receiver = callee.receiver && operands.slice(0, 1).find(rootOf);
    const rest = this.operands(operands.slice(receiver ? 1 : 0));
    const place = receiver ? this.parts(receiver) : { effects: [], leaves: [] };
    const first = rest.effects.length > 0 ? repeatable(place) : place;
    const [effects, call] = [
      [...first.effects, ...rest.effects],
      b.call(callee, [...first.leaves, ...rest.leaves], at),
    ];
    if (!box) return { effects, leaves: [call] };
    const result = b.read(b.temporary('result', box));
    return { effects: [...effects, b.assign(result, call)], leaves: box.fields.map((_, n) => b.field(result, n)) };
  }

  private assign({ target, value }: ir.Assign): Parts {
    const places = this.parts(target);
    const store = (place: ir.Expression, leaf: ir.Expression | undefined) => {
      if (!isPlace(place) || !leaf) throw new Error('a split place is no place');
      return b.assign(place, leaf);
    };
    if (places.leaves.length === 1)
      return { ...places, leaves: places.leaves.map((place) => store(place, this.value(value))) };
    const given = this.parts(value);
    // A variable that the value does not mention can be stored to at once. So can the lists that one allocation resizes.
    const isApart =
      target.kind === 'read' &&
      target.variable.storage !== 'global' &&
      !new Usage([b.evaluate(value, 0)]).variables.has(target.variable);
    // Two places of one type are the same or apart.
    const original = (node: ir.Expression) => (node.kind === 'copy' ? node.operand : node);
    const mayStay = (leaf: ir.Expression, n: number) =>
      isSimple(original(leaf)) && (isPlace(original(value)) || sameValue(leaf, places.leaves[n] ?? b.NOTHING));
    const { effects, leaves } = isApart || value.kind === 'allocate' ? given : hold(given, mayStay);
    const stores = places.leaves.map((place, n) => store(place, leaves[n]));
    const needed = stores.filter((node) => !sameValue(node.target, node.value));
    return { effects: [...places.effects, ...effects, ...needed], leaves: places.leaves };
  }

  private compare(node: ir.Compare): Parts {
    const { effects, leaves } = hold(
      this.operands([node.left, node.right]),
      (leaf) => isSimple(leaf) && !mayWrite(node),
    );
    const rights = leaves.slice(leaves.length / 2);
    const equal = rights
      .map((right, n) => b.compare('==', leaves[n] ?? right, right))
      .reduce((all, next) => b.logical('&&', all, next));
    return { effects, leaves: [node.operator === '==' ? equal : b.not(equal)] };
  }

  private conditional(node: ir.Conditional): Parts {
    const results = this.shapes.leavesOf(node.type).map(({ name, type }) => b.read(b.temporary(`result${name}`, type)));
    const branch = (value: ir.Expression) => {
      const { effects, leaves } = this.parts(value);
      return b.perform(...effects, ...results.map((result, n) => b.assign(result, leaves[n] ?? result)));
    };
    const choice = b.conditional(this.value(node.condition), branch(node.whenTrue), branch(node.whenFalse));
    // The results must be older than the arms, which may become blocks.
    const begin = (result: ir.Read) => b.assign(result, b.undefinedValue(result.type));
    return { effects: [...results.map(begin), choice], leaves: results };
  }

  private construct(node: ir.Construct): Parts {
    const { shapes } = this;
    const all = this.operands(node.values);
    if (node.type.kind !== 'list' && shapes.isSplit(node.type)) return all;
    const columns = shapes.leavesOf(node.type);
    const isCalm = !mayWrite(node);
    const { effects, leaves } = columns.length === 1 ? all : hold(all, (leaf) => isInert(leaf) && isCalm);
    const column = (type: Type, n: number) =>
      b.construct(
        type,
        leaves.filter((_, at) => at % columns.length === n),
      );
    return { effects, leaves: columns.map(({ type }, n) => column(type, n)) };
  }

  private allocate(node: ir.Allocate): Parts {
    const { shapes } = this;
    if (!shapes.isSplit(node.type)) {
      const [prefix, length, fill] = [
        node.prefix && this.value(node.prefix),
        this.value(node.length),
        this.value(node.fill),
      ];
      return only({ ...node, type: shapes.typeOf(node.type), prefix, length, fill });
    }
    const prefix =
      node.prefix &&
      hold(
        this.parts(node.prefix),
        (leaf) => isSimple(leaf) || (leaf.kind === 'copy' && isSimple(leaf.operand) && !mayWrite(node.length)),
      );
    const length = hold(only(this.value(node.length)), () => this.isSteady(node.length), 'length');
    const leaves = separate(this.parts(node.fill), node.type).flatMap((fill, n) =>
      length.leaves.map((size) => ({
        ...node,
        type: shapes.typeOf(node.type, n),
        prefix: prefix?.leaves[n],
        length: size,
        fill,
      })),
    );
    return { effects: [...(prefix?.effects ?? []), ...length.effects], leaves };
  }
}

/** The same places, which can now be named several times. Only their indices are held, so a store still reaches them. */
function repeatable({ effects, leaves }: Parts): Parts {
  const all = [...effects];
  const held = (node: ir.Expression, name: string) => {
    const parts = hold(only(node), () => false, name);
    all.push(...parts.effects);
    return parts.leaves[0] ?? node;
  };
  const steady = (node: ir.Expression): ir.Expression => {
    if (node.kind === 'read') return node;
    if (node.kind === 'field') return { ...node, object: steady(node.object) };
    if (node.kind !== 'element') return held(node, 'value');
    const element = { ...node, array: steady(node.array), index: held(node.index, 'index') };
    if (element.checked) all.push(element);
    return { ...element, checked: false };
  };
  return { effects: all, leaves: leaves.map((leaf) => (leaves.length > 1 && isSimple(leaf) ? leaf : steady(leaf))) };
}
