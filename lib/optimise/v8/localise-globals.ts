import * as b from '../../ir/build.js';
import type { Declare, Func, Loop, Place, Statement, Variable } from '../../ir/nodes.js';
import { mapBodies, mapList, type RewriteBody, substitute } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';
import type { Survey } from '../analysis/survey.js';
import { Usage } from '../analysis/usage.js';

/**
 * Keeps scalar globals in locals where nothing could tell. An engine holds a local in a register, but a global in
 * memory, and boxes a float each time it is stored there. A host could tell, so modules are left alone.
 */
export function localiseGlobals(survey: Survey): void {
  if (survey.isOpen) return;
  movePrivateGlobals(survey);
  for (const func of survey.functions) {
    const usage = survey.usage(func);
    if (usage.loopDepth > 0 && [...usage.assigned].some(isScalarGlobal)) func.body = cacheInLoops(func.body);
  }
}

function isScalarGlobal({ storage, type }: Variable): boolean {
  return storage === 'global' && !isAggregate(type);
}

/** A global that only one function uses, which has a loop and runs once, becomes a local of that function. */
function movePrivateGlobals(survey: Survey): void {
  const users = new Map<Variable, Func | 'several'>();
  for (const func of survey.functions) {
    for (const variable of survey.usage(func).variables) {
      if (isScalarGlobal(variable)) users.set(variable, users.has(variable) ? 'several' : func);
    }
  }
  if (users.size === 0) return;
  const frequencies = survey.frequencies();
  const moved = new Map<Func, Declare[]>();
  survey.program.globals = survey.program.globals.filter((declaration) => {
    const user = users.get(declaration.variable);
    if (!user || user === 'several' || frequencies.get(user) !== 'once' || survey.usage(user).loopDepth === 0)
      return true;
    if (!survey.usage(user).assigned.has(declaration.variable)) return true;
    declaration.variable.storage = 'local';
    const declarations = moved.get(user) ?? [];
    moved.set(user, declarations);
    declarations.push(declaration);
    return false;
  });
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
  return places.size === 0 ? loop : b.block([...loads, ...substitute([loop], places), ...stores], loop.at);
}
