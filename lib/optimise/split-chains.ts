import type { Analyses } from '../analysis/index.js';
import * as b from '../ir/build.js';
import type { Expression } from '../ir/nodes.js';
import { mapExpressions, mapOperands } from '../ir/traverse.js';

const LONGEST_RUN = 48;

/**
 * Cuts a long chain such as `a + b + c + …` into runs joined by temporaries, because engines parse nested calls and
 * parentheses by recursion. Only first operands are followed, so the order of evaluation stays as it is.
 */
export function splitChains(analyses: Analyses): void {
  for (const func of analyses.functions) {
    if (analyses.usage(func).height > LONGEST_RUN) func.body = mapExpressions(func.body, split);
  }
}

function split(root: Expression): Expression {
  const spine: Expression[] = [];
  let bottom = root;
  for (let first = firstOperand(bottom); first; first = firstOperand(bottom)) {
    spine.push(bottom);
    bottom = first;
  }
  let chain = mapOperands(bottom, split);
  const runs: Expression[] = [];
  let run = 0;
  for (let link = spine.pop(); link; link = spine.pop()) {
    // The first part of a sequence may set a temporary for the others, so it stays with them.
    if (++run > LONGEST_RUN && link.kind !== 'sequence') {
      const partial = b.read(b.temporary('partial', chain.type));
      runs.push(b.assign(partial, chain));
      chain = partial;
      run = 0;
    }
    chain = withFirstOperand(link, chain);
  }
  return b.sequence(runs, chain);
}

function firstOperand(node: Expression): Expression | undefined {
  if ('left' in node) return node.left;
  if (node.kind === 'assign' && node.target.kind === 'read') return node.value;
  if ('operand' in node) return node.operand;
  if ('operands' in node) return node.operands[0];
  return node.kind === 'conditional' ? node.condition : undefined;
}

function withFirstOperand(node: Expression, first: Expression): Expression {
  let index = 0;
  return mapOperands(node, (operand) => (index++ === 0 ? first : split(operand)));
}
