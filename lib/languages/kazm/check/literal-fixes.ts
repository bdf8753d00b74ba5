// Fixes for a literal of the wrong type. Kazm converts nothing, so a literal is all that can be mended.
import type { Fix } from '../../../source/diagnostic.js';
import { fix } from '../../../source/problems.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import * as k from '../types.js';
import type { Names } from './names.js';

/** Makes a double of every int literal in a formula, unless it has ints of another sort. */
export function asDoubles(here: Names, formula: ast.Expression): Fix<number>[] {
  const literals: string[] = [];
  const edits: Fix<number>['edits'] = [];
  const waiting = [formula];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.kind === 'Int') {
      literals.push(quote(`${node.text}.0`));
      edits.push({ start: node.end, end: node.end, text: '.0' });
    } else if (node.kind === 'Unary') waiting.push(node.operand);
    else if (node.kind === 'Binary' && !/%|&&|\|\|/.test(node.operator)) waiting.push(node.right, node.left);
    else if (![k.DOUBLE, undefined].some((type) => type === evidentType(here, node))) return [];
  }
  return edits.length > 0 ? [{ title: `write ${literals.slice(0, 3).join(', ')}`, edits }] : [];
}

/** Of a part that may not have been checked yet. */
function evidentType(here: Names, node: ast.Expression): k.Type | undefined {
  if (node.kind === 'Name') return here.scope.lookup(node.name)?.type;
  if (node.kind === 'Binary') return k.INT;
  if (node.kind === 'Index') {
    const whole = evidentType(here, node.object);
    return whole?.kind === 'array' ? whole.element : undefined;
  }
  const callee =
    node.kind === 'Call' && !node.receiver ? here.declarations.callables.lookup(node.name.name) : undefined;
  return callee?.kind === 'class' ? callee : callee?.result;
}

/** For an expression of `type` that stands where a `wanted` is due. */
export function literalFixes(here: Names, node: ast.Expression, type: k.Type, wanted: k.Type): Fix<number>[] {
  if (wanted === k.DOUBLE && type === k.INT) return asDoubles(here, node);
  const isPlain = (node.kind === 'String' || node.kind === 'Char') && /^[ !#-&(-[\]-~]$/.test(node.value);
  if (!isPlain || (wanted !== k.CHAR && wanted !== k.STRING)) return [];
  const text = wanted === k.CHAR ? `'${node.value}'` : `"${node.value}"`;
  return [fix(`write ${quote(text)}`, node, text)];
}
