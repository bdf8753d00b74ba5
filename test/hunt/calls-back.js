// A module's host that calls back in.
import { text } from '#lib/dialect/tree.js';
import { descendants } from './walk.js';

/** A host is told of output as each line ends, so every output statement is made to end one. */
function endLines(program) {
  for (const node of descendants(program)) {
    if (node.kind === 'print' && node.operands.at(-1).value === ' ') node.operands = node.operands.with(-1, text('\n'));
  }
}

/** The case with the calls that its host makes from `write`. */
export function withCallsBack(found, random) {
  const { hostCalls, program } = found;
  if (hostCalls.length === 0 || random.nextInt(0, 2) === 0) return { ...found, callsBack: [] };
  endLines(program);
  const callsBack = Array.from({ length: 12 }, () => hostCalls[random.nextInt(0, hostCalls.length)]);
  return { ...found, callsBack };
}

/** Gives what a host does after each line: the next of the calls, if there is one there, unless it is in one already. */
export function callingBack(callsBack, perform) {
  let lines = 0;
  let isInside = false;
  return () => {
    const call = isInside ? undefined : callsBack[lines++];
    if (!call) return;
    isInside = true;
    perform(call);
    isInside = false;
  };
}
