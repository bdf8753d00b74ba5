// Dead code elimination, with which other passes clear up after themselves.

import type { Analyses } from '../analysis/index.js';
import * as b from '../ir/build.js';
import { isInert } from '../ir/inert.js';
import type { Expression, Statement } from '../ir/nodes.js';
import { flatMapList } from '../ir/traverse.js';

/** Nothing is known of what an uncalled function is given, which would spoil all that is known of what it stores. */
export function removeDeadFunctions(analyses: Analyses): void {
  const { program } = analyses;
  const called = new Set(program.start ? [program.setup, program.start] : [program.setup]);
  for (const func of called) for (const callee of analyses.usage(func).callees) called.add(callee);
  program.functions = program.functions.filter((func) => called.has(func));
}

/** The node without the operands that a constant condition rules out, or whose values are unused. */
export function withoutDeadOperands(node: Expression): Expression {
  switch (node.kind) {
    case 'unary':
      return node.operator === 'not' ? b.not(node.operand) : node;
    case 'logical': {
      const { left, right, operator } = node;
      if (left.kind === 'constant') return left.value === (operator === '&&') ? right : left;
      return right.kind === 'constant' && right.value === (operator === '&&') ? left : node;
    }
    case 'conditional':
      if (node.condition.kind !== 'constant') return node;
      return node.condition.value ? node.whenTrue : node.whenFalse;
    case 'sequence': {
      const effects = node.operands.slice(0, -1).filter((effect) => !isInert(effect));
      return effects.length === node.operands.length - 1
        ? node
        : b.sequence(effects, node.operands.at(-1) ?? b.NOTHING);
    }
    default:
      return node;
  }
}

/** The statements without those that do nothing, and without the arms that a constant condition rules out. */
export function withoutDeadStatements(nodes: readonly Statement[]): readonly Statement[] {
  return flatMapList(nodes, (node) => {
    if (node.kind === 'evaluate') return isInert(node.value) ? [] : node;
    if (node.kind !== 'if' || node.arms.every(({ condition }) => condition.kind !== 'constant')) return node;
    const possible = node.arms.filter(({ condition }) => condition.kind !== 'constant' || condition.value);
    const certain = possible.find(({ condition }) => condition.kind === 'constant');
    const arms = certain ? possible.slice(0, possible.indexOf(certain)) : possible;
    const otherwise = certain?.body ?? node.otherwise;
    if (arms.length > 0) return { ...node, arms, otherwise };
    return otherwise.some(({ kind }) => kind === 'declare') ? b.block(otherwise, node.at) : otherwise;
  });
}
