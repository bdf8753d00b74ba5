import type { Analyses } from '../../analysis/index.js';
import { Usage } from '../../analysis/usage.js';
import * as b from '../../ir/build.js';
import type { Declare, Func, Loop, Place, Statement, Variable } from '../../ir/nodes.js';
import { clone, mapBodies, mapList, type RewriteBody } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';

/**
 * Promotion of globals: keeps scalar globals in locals where nothing could tell. An engine holds a local in a register,
 * but a global in memory, and boxes a float each time it is stored there.
 *
 *     while (…) total += x    →    local t = total; while (…) t += x; total = t
 *
 * No other function runs meanwhile, and an error ends the program. A host could tell, so modules are left alone.
 */
export function promoteGlobals(analyses: Analyses): void {
  if (analyses.isOpen) return;
  movePrivateGlobals(analyses);
  for (const func of analyses.functions) {
    const usage = analyses.usage(func);
    if (usage.loopDepth > 0 && [...usage.assigned].some(isScalarGlobal)) func.body = cacheInLoops(func.body);
  }
}

function isScalarGlobal({ storage, type }: Variable): boolean {
  return storage === 'global' && !isAggregate(type);
}

/** A global that only one function uses, which has a loop and runs once, becomes a local of that function. */
function movePrivateGlobals(analyses: Analyses): void {
  const users = new Map<Variable, Func | 'several'>();
  for (const func of analyses.functions) {
    for (const variable of analyses.usage(func).variables) {
      if (isScalarGlobal(variable)) users.set(variable, users.has(variable) ? 'several' : func);
    }
  }
  const moved = new Map<Func, Declare[]>();
  const frequency = users.size > 0 ? analyses.frequency() : undefined;
  const kept = analyses.program.globals.filter((declaration) => {
    const user = users.get(declaration.variable);
    if (!user || user === 'several' || !frequency?.runsOnce(user)) return true;
    const { loopDepth, assigned } = analyses.usage(user);
    if (loopDepth === 0 || !assigned.has(declaration.variable)) return true;
    declaration.variable.storage = 'local';
    if (moved.get(user)?.push(declaration) === undefined) moved.set(user, [declaration]);
    return false;
  });
  if (moved.size > 0) analyses.program.globals = kept;
  for (const [func, declarations] of moved) func.body = [...declarations, ...func.body];
}

const cacheInLoops: RewriteBody = (nodes) =>
  mapList(nodes, (node) => (node.kind === 'loop' && cached(node)) || mapBodies(node, cacheInLoops));

/** A loop without calls and returns, with the globals that it assigns loaded before it and stored after it. */
function cached(loop: Loop): Statement | undefined {
  const usage = new Usage([loop]);
  if (usage.calls.length > 0 || usage.hasReturn) return undefined;
  const places = new Map<Variable, Place>();
  const loads: Statement[] = [];
  const stores: Statement[] = [];
  for (const global of [...usage.assigned].filter(isScalarGlobal)) {
    const local = b.variable(global.name, global.type);
    places.set(global, b.read(local));
    loads.push(b.declare(local, b.read(global), loop.at));
    stores.push(b.set(global, b.read(local), loop.at));
  }
  return places.size === 0 ? loop : b.block([...loads, ...clone([loop], places), ...stores], loop.at);
}
