import type { Func } from '../../ir/nodes.js';

/** Functions that can all reach each other. */
export interface Component {
  readonly functions: readonly Func[];
  readonly recursive: boolean;
}

interface Visit {
  readonly func: Func;
  readonly order: number;
  readonly pending: Iterator<Func>;
  lowest: number;
  placed: boolean;
}

/**
 * The call graph's strongly connected components, callees before callers. This is Tarjan's algorithm with its own
 * stack, since a chain of calls may be longer than the engine's.
 */
export function components(roots: Iterable<Func>, calleesOf: (func: Func) => ReadonlySet<Func>): Component[] {
  const visits = new Map<Func, Visit>();
  const path: Visit[] = [];
  const unplaced: Visit[] = [];
  const found: Component[] = [];

  const enter = (func: Func) => {
    const visit = { func, order: visits.size, lowest: visits.size, pending: calleesOf(func).values(), placed: false };
    visits.set(func, visit);
    path.push(visit);
    unplaced.push(visit);
  };
  const leave = (visit: Visit) => {
    path.pop();
    const caller = path.at(-1);
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest < visit.order) return;
    const members = unplaced.splice(unplaced.lastIndexOf(visit));
    for (const member of members) member.placed = true;
    const recursive = members.length > 1 || calleesOf(visit.func).has(visit.func);
    found.push({ functions: members.map(({ func }) => func), recursive });
  };

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.pending.next();
      const seen = next.done ? undefined : visits.get(next.value);
      if (next.done) leave(visit);
      else if (!seen) enter(next.value);
      else if (!seen.placed) visit.lowest = Math.min(visit.lowest, seen.order);
    }
  }
  return found;
}
