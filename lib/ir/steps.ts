import * as b from './build.js';
import type { Program, Statement } from './nodes.js';
import { allFunctions, mapStatements } from './traverse.js';

/** Makes every loop round and every call count a step. It runs before the optimisations, so that none changes the count. */
export function countSteps(program: Program): void {
  const counted = (body: readonly Statement[], at: number) => [b.evaluate(b.intrinsic('step', [], at), at), ...body];
  for (const func of allFunctions(program)) {
    const isEntry = func === program.setup || func === program.start;
    if (func.synthetic && !isEntry) continue;
    const body = mapStatements(func.body, (node) =>
      node.kind === 'loop' ? { ...node, body: counted(node.body, node.at) } : node,
    );
    func.body = isEntry ? body : counted(body, func.at);
  }
}
