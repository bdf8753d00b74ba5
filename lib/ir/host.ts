// A module's input and output go through its host, which may call any of the module's functions before it answers.
import { INTRINSICS } from './intrinsics.js';
import type { Expression, Program } from './nodes.js';
import { allFunctions, mapDeep } from './traverse.js';

/** The node as it is in a program that has a host. */
export function withHost(node: Expression): Expression {
  const transfers = node.kind === 'intrinsic' && INTRINSICS[node.name].transfers && !node.callsHost;
  return transfers ? { ...node, callsHost: true } : node;
}

export function markHostCalls(program: Program): void {
  for (const func of allFunctions(program)) func.body = mapDeep(func.body, withHost);
}

/** Whether the node's own step, after its operands, may run any function at all. */
export function callsHost(node: Expression): boolean {
  return node.kind === 'intrinsic' && node.callsHost === true;
}
