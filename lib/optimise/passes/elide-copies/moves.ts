import { NOTHING } from '../../../ir/build.js';
import type { Call, Construct, Expression, Func, Intrinsic, Place, Statement, Variable } from '../../../ir/nodes.js';
import { isPlace, rootOf, sameValue } from '../../../ir/places.js';
import { contains, mapBodies, mapOperands, mapStatements } from '../../../ir/traverse.js';
import { isAggregate, type Type, typeName } from '../../../ir/types.js';
import { type Path, Paths, pathOf } from '../../analysis/paths.js';
import { Future, type Knowledge } from './future.js';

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

/** Where a statement stands. */
interface Site {
  readonly future: Future;
  readonly position: number;
  readonly isOutermost: boolean;
}

/**
 * Hands a value on instead of a copy of it, where its place is overwritten before it is looked at again, as in
 * `s = s.concat(t)`, `a = push(a, 1)` and `t = a; a = b; b = t`, or is never looked at again.
 */
export class Moves {
  /** The places that have given their values to others. */
  readonly consumed: Path[] = [];

  constructor(
    private readonly func: Func,
    private readonly assigned: ReadonlySet<Variable>,
    private readonly known: Knowledge,
  ) {}

  /** It goes backwards, since a variable that will give its value away must get one of its own. */
  block(nodes: readonly Statement[]): readonly Statement[] {
    const future = new Future(this.func, nodes, this.known);
    const isOutermost = nodes === this.func.body;
    let rewritten: Statement[] | undefined;
    for (let position = nodes.length - 1; position >= 0; position--) {
      const node = nodes[position] as Statement;
      const result = this.statement(node, { future, position, isOutermost });
      if (result === node) continue;
      rewritten ??= [...nodes];
      rewritten[position] = result;
    }
    return rewritten ?? nodes;
  }

  private statement(node: Statement, site: Site): Statement {
    if (!('value' in node)) return mapBodies(node, (body) => this.block(body));
    const { value } = node;
    if (!value || !isAggregate(value.type)) return node;
    // A variable that never changes does better to borrow, and what is returned is left to the loans.
    if (value.kind === 'copy' && !(node.kind === 'declare' && this.changes(node.variable))) return node;
    const given = value.kind === 'assign' ? value.value : value;
    const moved = this.rewrite(given, site, value.kind === 'assign' ? value.target : undefined);
    return moved === given ? node : { ...node, value: value.kind === 'assign' ? { ...value, value: moved } : moved };
  }

  private rewrite(value: Expression, site: Site, target: Place | undefined): Expression {
    const { future, position } = site;
    const isSpent = (place: Place) => this.isSpent(place, value.type, site) && !isStoredTo(place);
    const isStoredTo = (place: Place) => {
      const stores = new Paths();
      stores.add(target && pathOf(target));
      return future.meets(stores, place);
    };
    if (value.kind === 'construct') return this.intoParts(value, isSpent);
    if (value.kind !== 'copy')
      return this.move(value, future, (place) => (target && sameValue(place, target)) || isSpent(place));
    const { operand } = value;
    if (!isPlace(operand) || this.known.isWatched) return value;
    return future.isSwapped(operand, position, target) || isSpent(operand) ? this.taken(operand) : value;
  }

  /** Each part is whole before the next is begun, so it is enough that no later one mentions the variable. */
  private intoParts(whole: Construct, isSpent: (place: Place) => boolean): Expression {
    let position = 0;
    return mapOperands(whole, (part) => {
      position++;
      const place = part.kind === 'copy' && isPlace(part.operand) ? part.operand : undefined;
      const root = place && rootOf(place);
      if (!place || !root || root.storage === 'global' || root === this.func.receiver) return part;
      const isRoot = (node: Expression) => rootOf(node.kind === 'assign' ? node.target : node) === root;
      const isLast = !whole.values.some((later, n) => n >= position && contains(later, isRoot));
      return isLast && isSpent(place) ? this.taken(place) : part;
    });
  }

  private taken(place: Place): Place {
    const path = pathOf(place);
    if (path) this.consumed.push(path);
    return place;
  }

  private changes(variable: Variable): boolean {
    const isConsumed = this.consumed.some(({ root }) => root === variable);
    return isConsumed || this.assigned.has(variable) || this.known.stores.changes(this.func, variable);
  }

  private mayBorrow(variable: Variable): boolean {
    let found = false;
    mapStatements(this.func.body, (node) => {
      found ||= node.kind === 'declare' && node.variable === variable && node.value.kind === 'copy';
      return node;
    });
    return found;
  }

  /** A parameter that is given away must be the caller's copy, which pays only if every call makes a result of it. */
  private isSpent(place: Place, type: Type, { future, position, isOutermost }: Site): boolean {
    const { func, known } = this;
    const root = rootOf(place);
    const fate = root && root.storage !== 'temporary' && !known.isWatched && future.fateOf(place, position);
    if (!root || !fate) return false;
    // A local that has borrowed its value would need a copy, also where this branch is not taken.
    if (root.storage === 'local' && fate === 'returns') return this.changes(root) || !this.mayBorrow(root);
    if (root.storage !== 'parameter' || root === func.receiver) return true;
    const becomesResult = isOutermost && [type, root.type].every((own) => typeName(own) === typeName(func.result));
    return becomesResult || fate === 'refilled' || known.stores.changes(func, root);
  }

  /** A call must have the value to itself. Appending can leave the old one as it was, for others to see. */
  private move(value: Expression, future: Future, isSource: (place: Place) => boolean): Expression {
    const chain = chainIn(value, isSource);
    if (!chain || chain.links.length === 0 || !rootOf(chain.place)) return value;
    const stores = this.known.stores.in([value]);
    if (future.meets(stores, chain.place) || !future.spares(stores, chain.place)) return value;
    const isAlone = this.isAlone(chain, future);
    if (!isAlone && chain.links.some(({ node }) => node.kind === 'call')) return value;
    return chain.links.reduce((inner: Expression, { node, operand }) => {
      const operands = node.operands.with(operand, inner);
      return node.kind === 'call' ? { ...node, operands } : { ...node, name: isAlone ? 'extend' : 'append', operands };
    }, chain.place);
  }

  /** Whether nothing sees the place once the innermost link has it. */
  private isAlone({ place, links }: Chain, future: Future): boolean {
    const { known } = this;
    if (known.isWatched || (future.isShared(place) && known.isOpen)) return false;
    return links.every(({ node, operand }, n) => {
      if (n === 0 && node.kind === 'intrinsic') return true;
      // The innermost call's arguments are all there before it starts, but a receiver is no copy.
      const isEarly = (other: number) => n === 0 && node.kind === 'call' && (other > 0 || !node.func.receiver);
      const operands = node.operands.map((part, other) => (other === operand || isEarly(other) ? NOTHING : part));
      return !future.meets(known.uses().in([{ ...node, operands }]), place);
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
