import * as b from '../../../ir/build.js';
import { isInert, keepsLength } from '../../../ir/inert.js';
import {
  allowedBy,
  hasRange,
  type Interval,
  isPoint,
  join,
  meet,
  operate,
  passes,
  point,
  rangeOfType,
  SAFE,
  within,
} from '../../../ir/intervals.js';
import type * as ir from '../../../ir/nodes.js';
import { inputsOf } from '../../../ir/places.js';
import { mapOperands, mapPlace } from '../../../ir/traverse.js';
import { isInteger, type Type } from '../../../ir/types.js';
import type { Storage } from '../../analysis/storage.js';
import { type Globals, includes } from '../../analysis/survey.js';
import type { Usage } from '../../analysis/usage.js';
import { about, factsOf, outcomeOf, type Ranged } from './comparisons.js';
import type { Environment, Fact } from './environment.js';
import { lowBits } from './low-bits.js';
import { estimate, type Keeper, type Summaries } from './summaries.js';

/** Each call must forget the globals that its callee assigns, so only a few are followed. */
const MOST_GLOBALS = 16;

export interface Test {
  readonly node: ir.Expression;
  readonly whenTrue: readonly Fact[];
  readonly whenFalse: readonly Fact[];
}

/** What the analysis of one function knows of the others, and where it leaves what it learns for them. */
export interface Surroundings {
  readonly known: Summaries;
  /** Without it, nothing is known of elements and of tuples' members. */
  readonly storage?: Storage | undefined;
  /** Whether a comparison with a known outcome, and a parameter with a known value, become that. */
  readonly decides: boolean;
  readonly assignedBy: ReadonlyMap<ir.Func, Globals>;
  learn(keeper: Keeper | undefined, range: Interval, type: Type): void;
  passed(parameter: ir.Variable, range: Interval): void;
}

/** Finds the ranges of expressions in their order of evaluation, and rewrites them with what that proves. */
export class ExpressionRanges {
  /** Told of each assignment to an integer variable. */
  onAssign: (variable: ir.Variable, range: Interval) => void = () => {};
  private readonly followed = new Set<ir.Variable>();
  /** Counts the events that make earlier facts stale. */
  private writes = 0;

  constructor(
    private readonly environment: Environment,
    private readonly around: Surroundings,
  ) {}

  readonly rewrite = (node: ir.Expression): ir.Expression => this.value(node).node;

  value(node: ir.Expression): Ranged {
    switch (node.kind) {
      case 'constant':
        return { node, range: estimate(node) };
      case 'read': {
        const range = this.environment.get(node.variable);
        const isFixed =
          this.around.decides && node.variable.storage === 'parameter' && isInteger(node.type) && isPoint(range);
        return { node: isFixed ? b.number(node.type, range.low) : node, range };
      }
      case 'field':
        return { node: mapPlace(node, this.rewrite), range: this.around.known.get(this.keeperOf(node), node.type) };
      case 'assign':
        return this.assign(node);
      case 'arithmetic':
        return isInteger(node.type) ? this.arithmetic(node) : this.opaque(node);
      case 'unary':
        return isInteger(node.type) ? this.negation(node) : this.opaque(node);
      case 'check':
        return this.check(node);
      case 'logical':
        return { node: this.test(node).node, range: rangeOfType(node.type) };
      case 'conditional':
        return this.conditional(node);
      case 'convert': {
        const { node: operand, range } = this.value(node.operand);
        const limits = rangeOfType(node.type);
        const keeps =
          isInteger(node.type) && (isInteger(operand.type) || operand.type.kind === 'bool') && within(range, limits);
        return { node: operand === node.operand ? node : { ...node, operand }, range: keeps ? range : limits };
      }
      case 'element':
        return { node: this.element(node), range: this.around.known.get(this.keeperOf(node), node.type) };
      case 'copy': {
        const { node: operand, range } = this.value(node.operand);
        return { node: { ...node, operand, range }, range };
      }
      case 'length': {
        const { node: operand, range } = this.value(node.operand);
        return { node: operand === node.operand ? node : { ...node, operand }, range };
      }
      case 'allocate':
        return this.allocate(node);
      case 'construct':
      case 'call':
      case 'sequence':
        return this.list(node);
      case 'intrinsic': {
        const result = this.opaque(node);
        if (node.callsHost) this.forget('all');
        return result;
      }
      default:
        return this.opaque(node);
    }
  }

  /** A condition, with what holds after each outcome. */
  test(node: ir.Expression): Test {
    if (node.kind === 'unary') {
      const inner = this.test(node.operand);
      return { node: b.not(inner.node), whenTrue: inner.whenFalse, whenFalse: inner.whenTrue };
    }
    if (node.kind === 'logical') return this.logical(node);
    if (node.kind !== 'compare' || !isInteger(node.left.type))
      return { node: this.rewrite(node), whenTrue: [], whenFalse: [] };
    const writes = this.writes;
    const left = this.value(node.left);
    const right = this.value(node.right);
    const compare =
      left.node === node.left && right.node === node.right ? node : { ...node, left: left.node, right: right.node };
    const outcome =
      this.around.decides && isInert(compare) ? outcomeOf(node.operator, left.range, right.range) : undefined;
    if (outcome !== undefined) return { node: b.bool(outcome), whenTrue: [], whenFalse: [] };
    const facts = (operator: ir.Comparator) =>
      writes === this.writes ? this.followable(factsOf(operator, left, right)) : [];
    return { node: compare, whenTrue: facts(node.operator), whenFalse: facts(b.OPPOSITES[node.operator]) };
  }

  /** Forgets what the calls in some code may change. */
  afterCalls({ callees, callsHost }: Usage): void {
    if (callsHost) this.forget('all');
    else for (const callee of callees) this.forget(this.around.assignedBy.get(callee));
  }

  private forget(assigned: Globals | undefined): void {
    for (const variable of this.followed) if (includes(assigned, variable)) this.environment.forget(variable);
    if (assigned === 'all' || assigned?.size !== 0) this.writes++;
  }

  /** Whether the environment may hold a range for the variable. */
  follows(variable: ir.Variable): boolean {
    if (!hasRange(variable.type)) return false;
    if (variable.storage !== 'global') return true;
    if (this.followed.size < MOST_GLOBALS) this.followed.add(variable);
    return this.followed.has(variable);
  }

  private followable(facts: Fact[]): Fact[] {
    return facts.filter(([variable]) => this.follows(variable));
  }

  private keeperOf(place: ir.Element | ir.Field): Keeper | undefined {
    return place.kind === 'element'
      ? this.partOf(place.array, 0, place.type)
      : this.partOf(place.object, place.index, place.type);
  }

  /** Texts come from the runtime, and smaller ints gain nothing from a range, so those are not followed in lists. */
  private partOf(whole: ir.Expression, index: number, { kind }: Type): Keeper | undefined {
    if (whole.type.kind === 'record') return whole.type.fields[index];
    if (kind !== 'i64' && kind !== 'list') return undefined;
    return this.around.storage?.partOf(whole, whole.type.kind === 'tuple' ? index : 0);
  }

  private opaque(node: ir.Expression): Ranged {
    return { node: mapOperands(node, this.rewrite), range: rangeOfType(node.type) };
  }

  private element(node: ir.Element): ir.Element {
    const array = this.value(node.array);
    const index = this.value(node.index);
    const checked = node.checked && !within(index.range, { low: 0, high: array.range.low - 1 });
    if (checked) this.environment.assume(this.followable(about(index.node, { low: 0, high: array.range.high - 1 })));
    return {
      kind: 'element',
      type: node.type,
      array: array.node,
      index: index.node,
      checked,
      range: index.range,
      at: node.at,
    };
  }

  private assign(node: ir.Assign): Ranged {
    const target = node.target.kind === 'element' ? this.element(node.target) : mapPlace(node.target, this.rewrite);
    const { node: value, range } = this.value(node.value);
    if (node.target.kind !== 'read') this.around.learn(this.keeperOf(node.target), range, node.type);
    if (target.kind === 'element') return { node: { ...node, target, value, range }, range };
    if (target.kind === 'read' && hasRange(target.type)) {
      const { variable } = target;
      if (variable.storage === 'global') this.around.learn(variable, range, node.type);
      if (this.follows(variable)) this.environment.set(variable, range);
      this.onAssign(variable, range);
      this.writes++;
    }
    return { node: target === node.target && value === node.value ? node : { ...node, target, value }, range };
  }

  private arithmetic(node: ir.Arithmetic): Ranged {
    const { operator, type } = node;
    const left = this.value(node.left);
    const right = this.value(node.right);
    const grows = (operator === 'add' || operator === 'multiply') && left.range.low >= 0 && right.range.low >= 0;
    const reach = ({ range, ceiling }: Ranged) => (grows && ceiling ? { low: range.low, high: ceiling } : range);
    const [a, z] = [reach(left), reach(right)];
    const unwrapped = operate(operator, a, z, type);
    const ceiling = grows && unwrapped ? (operator === 'add' ? a.high + z.high : a.high * z.high) : undefined;
    const result = unwrapped ?? rangeOfType(type);
    const exact =
      node.exact ||
      (unwrapped !== undefined && within(result, SAFE) && within(left.range, SAFE) && within(right.range, SAFE));
    // An engine divides by a literal much faster than by a variable that it cannot see is constant.
    const divides = operator === 'divide' || operator === 'remainder';
    const isKnown = divides && right.node.kind === 'read' && isPoint(right.range);
    const bounds = { left: left.range, right: right.range, result };
    const divisor = isKnown ? b.number(type, right.range.low) : right.node;
    const made: ir.Arithmetic = { kind: 'arithmetic', type, operator, left: left.node, right: divisor, exact, bounds };
    return { node: lowBits(made) ?? made, range: result, ceiling: unwrapped?.high === Infinity ? ceiling : undefined };
  }

  private negation(node: ir.Unary): Ranged {
    if (node.type.kind === 'i64')
      return this.arithmetic(b.arithmetic('subtract', b.number(node.type, 0), node.operand, 0));
    const { node: operand, range } = this.value(node.operand);
    return {
      node: { ...node, operand },
      range: operate('subtract', point(0), range, node.type) ?? rangeOfType(node.type),
    };
  }

  private check(node: ir.Check): Ranged {
    const operand = this.value(node.operand);
    if (passes(node, operand.range)) return operand;
    const allowed = allowedBy(node) ?? (operand.range.low === 0 ? { low: 1, high: Infinity } : operand.range);
    this.environment.assume(this.followable(about(operand.node, allowed)));
    return {
      node: { ...node, operand: operand.node, range: operand.range },
      range: meet(operand.range, allowed),
    };
  }

  private logical(node: ir.Logical): Test {
    const left = this.test(node.left);
    const isAnd = node.operator === '&&';
    const leading = isAnd ? left.whenTrue : left.whenFalse;
    const writes = this.writes;
    const right = this.perhaps(leading, () => this.test(node.right));
    const isNeutral = (part: ir.Expression) => this.around.decides && part.kind === 'constant' && part.value === isAnd;
    const both = [...(writes === this.writes ? leading : []), ...(isAnd ? right.whenTrue : right.whenFalse)];
    return {
      node: isNeutral(left.node)
        ? right.node
        : isNeutral(right.node)
          ? left.node
          : { ...node, left: left.node, right: right.node },
      whenTrue: isAnd ? both : [],
      whenFalse: isAnd ? [] : both,
    };
  }

  private conditional(node: ir.Conditional): Ranged {
    const test = this.test(node.condition);
    const writes = this.writes;
    const whenTrue = this.perhaps(test.whenTrue, () => this.value(node.whenTrue));
    const whenFalse = this.perhaps(writes === this.writes ? test.whenFalse : [], () => this.value(node.whenFalse));
    return {
      node: b.conditional(test.node, whenTrue.node, whenFalse.node),
      range: join(whenTrue.range, whenFalse.range),
    };
  }

  /** Analyses something that runs only where `facts` hold, and may not run at all. */
  private perhaps<T>(facts: readonly Fact[], analyse: () => T): T {
    const { environment } = this;
    const { reachable } = environment;
    const mark = environment.mark();
    environment.assume(facts);
    const result = analyse();
    environment.merge(mark, [new Map(), environment.changesSince(mark)]);
    environment.reachable = reachable;
    return result;
  }

  /** The fill runs any number of times, so it is analysed as if nothing were known of any global. */
  private allocate(node: ir.Allocate): Ranged {
    const prefix = node.prefix && this.rewrite(node.prefix);
    const length = this.value(node.length);
    const anything = rangeOfType(node.type);
    this.environment.assume(this.followable(about(length.node, anything)));
    if (node.fill.kind !== 'constant') for (const variable of this.followed) this.environment.forget(variable);
    const fill = node.fill.kind === 'constant' ? this.value(node.fill) : this.perhaps([], () => this.value(node.fill));
    this.around.learn(this.partOf(node, 0, node.fill.type), fill.range, node.fill.type);
    const range = keepsLength(node) ? meet(anything, length.range) : anything;
    return { node: { ...node, prefix, length: length.node, fill: fill.node }, range };
  }

  private list(node: ir.Construct | ir.Call | ir.Sequence): Ranged {
    const { around } = this;
    const ranges: Interval[] = [];
    const rewritten = mapOperands(node, (operand) => {
      const { node: result, range } = this.value(operand);
      ranges.push(range);
      return result;
    });
    const anything = rangeOfType(node.type);
    if (node.kind === 'sequence') return { node: rewritten, range: ranges.at(-1) ?? anything };
    if (node.kind === 'construct') {
      for (const [n, { type }] of (node.type.kind === 'record' ? node.type.fields : node.values).entries())
        around.learn(this.partOf(node, n, type), ranges[n] ?? rangeOfType(type), type);
      return { node: rewritten, range: estimate(node) };
    }
    const { func } = node;
    for (const [n, parameter] of inputsOf(func).entries()) {
      if (hasRange(parameter.type)) this.around.passed(parameter, ranges[n] ?? rangeOfType(parameter.type));
    }
    this.forget(this.around.assignedBy.get(func));
    return { node: rewritten, range: around.known.get(func, node.type) };
  }
}
