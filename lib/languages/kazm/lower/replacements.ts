import { callsHost } from '../../../ir/host.js';
import type * as ir from '../../../ir/nodes.js';
import { rootOf } from '../../../ir/places.js';
import { contains } from '../../../ir/traverse.js';
import { isAggregate } from '../../../ir/types.js';
import type { Survey } from '../../../optimise/analysis/survey.js';

/** A function's reach beyond its own variables. */
type Reach = 'global' | 'receiver';

interface Caller {
  readonly func: ir.Func;
  /** Where the receiver that it passes lies. */
  readonly passes: Reach | undefined;
}

/** How a function reaches the variable, unless it is the function's own. Any global may contain the receiver. */
export function reachOf(variable: ir.Variable | undefined, func: ir.Func): Reach | undefined {
  if (variable?.storage === 'global') return 'global';
  return variable && variable === func.receiver ? 'receiver' : undefined;
}

/** Which code may replace an aggregate, by assigning or resizing it, so that a reference taken earlier goes stale. */
export class Replacements {
  private readonly replacers = { global: new Set<ir.Func>(), receiver: new Set<ir.Func>() };

  constructor(survey: Survey) {
    const { functions } = survey.program;
    const callers = new Map<ir.Func, Caller[]>(functions.map((func) => [func, []]));
    const pending: [ir.Func, Reach][] = [];
    const mark = (func: ir.Func, reach: Reach | undefined) => {
      if (!reach || this.replacers[reach].has(func)) return;
      this.replacers[reach].add(func);
      pending.push([func, reach]);
    };
    for (const func of functions) {
      const { calls, assignments, callsHost } = survey.usage(func);
      if (callsHost) mark(func, 'global');
      for (const { call } of calls) callers.get(call.func)?.push({ func, passes: reachOf(receiverRoot(call), func) });
      for (const assignment of assignments) mark(func, reachOf(assignedRoot(assignment), func));
    }
    for (const [callee, reach] of pending) {
      for (const { func, passes } of callers.get(callee) ?? []) mark(func, reach === 'global' ? reach : passes);
    }
  }

  /** Whether a call of the function may replace an aggregate in a global. */
  inGlobals(func: ir.Func): boolean {
    return this.replacers.global.has(func);
  }

  /** Whether evaluating `code`, which stands in `func`, may replace the variable or an aggregate in it. */
  mayReplace(code: ir.Expression, variable: ir.Variable, func: ir.Func): boolean {
    const reach = reachOf(variable, func);
    const overlaps = (other: ir.Variable | undefined) => {
      const otherReach = reachOf(other, func);
      return other === variable || Boolean(reach && otherReach && reach !== otherReach);
    };
    return contains(code, (node) => {
      if (reach && callsHost(node)) return true;
      if (node.kind !== 'call') return overlaps(assignedRoot(node));
      if (reach && this.inGlobals(node.func)) return true;
      return this.replacers.receiver.has(node.func) && overlaps(receiverRoot(node));
    });
  }
}

function assignedRoot(node: ir.Expression): ir.Variable | undefined {
  return node.kind === 'assign' && isAggregate(node.type) ? rootOf(node.target) : undefined;
}

function receiverRoot({ func, operands: [first] }: ir.Call): ir.Variable | undefined {
  return func.receiver && first ? rootOf(first) : undefined;
}
