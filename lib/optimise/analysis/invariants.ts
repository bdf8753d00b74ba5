import * as b from '../../ir/build.js';
import type { Expression, Func, Variable } from '../../ir/nodes.js';
import { mapOperands, mapStatements } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';
import { includes, type Survey } from './survey.js';
import type { Usage } from './usage.js';

/** What a loop's calls may do. */
export interface Callees {
  mayAssign(func: Func, global: Variable): boolean;
  /** Whether it may put another array anywhere. */
  mayReplace(func: Func): boolean;
}

/** Whether the code itself, or a host that it calls, may put another array anywhere. */
function replacesArrays({ callsHost, assignments }: Usage): boolean {
  return callsHost || assignments.some(({ type }) => isAggregate(type));
}

export function calleesIn(survey: Survey): Callees {
  const assignedBy = survey.reach((func) => survey.usage(func).assigned);
  return {
    mayAssign: (func, global) => includes(assignedBy.get(func), global),
    mayReplace: (func) => survey.usage(func).callees.size > 0 || replacesArrays(survey.usage(func)),
  };
}

/** What stays the same through a loop. */
export class Invariants {
  /** Whether every array stays where it is, so that a path through fields and elements keeps leading to the same one. */
  readonly keepsPaths: boolean;
  private declared: Map<Variable, Expression> | undefined;

  constructor(
    readonly usage: Usage,
    private readonly callees: Callees,
  ) {
    this.keepsPaths = !replacesArrays(usage) && ![...usage.callees].some(callees.mayReplace);
  }

  holds(variable: Variable): boolean {
    return !this.usage.assigned.has(variable) && !this.usage.declared.includes(variable) && !this.callsAssign(variable);
  }

  callsAssign(variable: Variable): boolean {
    if (variable.storage !== 'global') return false;
    return this.usage.callsHost || [...this.usage.callees].some((func) => this.callees.mayAssign(func, variable));
  }

  /** The expression with the values of the loop's own constants for their names. It is the same if nothing in it changes meanwhile. */
  expanded(node: Expression): Expression {
    if (node.kind === 'arithmetic') return mapOperands(node, (operand) => this.expanded(operand));
    if (node.kind !== 'read' || this.usage.assigned.has(node.variable)) return node;
    const value = this.values().get(node.variable);
    return value?.kind === 'arithmetic' || value?.kind === 'read' ? value : node;
  }

  private values(): ReadonlyMap<Variable, Expression> {
    if (this.declared) return this.declared;
    const declared = new Map<Variable, Expression>();
    mapStatements(this.usage.of, (node) => {
      if (node.kind === 'declare') declared.set(node.variable, node.value);
      return node;
    });
    this.declared = declared;
    return declared;
  }

  /**
   * The integer expression as it may be evaluated ahead of the loop, if it is invariant and cannot fail. What was
   * proven of it inside the loop is dropped.
   */
  ahead(node: Expression): Expression | undefined {
    if (node.kind === 'constant') return node;
    if (node.kind === 'read') return this.holds(node.variable) ? node : undefined;
    if (node.kind === 'length')
      return node.operand.kind === 'read' && this.holds(node.operand.variable) ? node : undefined;
    if (node.kind !== 'arithmetic' || !['add', 'subtract', 'multiply'].includes(node.operator)) return undefined;
    const left = this.ahead(node.left);
    const right = left && this.ahead(node.right);
    return left && right && b.arithmetic(node.operator, left, right, 0);
  }
}
