import type { Expression, Func, Statement, Variable } from '../nodes.js';
import { walkBody } from '../traverse.js';

/** What some statements mention, not counting what the functions that they call do. */
export interface Usage {
  /** Read or assigned. */
  readonly variables: Set<Variable>;
  readonly assigned: Set<Variable>;
  readonly callees: Set<Func>;
}

export function usageOf(body: readonly Statement[]): Usage {
  const usage: Usage = { variables: new Set(), assigned: new Set(), callees: new Set() };
  walkBody(body, (node: Expression) => {
    if (node.kind === 'read') usage.variables.add(node.variable);
    else if (node.kind === 'call') usage.callees.add(node.func);
    else if (node.kind === 'assign' && node.target.kind === 'read') {
      usage.variables.add(node.target.variable);
      usage.assigned.add(node.target.variable);
    }
  });
  return usage;
}
