import type { Statement } from './nodes.js';

/** Whether control may reach the end of the statements. */
export function completes(body: readonly Statement[]): boolean {
  return body.every(statementCompletes);
}

function statementCompletes(node: Statement): boolean {
  switch (node.kind) {
    case 'return':
    case 'break':
    case 'continue':
      return false;
    case 'evaluate':
      return !(node.value.kind === 'intrinsic' && (node.value.name === 'exit' || node.value.name === 'missingResult'));
    case 'if':
      return completes(node.otherwise) || node.arms.some((arm) => completes(arm.body));
    case 'loop': {
      const endless = !node.after && (!node.before || (node.before.kind === 'constant' && node.before.value === true));
      return !endless || hasJump(node.body, 'break');
    }
    case 'block':
      return completes(node.body);
    case 'declare':
      return true;
  }
}

/** Whether a loop's body has a `break` or `continue` of that loop. */
export function hasJump(body: readonly Statement[], kind: 'break' | 'continue'): boolean {
  return body.some((node) => {
    if (node.kind === 'if') return hasJump(node.otherwise, kind) || node.arms.some((arm) => hasJump(arm.body, kind));
    return node.kind === 'block' ? hasJump(node.body, kind) : node.kind === kind;
  });
}

/** The body, followed by `ending` if control may reach its end. */
export function endWith(body: readonly Statement[], ending: () => Statement): readonly Statement[] {
  return completes(body) ? [...body, ending()] : body;
}

export function hasLoop(body: readonly Statement[]): boolean {
  return body.some((node) => {
    if (node.kind === 'if') return hasLoop(node.otherwise) || node.arms.some((arm) => hasLoop(arm.body));
    return node.kind === 'block' ? hasLoop(node.body) : node.kind === 'loop';
  });
}
