import * as b from '../../ir/build.js';
import { keepsLength, mayWrite } from '../../ir/inert.js';
import {
  allowedBy,
  hasRange,
  INT64,
  type Interval,
  join,
  magnitude,
  max,
  meet,
  min,
  operate,
  point,
  rangeOfType,
  within,
} from '../../ir/intervals.js';
import type * as ir from '../../ir/nodes.js';
import { inputsOf } from '../../ir/places.js';
import { mapOperands } from '../../ir/traverse.js';
import { isInteger, listOf, type Type } from '../../ir/types.js';
import type { Effects } from '../effects.js';
import { Usage } from '../usage.js';
import { factsAbout, satisfying } from './comparisons.js';
import type { Environment, Fact } from './environment.js';
import type { Ranges } from './found.js';
import { estimate, type Keeper } from './summaries.js';

/** Each call must forget the globals that its callee assigns, so only a few are followed. */
const MOST_GLOBALS = 16;

/** What holds after each outcome of a condition. */
export interface Test {
  readonly whenTrue: readonly Fact[];
  readonly whenFalse: readonly Fact[];
}

const NO_FACTS: Test = { whenTrue: [], whenFalse: [] };

/** What the analysis of one function knows of the others, and where it leaves what it learns. */
export interface Surroundings {
  readonly ranges: Ranges;
  readonly effects: Effects;
  learn(keeper: Keeper | undefined, range: Interval, type: Type): void;
  passed(parameter: ir.Variable, range: Interval): void;
}

/** Finds the ranges of expressions, in their order of evaluation. */
export class ExpressionRanges {
  /** Told of each assignment to a variable that has a range. */
  onAssign: (variable: ir.Variable, range: Interval) => void = () => {};
  private readonly followed = new Set<ir.Variable>();
  /** Counts the events that make earlier facts stale. */
  private writes = 0;

  constructor(
    private readonly environment: Environment,
    private readonly around: Surroundings,
  ) {}

  value(node: ir.Expression): Interval {
    if (node.kind === 'constant') return estimate(node);
    const range = this.find(node);
    if (hasRange(node.type)) this.around.ranges.add(node, range);
    return range;
  }

  test(node: ir.Expression): Test {
    if (node.kind === 'unary') {
      const { whenTrue, whenFalse } = this.test(node.operand);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (node.kind === 'logical') return this.logical(node);
    if (node.kind !== 'compare' || !isInteger(node.left.type)) {
      this.value(node);
      return NO_FACTS;
    }
    const { writes } = this;
    const left = this.value(node.left);
    const right = this.value(node.right);
    if (writes !== this.writes) return NO_FACTS;
    const facts = (operator: ir.Comparator) => [
      ...this.facts(node.left, left, satisfying(operator, left, right)),
      ...this.facts(node.right, right, satisfying(b.MIRRORED[operator], right, left)),
    ];
    return { whenTrue: facts(node.operator), whenFalse: facts(b.OPPOSITES[node.operator]) };
  }

  /** Forgets what the calls in some code may change. */
  afterCalls({ callees, callsHost }: Usage): void {
    if (callsHost) this.forget();
    else for (const callee of callees) this.forget(callee);
  }

  /** Whether the environment may hold a range for the variable. */
  follows(variable: ir.Variable): boolean {
    if (!hasRange(variable.type)) return false;
    if (variable.storage !== 'global') return true;
    if (this.followed.size < MOST_GLOBALS) this.followed.add(variable);
    return this.followed.has(variable);
  }

  private find(node: ir.Expression): Interval {
    const anything = rangeOfType(node.type);
    switch (node.kind) {
      case 'read':
        return hasRange(node.type) ? this.environment.get(node.variable) : anything;
      case 'field':
      case 'element':
        return this.around.ranges.summaries.get(this.place(node), node.type);
      case 'assign':
        return this.assign(node);
      case 'arithmetic': {
        const left = this.value(node.left);
        const right = this.value(node.right);
        return (isInteger(node.type) && operate(node.operator, left, right, node.type)) || anything;
      }
      case 'unary': {
        const operand = this.value(node.operand);
        return (isInteger(node.type) && operate('subtract', point(0n), operand, node.type)) || anything;
      }
      case 'convert': {
        const operand = this.value(node.operand);
        const isWhole = isInteger(node.operand.type) || node.operand.type.kind === 'bool';
        return isWhole && within(operand, anything) ? operand : anything;
      }
      case 'check': {
        const operand = this.value(node.operand);
        const allowed = allowedBy(node) ?? satisfying('!=', operand, point(0n));
        this.environment.assume(this.facts(node.operand, operand, allowed));
        return meet(operand, allowed);
      }
      case 'copy':
      case 'length':
        return this.value(node.operand);
      case 'logical':
        this.logical(node);
        return anything;
      case 'conditional':
        return this.conditional(node);
      case 'allocate':
        return this.allocate(node);
      default:
        return this.fromOperands(node);
    }
  }

  /** What follows once the node, whose range was `range`, is known to be within `allowed`. */
  private facts(node: ir.Expression, range: Interval, allowed: Interval): Fact[] {
    if (within(range, allowed)) return [];
    return factsAbout(node, meet(range, allowed)).filter(([variable]) => this.follows(variable));
  }

  /** A host may call any function. */
  private forget(callee?: ir.Func): void {
    const stores = callee && this.around.effects.of(callee);
    for (const variable of this.followed) if (!stores || stores.assigns(variable)) this.environment.forget(variable);
    if (!stores || stores.hasGlobals) this.writes++;
  }

  /** Evaluates the parts of a place, and gives what keeps its value. */
  private place(node: ir.Element | ir.Field): Keeper | undefined {
    if (node.kind === 'field') {
      this.value(node.object);
      return this.partOf(node.object, node.index, node.type);
    }
    const length = this.value(node.array);
    const index = this.value(node.index);
    if (node.checked) this.environment.assume(this.facts(node.index, index, { low: 0n, high: length.high - 1n }));
    return this.partOf(node.array, 0, node.type);
  }

  /** Texts come from the runtime, and smaller ints gain nothing from a range, so those are not followed in lists. */
  private partOf(whole: ir.Expression, index: number, { kind }: Type): Keeper | undefined {
    if (whole.type.kind === 'record') return whole.type.fields[index];
    return kind === 'i64' || kind === 'list' ? this.around.ranges.aliases?.partOf(whole, index).leader : undefined;
  }

  private assign({ target, value, type }: ir.Assign): Interval {
    const keeper =
      target.kind !== 'read' ? this.place(target) : target.variable.storage === 'global' ? target.variable : undefined;
    const range = this.value(value);
    this.around.learn(keeper, range, type);
    if (target.kind === 'read' && hasRange(type)) {
      if (this.follows(target.variable)) this.environment.set(target.variable, range);
      this.onAssign(target.variable, range);
      this.writes++;
    }
    return range;
  }

  private logical(node: ir.Logical): Test {
    const left = this.test(node.left);
    const isAnd = node.operator === '&&';
    const leading = isAnd ? left.whenTrue : left.whenFalse;
    const { writes } = this;
    const right = this.perhaps(leading, () => this.test(node.right));
    const both = [...(writes === this.writes ? leading : []), ...(isAnd ? right.whenTrue : right.whenFalse)];
    return { whenTrue: isAnd ? both : [], whenFalse: isAnd ? [] : both };
  }

  private conditional(node: ir.Conditional): Interval {
    const test = this.test(node.condition);
    const { writes } = this;
    const whenTrue = this.perhaps(test.whenTrue, () => this.value(node.whenTrue));
    return join(
      whenTrue,
      this.perhaps(writes === this.writes ? test.whenFalse : [], () => this.value(node.whenFalse)),
    );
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

  /** The fill runs any number of times, so it is analysed as if nothing were known of any variable that it may assign. */
  private allocate(node: ir.Allocate): Interval {
    const { prefix, fill } = node;
    if (prefix) this.value(prefix);
    const [length, anything] = [this.value(node.length), rangeOfType(listOf(fill.type))];
    this.environment.assume(this.facts(node.length, length, anything));
    if (mayWrite(fill)) this.forget();
    for (const variable of mayWrite(fill) ? new Usage([b.evaluate(fill, 0)]).assigned : [])
      this.environment.forget(variable);
    const filled = fill.kind === 'constant' ? estimate(fill) : this.perhaps([], () => this.value(fill));
    this.around.learn(this.partOf(node, 0, fill.type), filled, fill.type);
    return keepsLength(node) ? meet(anything, length) : anything;
  }

  private fromOperands(node: ir.Expression): Interval {
    const { around } = this;
    const operands: Interval[] = [];
    mapOperands(node, (operand) => {
      operands.push(this.value(operand));
      return operand;
    });
    const anything = rangeOfType(node.type);
    switch (node.kind) {
      case 'sequence':
        return operands.at(-1) ?? anything;
      case 'construct':
        for (const [n, { type }] of (node.type.kind === 'record' ? node.type.fields : node.values).entries())
          around.learn(this.partOf(node, n, type), operands[n] ?? rangeOfType(type), type);
        return estimate(node);
      case 'call':
        for (const [n, input] of inputsOf(node.func).entries())
          if (hasRange(input.type)) around.passed(input, operands[n] ?? rangeOfType(input.type));
        this.forget(node.func);
        return around.ranges.summaries.get(node.func, node.type);
      case 'intrinsic':
        if (node.callsHost) this.forget();
        return this.intrinsic(node, operands) ?? anything;
      default:
        return anything;
    }
  }

  private intrinsic(
    { name, operands: [list], type }: ir.Intrinsic,
    [first, second, third]: Interval[],
  ): Interval | undefined {
    if (!first || !list) return undefined;
    if (name === 'packed' || name === 'widened' || name === 'auditRange') return first;
    if (name === 'labs') return first.low > INT64.low ? { low: 0n, high: magnitude(first) } : undefined;
    if (name === 'peek') return this.around.ranges.summaries.get(this.partOf(list, 0, type), type);
    if (name === 'choose') return second && third && join(second, third);
    const pick = name === 'least' ? min : name === 'greatest' ? max : undefined;
    return pick && second && { low: pick(first.low, second.low), high: pick(first.high, second.high) };
  }
}
