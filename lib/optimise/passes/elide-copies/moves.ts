import { NOTHING } from '../../../ir/build.js';
import type { Call, Expression, Func, Intrinsic, Statement, Variable } from '../../../ir/nodes.js';
import { indicesOf, isPlace, rootOf, sameValue } from '../../../ir/places.js';
import { contains, mapBodies, mapList } from '../../../ir/traverse.js';
import { isAggregate, type Type, typeName } from '../../../ir/types.js';
import type { Effects } from '../../analysis/effects.js';
import { overlaps, type Path, type Paths, pathOf } from '../../analysis/paths.js';
import { Usage } from '../../analysis/usage.js';

/** A call or a `concat` that may take over one of its operands. */
interface Link {
  readonly node: Call | Intrinsic;
  readonly operand: number;
}

/** A place's value on its way through calls, as in `f(g(place, 1), 2)`. The innermost comes first. */
interface Chain {
  readonly place: Expression;
  readonly links: readonly Link[];
}

/** What moving needs to know of the program. */
export interface Knowledge {
  readonly stores: Effects;
  readonly uses: () => Effects;
  /** Whether a host may see the globals after a run-time error. */
  readonly isOpen: boolean;
  /** Whether every variable must go on showing its value, so that only appending is left. */
  readonly isWatched: boolean;
}

/**
 * Hands a value on instead of a copy of it, where its place is about to be overwritten, as in `s = s.concat(t)` and
 * `a = push(a, 1)`, or is never looked at again.
 */
export class Moves {
  /** The function's own variables that have given their values to others. */
  readonly consumed: Variable[] = [];

  constructor(
    private readonly func: Func,
    private readonly assigned: ReadonlySet<Variable>,
    private readonly known: Knowledge,
  ) {}

  block(nodes: readonly Statement[]): readonly Statement[] {
    let lastUses: Map<Variable, Statement> | undefined;
    return mapList(nodes, (node) => {
      if (node.kind !== 'declare' && node.kind !== 'evaluate' && node.kind !== 'return')
        return mapBodies(node, (body) => this.block(body));
      const isDead = (place: Expression, type: Type) => {
        const root = rootOf(place);
        if (!root || this.known.isWatched || !this.mayGiveAway(root, type, nodes)) return false;
        if (node.kind === 'return') return true;
        lastUses ??= this.lastUsesIn(nodes);
        return lastUses.get(root) === node;
      };
      const value = node.value && this.rewrite(node.value, isDead, node.kind === 'declare' ? node.variable : undefined);
      return value && value !== node.value ? { ...node, value } : node;
    });
  }

  private rewrite(
    value: Expression,
    isDead: (place: Expression, type: Type) => boolean,
    declared: Variable | undefined,
  ): Expression {
    if (value.kind === 'assign' && isAggregate(value.type)) {
      const moved = this.move(value.value, (place) => sameValue(place, value.target));
      return moved === value.value ? value : { ...value, value: moved };
    }
    if (value.kind !== 'copy')
      return isAggregate(value.type) ? this.move(value, (place) => isDead(place, value.type)) : value;
    // A variable that never changes does better to borrow.
    const root = rootOf(value.operand);
    const changes = declared && (this.assigned.has(declared) || this.known.stores.changes(this.func, declared));
    if (!root || !changes || !isDead(value.operand, value.type)) return value;
    this.consumed.push(root);
    return value.operand;
  }

  /** A parameter that is given away must be the caller's copy, which pays only if every call makes a result of it. */
  private mayGiveAway(root: Variable, type: Type, block: readonly Statement[]): boolean {
    const { func } = this;
    if (root.storage === 'local') return true;
    if (root.storage !== 'parameter' || root === func.receiver) return false;
    const becomesResult =
      block === func.body && [type, root.type].every((own) => typeName(own) === typeName(func.result));
    return becomesResult || this.known.stores.changes(func, root);
  }

  /** The last statement to mention each variable that ends with the block. */
  private lastUsesIn(nodes: readonly Statement[]): Map<Variable, Statement> {
    const ending = new Set(nodes === this.func.body ? this.func.parameters : []);
    const found = new Map<Variable, Statement>();
    for (const node of nodes) {
      for (const variable of new Usage([node]).variables) if (ending.has(variable)) found.set(variable, node);
      if (node.kind === 'declare') ending.add(node.variable);
    }
    return found;
  }

  /** A call must have the value to itself. Appending can leave the old one as it was, for others to see. */
  private move(value: Expression, isSource: (place: Expression) => boolean): Expression {
    const chain = chainIn(value, isSource);
    const path = chain && pathOf(chain.place);
    if (!chain || !path || chain.links.length === 0 || !this.isSteady(chain.place, value)) return value;
    const isAlone = this.isAlone(chain, path);
    if (!isAlone && chain.links.some(({ node }) => node.kind === 'call')) return value;
    return chain.links.reduce((inner: Expression, { node, operand }) => {
      const operands = node.operands.with(operand, inner);
      return node.kind === 'call' ? { ...node, operands } : { ...node, name: isAlone ? 'extend' : 'append', operands };
    }, chain.place);
  }

  /** Whether nothing in the value stores to the place, or to what its indices read. */
  private isSteady(place: Expression, value: Expression): boolean {
    const stores = this.known.stores.in([value]);
    const isStored = (node: Expression) => this.meets(stores, pathOf(node));
    return !isStored(place) && !(isPlace(place) && indicesOf(place).some((index) => contains(index, isStored)));
  }

  /** Whether nothing sees the place once the innermost link has it. */
  private isAlone({ links }: Chain, path: Path): boolean {
    const { known } = this;
    const isShared = path.root.storage === 'global' || path.root === this.func.receiver;
    if (known.isWatched || (isShared && known.isOpen)) return false;
    return links.every(({ node, operand }, n) => {
      if (n === 0 && node.kind === 'intrinsic') return true;
      // The innermost call's arguments are all there before it starts, but a receiver is no copy.
      const isEarly = (other: number) => n === 0 && node.kind === 'call' && (other > 0 || !node.func.receiver);
      const operands = node.operands.map((part, other) => (other === operand || isEarly(other) ? NOTHING : part));
      return !this.meets(known.uses().in([{ ...node, operands }]), path);
    });
  }

  private meets(paths: Paths, place: Path | undefined): boolean {
    return place !== undefined && this.known.stores.reaches(paths, overlaps, place, this.func);
  }
}

function chainIn(node: Expression, isSource: (place: Expression) => boolean): Chain | undefined {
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
