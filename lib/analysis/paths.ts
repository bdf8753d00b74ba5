// Places without their indices, and sets of them.
import type { Expression, Variable } from '../ir/nodes.js';
import { lastOf } from '../ir/places.js';

export interface Path {
  readonly root: Variable;
  /** `2.` for a field and `[` for any element. In a set, a last `*` stands for every part below. */
  readonly steps: string;
}

export const ELEMENT = '[';
export const BELOW = '*';

/** Beyond these a set gets coarser, which keeps the analysis linear. */
const MOST_STEPS = 16;
const MOST_GLOBALS = 48;

export function pathOf(node: Expression, more = ''): Path | undefined {
  if (node.kind === 'read') return { root: node.variable, steps: more };
  if (node.kind === 'sequence') return pathOf(lastOf(node), more);
  if (node.kind === 'field') return pathOf(node.object, `${node.index}.${more}`);
  return node.kind === 'element' ? pathOf(node.array, ELEMENT + more) : undefined;
}

/** A path that goes on from another. */
export function extend({ root, steps }: Path, more: string): Path {
  return { root, steps: steps.endsWith(BELOW) ? steps : steps + more };
}

/** How a place that is accessed lies to one that is asked about, both given by their steps from one variable. */
export type Relation = (accessed: string, asked: string) => boolean;

const mayStartWith = (steps: string, start: string) =>
  steps.startsWith(start.endsWith(BELOW) ? start.slice(0, -1) : start) ||
  (steps.endsWith(BELOW) && start.startsWith(steps.slice(0, -1)));

/** A store there changes the value that the asked place holds. */
export const isInside: Relation = (accessed, asked) =>
  (accessed !== asked || asked.endsWith(BELOW)) && mayStartWith(accessed, asked);

/** A store there gives the asked place another value, and leaves the old one as it is. */
export const isAround: Relation = (accessed, asked) => accessed !== asked + BELOW && mayStartWith(asked, accessed);

export const overlaps: Relation = (accessed, asked) => isInside(accessed, asked) || isAround(accessed, asked);

export class Paths {
  /** Whether it holds every part of every global. */
  everyGlobal = false;
  /** Grows with the set. */
  version = 0;
  private readonly globals = new Map<Variable, string[]>();
  private readonly own = new Map<Variable, string[]>();

  stepsFrom(root: Variable): readonly string[] {
    if (root.storage !== 'global') return this.own.get(root) ?? [];
    return this.everyGlobal ? ['', BELOW] : (this.globals.get(root) ?? []);
  }

  /** Whether it holds the variable itself, and not only parts of its value. */
  assigns(variable: Variable): boolean {
    return this.stepsFrom(variable).includes('');
  }

  get hasGlobals(): boolean {
    return this.everyGlobal || this.globals.size > 0;
  }

  add(path: Path | undefined): void {
    if (!path) return;
    const { root, steps } = path;
    const known = this.stepsFrom(root);
    if (known.includes(steps) || (steps !== '' && known.includes(BELOW))) return;
    const all = [...known, steps];
    const roots = root.storage === 'global' ? this.globals : this.own;
    roots.set(root, all.length > MOST_STEPS ? [...all.filter((other) => other === ''), BELOW] : all);
    this.version++;
    if (this.globals.size > MOST_GLOBALS) this.addEveryGlobal();
  }

  addEveryGlobal(): void {
    if (!this.everyGlobal) this.version++;
    this.everyGlobal = true;
    this.globals.clear();
  }

  /** Adds those of another set that start at a global, each with some more steps. */
  addGlobalsOf(other: Paths, more = ''): void {
    if (other.everyGlobal) this.addEveryGlobal();
    else for (const path of other.globalPaths()) this.add(extend(path, more));
  }

  /** None where it holds them all. */
  globalPaths(): Path[] {
    return [...this.globals].flatMap(([root, all]) => all.map((steps) => ({ root, steps })));
  }

  has(relation: Relation, { root, steps }: Path): boolean {
    return this.stepsFrom(root).some((accessed) => relation(accessed, steps));
  }
}
