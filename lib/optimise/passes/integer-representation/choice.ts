import type { Aliases, Location } from '../../../analysis/aliases.js';
import type { Analyses } from '../../../analysis/index.js';
import { tripCount } from '../../../analysis/loops.js';
import type { Ranges } from '../../../analysis/ranges/found.js';
import { estimate } from '../../../analysis/ranges/summaries.js';
import { Usage } from '../../../analysis/usage.js';
import { INT32 } from '../../../ir/intervals.js';
import type { Assign, Declare, Expression, Func, Statement, Variable } from '../../../ir/nodes.js';
import { type Holder, holderOf, inputsOf, sameValue } from '../../../ir/places.js';
import { isRingOperation } from '../../../ir/terms.js';
import { mapStatements, walkBody } from '../../../ir/traverse.js';
import { isBigConstant, isLargeProduct, isUnbounded, termsOf } from './terms.js';

/** Multiplying by more than this again and again is meant to wrap. */
const SCRAMBLING_FACTOR = 2 ** 24;
/** A total of no more terms than this is likely to be as small as they are. */
const MOST_SMALL_TERMS = 64;

/** A value on its way into a variable or a result. */
interface Flow {
  readonly to: Variable | Func;
  readonly value: Expression;
}

/** A hot inner loop or a hot function without loops, with the variables that start afresh after a few rounds of it. */
interface Region {
  readonly func: Func;
  readonly statements: readonly Statement[];
  readonly flows: readonly Flow[];
  readonly brief: ReadonlySet<Holder>;
}

/** The variables, results and lists that are better held wide. It goes by what is likely. */
export class WideChoice {
  readonly holders = new Set<Holder>();
  /** By alias class. */
  readonly lists = new Set<Location>();
  private readonly ranges: Ranges;
  private readonly aliases: Aliases | undefined;

  constructor(private readonly analyses: Analyses) {
    this.ranges = analyses.ranges();
    this.aliases = analyses.isWhole ? analyses.aliases() : undefined;
    // A host expects the usual form in every variable and result that it can reach.
    if (analyses.isOpen) return;
    const hot = analyses.heat().functions();
    const regions = hot.flatMap((func) => this.regionsOf(func));
    // What is scrambled by a large factor surely uses all its bits, so whatever it flows into is wide too.
    for (const { to, value } of regions.flatMap(({ flows }) => flows))
      if (this.terms(value).some(this.scrambles)) this.holders.add(to);
    if (this.holders.size > 0) this.spread();
    if (this.aliases) this.chooseLists(this.aliases);
    const recursive = analyses.recursive();
    for (const region of regions) {
      // A recursive function's locals cannot have cells, and without one a wide variable gains nothing.
      for (const holder of [...this.growersIn(region), ...this.rivalsIn(region)])
        if ('storage' in holder && (holder.storage === 'global' || !recursive.has(region.func)))
          this.holders.add(holder);
    }
  }

  private regionsOf(func: Func): Region[] {
    const usage = this.analyses.usage(func);
    const region = (statements: readonly Statement[], fresh: readonly Declare[]) => ({
      func,
      statements,
      flows: flowsIn(func, statements),
      brief: new Set(fresh.map(({ variable }) => variable)),
    });
    const regions = usage.hasInt64 && usage.loopDepth === 0 ? [region(func.body, [])] : [];
    this.analyses.heat().mapInnerLoops(func, (loop, outer) => {
      let rounds = 1;
      const long = [...outer, loop].findLast((around) => {
        rounds *= tripCount(around, this.ranges);
        return rounds > MOST_SMALL_TERMS;
      });
      if (usage.hasInt64) regions.push(region([loop], (long ? new Usage(long.body) : usage).declared));
      return loop;
    });
    return regions;
  }

  /** The holders that are multiplied into themselves, and the running totals: those that nothing but their updates reads. */
  private growersIn({ statements, flows, brief }: Region): Holder[] {
    const mentions = (value: Expression, holder: Holder) => this.terms(value).some((term) => holderOf(term) === holder);
    const updates = flows.filter(({ to, value }) => isUnbounded(value, this.ranges) && mentions(value, to));
    const reads: (Holder | undefined)[] = [];
    if (updates.length > 0) walkBody(statements, (node) => reads.push(holderOf(node)));
    const grows = ({ to, value }: Flow) => {
      const products = this.terms(value).filter(this.isProduct);
      const isTotal =
        reads.filter((read) => read === to).length === updates.filter((update) => update.to === to).length;
      return products.some((product) => mentions(product, to)) || (isTotal && (!brief.has(to) || products.length > 0));
    };
    return updates.filter(grows).map(({ to }) => to);
  }

  /** The variables that get an element of a wide list, or a sum with one, and are compared with another: the best so far, say. */
  private rivalsIn({ statements, flows }: Region): Holder[] {
    const isFromList = (value: Expression): boolean =>
      isRingOperation(value)
        ? isFromList(value.left) || isFromList(value.right)
        : this.lists.has(this.listOf(value) as Location);
    const compared = new Set<Holder | undefined>();
    walkBody(this.lists.size > 0 ? statements : [], (node) => {
      const sides = node.kind === 'compare' ? [node.left, node.right] : [];
      if (sides.some(isFromList)) for (const side of sides) compared.add(holderOf(side));
    });
    return flows.filter(({ to, value }) => compared.has(to) && isFromList(value)).map(({ to }) => to);
  }

  /** Follows wide values into variables and results, and into parameters that every call gives one. */
  private spread(): void {
    const { analyses, holders } = this;
    const isFromWide = (value: Expression) => this.terms(value).some(this.isWide);
    const functions = analyses.functions.filter((func) => analyses.isTuned(func));
    const flows = functions.flatMap((func) => flowsIn(func, func.body));
    const given = new Map<Variable, Expression[]>();
    for (const { call } of analyses.functions.flatMap((func) => analyses.usage(func).calls)) {
      for (const [n, input] of inputsOf(call.func).entries()) {
        const value = call.operands[n];
        if (value?.type.kind === 'i64' && given.get(input)?.push(value) === undefined) given.set(input, [value]);
      }
    }
    for (let known = 0; known < holders.size; ) {
      known = holders.size;
      for (const { to, value } of flows) if (isFromWide(value)) holders.add(to);
      for (const [input, values] of given) if (values.every(isFromWide)) holders.add(input);
    }
  }

  /** In any other list each huge element is an object, and the first beyond 32 bits has the whole list made anew. */
  private chooseLists(aliases: Aliases): void {
    const [large, barred, totals] = [new Set<Location>(), new Set<Location>(), new Set<Location>()];
    /** For each list that hot code uses, how often it reads an element other than to add to it. */
    const looks = new Map<Location, number>();
    this.analyses.heat().walk((node, isHot) => {
      const parts = node.kind === 'allocate' ? [node.fill] : node.kind === 'construct' ? node.values : [];
      if (node.type.kind === 'list' && parts.some(isBigConstant)) large.add(aliases.of(node).leader);
      // A typed array is filled with a constant.
      if (node.kind === 'allocate' && node.fill.kind !== 'constant') barred.add(aliases.of(node).leader);
      const list = this.listOf(node.kind === 'assign' ? node.target : node);
      if (!list) return;
      if (node.kind === 'assign' && this.storesLarge(node, list)) large.add(list);
      const adds = node.kind === 'assign' && this.addsUp(node);
      if (isHot && adds) totals.add(list);
      if (isHot) looks.set(list, (looks.get(list) ?? 0) + (adds ? -1 : Number(node.kind === 'element')));
    });
    for (const [list, count] of looks)
      if (!barred.has(list) && (large.has(list) || (totals.has(list) && count === 0))) this.lists.add(list);
  }

  /** A constant beyond 32 bits, a scrambled value, a remainder by such a constant, or a product or running sum of the list's elements. */
  private storesLarge({ target, value }: Assign, list: Location): boolean {
    const { low, high } = this.ranges.of(value);
    if (low > INT32.high || high < INT32.low) return true;
    if (value.kind === 'arithmetic' && value.operator === 'remainder')
      return estimate(value.right).low > INT32.high + 1n;
    const [terms, isOwn] = [this.terms(value), (term: Expression) => this.listOf(term) === list];
    const isOwnProduct = (term: Expression) => this.isProduct(term) && this.terms(term).some(isOwn);
    if (terms.some((term) => this.isWide(term) || isOwnProduct(term))) return true;
    const isSum = terms.length > 1 && terms.every((term) => term.kind === 'element' || isAddition(term));
    const neighbours = terms.filter((term) => isOwn(term) && !sameValue(term, target));
    return isSum && neighbours.length > 0 && [target, ...neighbours].some(hasOffset);
  }

  /** `a[i] += x`, without a bound. Such a total loses nothing by being wide as long as nothing else looks at it. */
  private addsUp({ target, value }: Assign): boolean {
    const isSum = isUnbounded(value, this.ranges) && isAddition(value);
    return isSum && sameValue(value.left, target) && value.right.kind !== 'constant';
  }

  /** The alias class of the list, if the node is an element of a list of 64-bit ints. */
  private listOf(node: Expression): Location | undefined {
    return node.kind === 'element' && node.type.kind === 'i64' ? this.aliases?.of(node.array).leader : undefined;
  }

  private readonly isWide = (node: Expression) => this.holders.has(holderOf(node) as Holder);
  private readonly terms = (node: Expression) => termsOf(node, this.ranges);
  private readonly isProduct = (node: Expression) => isLargeProduct(node, this.ranges);
  private readonly scrambles = (node: Expression) =>
    node.kind === 'arithmetic' &&
    this.isProduct(node) &&
    [node.left, node.right].some(
      (factor) => factor.kind === 'constant' && Math.abs(Number(factor.value)) > SCRAMBLING_FACTOR,
    );
}

/** The 64-bit assignments, declarations and returns in some of a function's statements. */
function flowsIn(func: Func, statements: readonly Statement[]): Flow[] {
  const { assignments, declared } = new Usage(statements);
  const flows: Flow[] = assignments.flatMap(({ target, value }) =>
    target.kind === 'read' ? { to: target.variable, value } : [],
  );
  for (const { variable, value } of declared) flows.push({ to: variable, value });
  mapStatements(statements, (node) => {
    if (node.kind === 'return' && node.value) flows.push({ to: func, value: node.value });
    return node;
  });
  return flows.filter(({ value }) => value.type.kind === 'i64');
}

function hasOffset(node: Expression): boolean {
  return node.kind === 'element' && (node.index.kind === 'arithmetic' || hasOffset(node.array));
}

function isAddition(node: Expression): boolean {
  return node.kind === 'arithmetic' && node.operator === 'add';
}
