// What the rest of a block does with a place, which tells whether its value may be taken from it.
import { hasJump } from '../../../ir/control.js';
import { mayWrite } from '../../../ir/inert.js';
import type { Assign, Expression, Func, Place, Statement, Variable } from '../../../ir/nodes.js';
import { indicesOf, rootOf, sameValue } from '../../../ir/places.js';
import { contains, mapExpressions } from '../../../ir/traverse.js';
import type { Effects } from '../../analysis/effects.js';
import { overlaps, type Paths, pathOf } from '../../analysis/paths.js';
import { Usage } from '../../analysis/usage.js';

/** How many statements ahead a place is followed. */
const LONGEST_LOOK = 24;

/** What moving needs to know of the program. */
export interface Knowledge {
  readonly stores: Effects;
  readonly uses: () => Effects;
  /** Whether a host may see the globals after a run-time error. */
  readonly isOpen: boolean;
  /** Whether every variable must go on showing its value, so that only appending is left. */
  readonly isWatched: boolean;
}

/** Why a place's value is never looked at again: its variable ends with the block, the function returns, or it is refilled. */
export type Fate = 'ends' | 'returns' | 'refilled' | undefined;

export class Future {
  private lastUses: Map<Variable, number> | undefined;

  constructor(
    private readonly func: Func,
    private readonly block: readonly Statement[],
    private readonly known: Knowledge,
  ) {}

  /** After the statement at `from`. */
  fateOf(place: Place, from: number): Fate {
    const { block, known } = this;
    const root = rootOf(place);
    if (!root || (this.isShared(place) && known.isOpen)) return undefined;
    const lastUse = this.lastUseOf(root);
    for (let n = from; n <= from + LONGEST_LOOK; n++) {
      const node = block[n];
      if (!node) return undefined;
      const refill = n > from && this.refillIn(node, place);
      if (refill)
        return this.keepsIndices(place, from, n) && !this.uses([refill.value], place) ? 'refilled' : undefined;
      if (n > from && this.uses(expressionsOf(node), place)) return undefined;
      if (n === lastUse) return 'ends';
      if (node.kind === 'return' && !this.isShared(place)) return 'returns';
      // A jump would pass the refill, but not the end of a variable that belongs to the block.
      if (lastUse === undefined && jumps(node)) return undefined;
    }
    return undefined;
  }

  /**
   * Whether the next statement fills the place from another of its type, as in a swap. If the two turn out to be one,
   * nothing has changed meanwhile, so the place gets a copy of its old value, or else is filled by the statement after.
   */
  isSwapped(place: Place, from: number, receiver: Place | undefined): boolean {
    const value = this.refillIn(this.block[from + 1], place)?.value;
    const source = value?.kind === 'copy' ? value.operand : value;
    if (!source || !rootOf(source) || mayWrite(source) || !this.keepsIndices(place, from, from + 1)) return false;
    // If finding the source fails, a host must not see one value in two places.
    return !this.known.isOpen || !receiver || !this.isShared(receiver) || source.kind === 'read';
  }

  /** Whether one of the paths may be, hold or lie in the place. */
  meets(paths: Paths, place: Expression): boolean {
    const path = pathOf(place);
    return path !== undefined && this.known.stores.reaches(paths, overlaps, path, this.func);
  }

  /** Whether the stores leave the place's indices as they are. */
  spares(stores: Paths, place: Place): boolean {
    return !indicesOf(place).some((index) => contains(index, (part) => this.meets(stores, part)));
  }

  isShared(place: Place): boolean {
    const root = rootOf(place);
    return !root || root.storage === 'global' || root === this.func.receiver;
  }

  private refillIn(node: Statement | undefined, place: Place): Assign | undefined {
    const store = node?.kind === 'evaluate' ? node.value : undefined;
    return store?.kind === 'assign' && sameValue(store.target, place) ? store : undefined;
  }

  private keepsIndices(place: Place, from: number, to: number): boolean {
    return this.spares(this.known.stores.in(this.block.slice(from, to).flatMap(expressionsOf)), place);
  }

  private uses(expressions: readonly Expression[], place: Place): boolean {
    return this.meets(this.known.uses().in(expressions), place);
  }

  /** The last statement to mention a variable, if that ends with the block. */
  private lastUseOf(variable: Variable): number | undefined {
    if (!this.lastUses) {
      const ending = new Set(this.block === this.func.body ? this.func.parameters : []);
      this.lastUses = new Map();
      for (const [n, node] of this.block.entries()) {
        for (const used of new Usage([node]).variables) if (ending.has(used)) this.lastUses.set(used, n);
        if (node.kind === 'declare') ending.add(node.variable);
      }
    }
    return this.lastUses.get(variable);
  }
}

function expressionsOf(node: Statement): Expression[] {
  const found: Expression[] = [];
  mapExpressions([node], (expression) => {
    found.push(expression);
    return expression;
  });
  return found;
}

function jumps(node: Statement): boolean {
  return hasJump([node], 'break') || hasJump([node], 'continue') || new Usage([node]).hasReturn;
}
