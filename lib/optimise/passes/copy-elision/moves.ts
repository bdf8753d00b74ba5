import type { Effects } from '../../../analysis/effects.js';
import type { Analyses } from '../../../analysis/index.js';
import { isShared, type Liveness, type Point } from '../../../analysis/liveness.js';
import { type Path, Paths, pathOf } from '../../../analysis/paths.js';
import { Usage } from '../../../analysis/usage.js';
import * as b from '../../../ir/build.js';
import { mayWrite } from '../../../ir/inert.js';
import type { Call, Construct, Expression, Func, Intrinsic, Place, Statement, Variable } from '../../../ir/nodes.js';
import { isPlace, rootOf, sameValue } from '../../../ir/places.js';
import { contains, mapOperands } from '../../../ir/traverse.js';
import { isAggregate, sameType, type Type } from '../../../ir/types.js';

/** A call or a `concat` that may take over one of its operands. */
interface Link {
  readonly node: Call | Intrinsic;
  readonly operand: number;
}

/** A place's value on its way through calls, as in `f(g(place, 1), 2)`. The innermost comes first. */
interface Chain {
  readonly place: Place;
  readonly links: readonly Link[];
}

/**
 * Hands a value on instead of a copy of it, where its place is overwritten before it is looked at again, as in
 * `s = s.concat(t)`, `a = push(a, 1)` and `t = a; a = b; b = t`, or is never looked at again.
 */
export class Moves {
  /** The places that have given their values to others. */
  readonly moved: Path[] = [];
  private readonly usage: Usage;
  private readonly effects: Effects;

  /** If it `isWatched`, every variable must go on showing its value, so that only appending is left. */
  constructor(
    readonly func: Func,
    private readonly analyses: Analyses,
    private readonly liveness: Liveness,
    private readonly isWatched: boolean,
  ) {
    this.usage = analyses.usage(func);
    this.effects = liveness.effects;
  }

  /** Later statements must come first, since a variable that will give its value away must get one of its own. */
  readonly statement = (node: Statement, point: Point): Statement => {
    if (!('value' in node) || !node.value || !isAggregate(node.value.type)) return node;
    const { value } = node;
    // A variable that never changes does better to borrow, and so may what is returned.
    if (value.kind === 'copy' && !(node.kind === 'declare' && this.changes(node.variable))) return node;
    const given = value.kind === 'assign' ? value.value : value;
    const moved = this.rewrite(given, point, value.kind === 'assign' ? value.target : undefined);
    return moved === given ? node : { ...node, value: value.kind === 'assign' ? { ...value, value: moved } : moved };
  };

  private rewrite(value: Expression, point: Point, target: Place | undefined): Expression {
    const stores = new Paths();
    stores.add(target && pathOf(target));
    const isSpent = (place: Place) =>
      !this.effects.touches(stores, place, this.func) && this.isSpent(place, value.type, point);
    if (value.kind === 'construct') return this.intoParts(value, isSpent);
    if (value.kind !== 'copy')
      return this.move(value, (place) => (target && sameValue(place, target)) || isSpent(place));
    const { operand } = value;
    if (!isPlace(operand) || this.isWatched) return value;
    return this.isSwapped(operand, point, target) || isSpent(operand) ? this.taken(operand) : value;
  }

  /**
   * Whether the next statement fills the place from another of its type, as in a swap. If the two turn out to be one,
   * nothing has changed meanwhile, so the place gets a copy of its old value, or else is filled by the statement after.
   */
  private isSwapped(place: Place, { block, index }: Point, receiver: Place | undefined): boolean {
    const { effects, func } = this;
    const next = block[index + 1];
    const refill =
      next?.kind === 'evaluate' &&
      next.value.kind === 'assign' &&
      sameValue(next.value.target, place) &&
      next.value.value;
    const source = refill && refill.kind === 'copy' ? refill.operand : refill;
    if (!source || !rootOf(source) || mayWrite(source)) return false;
    if (!effects.sparesIndices(effects.during(new Usage(block.slice(index, index + 1))), place, func)) return false;
    // If finding the source fails, a host must not see one value in two places.
    return !this.analyses.isOpen || !receiver || !isShared(receiver, func) || source.kind === 'read';
  }

  /** Each part is whole before the next is begun, so it is enough that no later one mentions the variable. */
  private intoParts(whole: Construct, isSpent: (place: Place) => boolean): Expression {
    let position = 0;
    return mapOperands(whole, (part) => {
      position++;
      const place = part.kind === 'copy' && isPlace(part.operand) ? part.operand : undefined;
      const root = place && rootOf(place);
      if (!place || !root || isShared(place, this.func)) return part;
      const isRoot = (node: Expression) => rootOf(node.kind === 'assign' ? node.target : node) === root;
      const isLast = !whole.values.some((later, n) => n >= position && contains(later, isRoot));
      return isLast && isSpent(place) ? this.taken(place) : part;
    });
  }

  private taken(place: Place): Place {
    const path = pathOf(place);
    if (path) this.moved.push(path);
    return place;
  }

  private changes(variable: Variable): boolean {
    const isMoved = this.moved.some(({ root }) => root === variable);
    return isMoved || this.usage.assigned.has(variable) || this.effects.changes(this.func, variable);
  }

  /** Whether the place is dead after the statement, and its variable is likely to have a value of its own anyway. */
  private isSpent(place: Place, type: Type, point: Point): boolean {
    const root = rootOf(place);
    if (!root || root.storage === 'temporary' || this.isWatched) return false;
    const { func } = this;
    if (this.liveness.isLiveAfter(place, point, func)) return false;
    if (isShared(place, func) || this.changes(root)) return true;
    // A parameter that is given away must be the caller's copy, which pays only if every call makes a result of it.
    if (root.storage === 'parameter')
      return !point.outer && sameType(type, func.result) && sameType(root.type, func.result);
    // A local that has borrowed its value would need a copy, also where this branch is not taken.
    const declaration = this.usage.declared.find(({ variable }) => variable === root);
    return declaration?.value.kind !== 'copy' || point.block.includes(declaration);
  }

  /** A call must have the value to itself. Appending can leave the old one as it was, for others to see. */
  private move(value: Expression, isSource: (place: Place) => boolean): Expression {
    const { effects, func } = this;
    const chain = chainIn(value, isSource);
    if (!chain || chain.links.length === 0 || !rootOf(chain.place)) return value;
    const stores = effects.in([value]);
    if (effects.touches(stores, chain.place, func) || !effects.sparesIndices(stores, chain.place, func)) return value;
    const isAlone = this.isAlone(chain);
    if (!isAlone && chain.links.some(({ node }) => node.kind === 'call')) return value;
    return chain.links.reduce((inner: Expression, { node, operand }) => {
      const operands = node.operands.with(operand, inner);
      return node.kind === 'call' ? { ...node, operands } : { ...node, name: isAlone ? 'extend' : 'append', operands };
    }, chain.place);
  }

  /** Whether nothing sees the place once the innermost link has it. */
  private isAlone({ place, links }: Chain): boolean {
    const {
      func,
      liveness: { uses },
    } = this;
    if (this.isWatched || (isShared(place, func) && this.analyses.isOpen)) return false;
    return links.every(({ node, operand }, n) => {
      if (n === 0 && node.kind === 'intrinsic') return true;
      // The innermost call's arguments are all there before it starts, but a receiver is no copy.
      const isEarly = (other: number) => n === 0 && node.kind === 'call' && (other > 0 || !node.func.receiver);
      const operands = node.operands.map((part, other) => (other === operand || isEarly(other) ? b.NOTHING : part));
      return !uses.touches(uses.in([{ ...node, operands }]), place, func);
    });
  }
}

function chainIn(node: Expression, isSource: (place: Place) => boolean): Chain | undefined {
  const place = node.kind === 'copy' ? node.operand : node;
  if (isPlace(place)) return isSource(place) ? { place, links: [] } : undefined;
  if (node.kind !== 'call' && (node.kind !== 'intrinsic' || node.name !== 'concat')) return undefined;
  for (const [operand, part] of node.operands.entries()) {
    const takes = node.kind === 'call' ? operand > 0 || !node.func.receiver : operand === 0;
    const chain = takes && isAggregate(part.type) ? chainIn(part, isSource) : undefined;
    if (chain) return { place: chain.place, links: [...chain.links, { node, operand }] };
  }
  return undefined;
}
