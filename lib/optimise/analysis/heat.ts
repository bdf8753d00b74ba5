import { hasLoop } from '../../ir/control.js';
import type { Expression, Func, Loop, Statement } from '../../ir/nodes.js';
import { sameValue } from '../../ir/places.js';
import { contains, mapBodies, mapList, mapOperands, mapParts, type Rewrite, walk } from '../../ir/traverse.js';
import type { Survey } from './survey.js';

/** Code that runs fewer times than this takes no time worth saving. */
const FEWEST_HOT_RUNS = 10_000;
const BITS = 64;

/**
 * Estimates how often each loop and function runs, from the ranges of the counters. The passes that make code faster but
 * harder to read keep to what may be hot, so a small program comes out as it was written.
 */
export class Heat {
  private readonly runs = new Map<Func, number>();
  /** By their places in the source, which outlast the rewriting of their nodes. */
  private readonly hotLoops = new Set<number>();
  private readonly busy = new Set<Func>();
  private readonly tuned: ReadonlySet<Func>;

  constructor(
    survey: Survey,
    private readonly hotRuns = FEWEST_HOT_RUNS,
  ) {
    this.tuned = survey.tuned();
    const { setup, start } = survey.program;
    for (const { functions, recursive } of survey.components().toReversed()) {
      for (const func of functions) {
        const isEntry = func === setup || func === start;
        if (isEntry || recursive || survey.isOpen) this.runs.set(func, isEntry ? 1 : Infinity);
        if (this.isHot(func)) this.busy.add(func);
        if (this.tuned.has(func)) this.visit(func, func.body, this.runs.get(func) ?? 0);
        else for (const callee of survey.usage(func).callees) this.runs.set(callee, Infinity);
      }
    }
  }

  /** The functions that are hot or have a hot loop. */
  get functions(): ReadonlySet<Func> {
    return this.busy;
  }

  isHot(code: Func | Loop): boolean {
    if ('kind' in code) return this.hotLoops.has(code.at);
    return this.tuned.has(code) && (this.runs.get(code) ?? 0) >= this.hotRuns;
  }

  /** Rewrites every expression of the function, inner ones first, and tells of each whether it is hot. */
  mapDeep(func: Func, rewrite: (node: Expression, isHot: boolean) => Expression): readonly Statement[] {
    const body = (nodes: readonly Statement[], outer: boolean): readonly Statement[] =>
      mapList(nodes, (node) => {
        const isHot = outer || (node.kind === 'loop' && this.isHot(node));
        const deep: Rewrite = (part) => rewrite(mapOperands(part, deep), isHot);
        return mapParts(node, deep, (inner) => body(inner, isHot));
      });
    return body(func.body, this.isHot(func));
  }

  /** The arrays and lists whose elements hot code reads or assigns. */
  indexed(): Expression[] {
    const arrays: Expression[] = [];
    for (const func of this.busy) {
      this.mapDeep(func, (node, isHot) => {
        const place = node.kind === 'assign' ? node.target : node;
        if (isHot && place.kind === 'element') arrays.push(place.array);
        return node;
      });
    }
    return arrays;
  }

  /** Rewrites the function's hot loops that have none inside, and tells of each which loops it is in, outermost first. */
  mapInnerLoops(func: Func, rewrite: (loop: Loop, outer: readonly Loop[]) => Statement): readonly Statement[] {
    const body = (nodes: readonly Statement[], outer: readonly Loop[]): readonly Statement[] =>
      mapList(nodes, (node) => {
        if (node.kind === 'loop' && !hasLoop(node.body)) return this.isHot(node) ? rewrite(node, outer) : node;
        return mapBodies(node, (inner) => body(inner, node.kind === 'loop' ? [...outer, node] : outer));
      });
    return body(func.body, []);
  }

  private visit(func: Func, body: readonly Statement[], outerRuns: number): void {
    for (const node of body) {
      const runs = node.kind === 'loop' && outerRuns > 0 ? outerRuns * roundsOf(node) : outerRuns;
      if (node.kind === 'loop' && runs >= this.hotRuns) {
        this.hotLoops.add(node.at);
        this.busy.add(func);
      }
      mapParts(
        node,
        (expression) => {
          walk(expression, (part) => {
            if (part.kind === 'call') this.runs.set(part.func, (this.runs.get(part.func) ?? 0) + runs);
          });
          return expression;
        },
        (inner) => {
          this.visit(func, inner, runs);
          return inner;
        },
      );
    }
  }
}

/** As many as there are values of the counter where it is stepped, or bits in it where it is divided. */
export function roundsOf({ before, body, step }: Loop): number {
  const last = body.at(-1);
  const update = step ?? (last?.kind === 'evaluate' ? last.value : undefined);
  if (!before || update?.kind !== 'assign' || update.value.kind !== 'arithmetic') return Infinity;
  const isCounter = (node: Expression) => node.kind === 'read' && sameValue(node, update.target);
  const { operator, left, right, bounds } = update.value;
  const halves = operator === 'divide' && right.kind === 'constant' && Number(right.value) > 1;
  if (halves && isCounter(left) && contains(before, isCounter)) return BITS;
  const counts = (operator === 'add' || operator === 'subtract') && isCounter(left) && contains(before, isCounter);
  return counts && bounds ? bounds.left.high - bounds.left.low + 1 : Infinity;
}
