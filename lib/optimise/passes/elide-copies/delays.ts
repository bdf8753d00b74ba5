import * as b from '../../../ir/build.js';
import { mayWrite } from '../../../ir/inert.js';
import { appends } from '../../../ir/intrinsics.js';
import type { Call, Expression, Func, Statement, Variable } from '../../../ir/nodes.js';
import { inputsOf, isPlace, rootOf, wholeOf } from '../../../ir/places.js';
import { mapDeep, walkBody } from '../../../ir/traverse.js';
import { isAggregate } from '../../../ir/types.js';
import type { Survey } from '../../analysis/survey.js';

/**
 * Has a recursive function copy its argument itself, after the tests for its base cases, if those only read it. In a
 * search that passes its state by value, most calls are base cases.
 */
export function delayCopies(survey: Survey): void {
  if (survey.isOpen || !survey.some(({ hasCopy }) => hasCopy)) return;
  const delayed = new Set<Variable>();
  for (const func of survey.functions) {
    const own = survey.usage(func).calls.flatMap(({ call }) => (call.func === func ? call : []));
    for (const [n, parameter] of own.length > 0 ? inputsOf(func).entries() : []) {
      const cases =
        parameter !== func.receiver && own.every((call) => copies(call, n)) ? baseCases(func, parameter) : 0;
      if (cases === 0) continue;
      delayed.add(parameter);
      func.body = func.body.toSpliced(cases, 0, b.set(parameter, b.copy(b.read(parameter)), func.at));
    }
  }
  if (delayed.size === 0) return;
  const lend = (node: Expression): Expression => {
    if (node.kind !== 'call') return node;
    const inputs = inputsOf(node.func);
    const isLent = (n: number) => inputs[n] && delayed.has(inputs[n]) && copies(node, n);
    return {
      ...node,
      operands: node.operands.map((part, n) => (part.kind === 'copy' && isLent(n) ? part.operand : part)),
    };
  };
  for (const func of survey.functions) func.body = mapDeep(func.body, lend);
}

/** Whether the operand is a copy, whose original stays as it is until the call starts. */
function copies({ operands }: Call, n: number): boolean {
  return operands[n]?.kind === 'copy' && !operands.slice(n + 1).some(mayWrite);
}

/** How many statements at the start may return, change no aggregate, and take only scalars from the parameter. */
function baseCases({ body }: Func, parameter: Variable): number {
  const count = body.findIndex((node) => !mayReturn(node) || !onlyReads(node, parameter));
  return Math.max(count, 0);
}

function mayReturn(node: Statement): boolean {
  return node.kind === 'if' && node.arms.some(({ body }) => body.at(-1)?.kind === 'return');
}

function onlyReads(statement: Statement, parameter: Variable): boolean {
  /** The aggregates that are only passed through, on the way to a part or a length. */
  const passed = new Set<Expression | undefined>();
  let reads = true;
  walkBody([statement], (node) => {
    passed.add(node.kind === 'length' ? node.operand : isPlace(node) ? wholeOf(node) : undefined);
    const takes = isAggregate(node.type) && rootOf(node) === parameter && !passed.delete(node);
    const stores = node.kind === 'assign' && (node.target.kind !== 'read' || isAggregate(node.type));
    const grows = node.kind === 'allocate' || (node.kind === 'intrinsic' && appends(node.name));
    reads &&= !takes && !stores && !grows && node.kind !== 'call';
  });
  return reads;
}
