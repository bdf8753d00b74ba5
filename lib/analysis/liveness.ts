// Liveness: whether the value that a place holds may still be read.
import type { Expression, Func, Loop, Place, Statement } from '../ir/nodes.js';
import { indicesOf, isRead, rootOf, sameValue } from '../ir/places.js';
import { contains, mapBodies } from '../ir/traverse.js';
import type { Effects, Uses } from './effects.js';
import type { Analyses } from './index.js';
import { ELEMENT, type Path, pathOf } from './paths.js';
import { Usage } from './usage.js';

/** How many statements a search passes before it takes the value for live. */
const LONGEST_SEARCH = 400;

/** Where a statement stands. */
export interface Point {
  readonly block: readonly Statement[];
  readonly index: number;
  /** That of the statement around the block. */
  readonly outer: Point | undefined;
}

/** Rewrites every statement, and tells where it stands. Inner and later statements come first. */
export function mapPoints(
  block: readonly Statement[],
  rewrite: (node: Statement, point: Point) => Statement,
  outer?: Point,
): readonly Statement[] {
  let changed: Statement[] | undefined;
  for (let index = block.length - 1; index >= 0; index--) {
    const [node, point] = [block[index] as Statement, { block, index, outer }];
    const result = rewrite(
      'value' in node ? node : mapBodies(node, (inner) => mapPoints(inner, rewrite, point)),
      point,
    );
    if (result === node) continue;
    changed ??= [...block];
    changed[index] = result;
  }
  return changed ?? block;
}

/** Whether code outside this call of the function can name the place. */
export function isShared(place: Expression, func: Func): boolean {
  const root = rootOf(place);
  return !root || root.storage === 'global' || root === func.receiver;
}

export class Liveness {
  readonly effects: Effects;
  readonly uses: Uses;

  constructor(readonly analyses: Analyses) {
    this.effects = analyses.effects();
    this.uses = analyses.uses();
  }

  isLiveAfter(place: Place, point: Point, func: Func): boolean {
    // A host sees the globals and its objects even after an error.
    if (isShared(place, func) && this.analyses.isOpen) return true;
    const path = pathOf(place);
    return !path || new Search(place, path, func, this).after(point);
  }
}

/** What some statements do with the value first, on any path through them. */
type Outcome = 'reads' | 'kills' | 'passes';

/** Follows the code forwards from one point, until each path has read the value, overwritten it or left its scope. */
class Search {
  private left = LONGEST_SEARCH;
  /** After a `break` or `continue`, no store is sure to be reached until the loop is left. */
  private mayHaveJumped = false;
  /** Whether the place, as it is written, still names the same element. */
  private keepsIndices = true;
  private readonly isShared: boolean;
  private readonly outlivesCall: boolean;

  constructor(
    private readonly place: Place,
    private readonly path: Path,
    private readonly func: Func,
    private readonly known: Liveness,
  ) {
    this.isShared = isShared(place, func);
    this.outlivesCall = this.isShared && func !== known.analyses.program.start;
  }

  after(start: Point): boolean {
    if (start.block[start.index]?.kind === 'return') return this.outlivesCall;
    this.pass(start.block[start.index]);
    for (let point: Point | undefined = start; point; point = point.outer) {
      const { block, index } = point;
      const outcome = this.block(block, index + 1);
      if (outcome !== 'passes') return outcome === 'reads';
      if (block.findLast((node) => node.kind === 'declare' && node.variable === this.path.root)) return false;
      const around = point.outer?.block[point.outer.index];
      if (around?.kind !== 'loop') continue;
      // The next round may read it, or what follows the loop.
      this.mayHaveJumped = false;
      this.keepsIndices &&= !this.path.steps.includes(ELEMENT);
      if (this.statement(around) === 'reads') return true;
    }
    return this.outlivesCall;
  }

  private block(nodes: readonly Statement[], from = 0): Outcome {
    for (let n = from; n < nodes.length; n++) {
      const outcome = --this.left < 0 ? 'reads' : this.statement(nodes[n] as Statement);
      if (outcome === 'reads' || (outcome === 'kills' && !this.mayHaveJumped)) return outcome;
    }
    return 'passes';
  }

  private statement(node: Statement): Outcome {
    switch (node.kind) {
      case 'declare':
        this.pass(node);
        return this.reads(node.value) ? 'reads' : node.variable === this.path.root ? 'kills' : 'passes';
      case 'evaluate': {
        const { value } = node;
        if (value.kind === 'assign' && this.keepsIndices && sameValue(value.target, this.place))
          return this.reads(value.value, ...indicesOf(value.target)) ? 'reads' : 'kills';
        this.pass(node);
        return this.reads(value) ? 'reads' : 'passes';
      }
      case 'return':
        return this.outlivesCall || this.reads(node.value) ? 'reads' : 'kills';
      case 'if': {
        this.pass(node);
        if (node.arms.some(({ condition }) => this.reads(condition))) return 'reads';
        const outcomes = [...node.arms.map(({ body }) => this.block(body)), this.block(node.otherwise)];
        return outcomes.includes('reads') ? 'reads' : outcomes.includes('passes') ? 'passes' : 'kills';
      }
      case 'loop': {
        this.pass(node);
        const { mayHaveJumped } = this;
        this.mayHaveJumped = false;
        const reads = this.reads(node.before) || this.round(node) === 'reads';
        this.mayHaveJumped = mayHaveJumped;
        return reads ? 'reads' : 'passes';
      }
      case 'block':
        return this.block(node.body);
      default:
        this.mayHaveJumped = true;
        return 'passes';
    }
  }

  private round({ body, after, step }: Loop): Outcome {
    return this.reads(after, step) ? 'reads' : this.block(body);
  }

  private pass(node: Statement | undefined): void {
    if (!node || !this.keepsIndices || !this.path.steps.includes(ELEMENT)) return;
    const { effects } = this.known;
    this.keepsIndices = effects.sparesIndices(effects.during(new Usage([node])), this.place, this.func);
  }

  private reads(...parts: (Expression | undefined)[]): boolean {
    const { root } = this.path;
    const isRoot = (node: Expression) => isRead(node.kind === 'assign' ? node.target : node, root);
    const found = parts.flatMap((part) => (part && (this.isShared || contains(part, isRoot)) ? part : []));
    const { uses } = this.known;
    return found.length > 0 && uses.touches(uses.in(found), this.place, this.func);
  }
}
