import * as b from '../../../ir/build.js';
import type { Construct, Declare, Expression, Func, Statement } from '../../../ir/nodes.js';
import { mapBodies } from '../../../ir/traverse.js';
import { elementCount, elementOf, I32, isAggregate } from '../../../ir/types.js';
import { Effects } from '../../analysis/effects.js';
import type { Heat } from '../../analysis/heat.js';
import { Mentions } from '../../analysis/mentions.js';
import type { Survey } from '../../analysis/survey.js';

/** Of a literal whose elements are stored one by one. */
const MOST_STORES = 32;

/**
 * Spares hot code the making of its locals' literals. One of constants that nothing changes or keeps becomes a global.
 * Another that would be a typed array becomes a blank one and some stores, so that an old array can serve for it.
 */
export function spareLiterals(survey: Survey, heat: Heat): void {
  const frequencies = survey.frequencies();
  const globals: Declare[] = [];
  let known: { mentions: Mentions; stores: Effects } | undefined;
  const stays = ({ variable }: Declare, func: Func) => {
    known ??= { mentions: new Mentions(survey), stores: new Effects(survey) };
    const isChanged = survey.usage(func).assigned.has(variable) || known.stores.changes(func, variable);
    return !isChanged && !known.mentions.isKept(variable);
  };
  const body = (nodes: readonly Statement[], func: Func, repeats: boolean): readonly Statement[] =>
    nodes.flatMap((node) => {
      if (node.kind !== 'declare') {
        const isInside = repeats || (node.kind === 'loop' && heat.isHot(node));
        return mapBodies(node, (inner) => body(inner, func, isInside));
      }
      const { variable, value } = node;
      if (!repeats || (value.type.kind !== 'array' && value.type.kind !== 'list')) return node;
      if (!isConstant(value) || !stays(node, func)) return (value.kind === 'construct' && spelled(node, value)) || node;
      variable.storage = 'global';
      globals.push(node);
      return [];
    });
  for (const func of heat.functions) func.body = body(func.body, func, frequencies.get(func) === 'often');
  survey.program.globals = [...survey.program.globals, ...globals];
}

function isConstant(node: Expression): boolean {
  if (node.kind === 'intrinsic') return node.name === 'text' && node.operands.every(isConstant);
  return node.kind === 'construct'
    ? node.values.every(isConstant)
    : node.kind === 'constant' && !isAggregate(node.type);
}

function spelled({ variable, at }: Declare, { type, values }: Construct): Statement[] | undefined {
  const isTyped = type.kind === 'array' || elementOf(type).kind === 'i32';
  if (!isTyped || values.length > MOST_STORES) return undefined;
  const length = b.number(I32, type.kind === 'array' ? elementCount(type) : values.length);
  const stores = values.flatMap((value, n) =>
    value.kind === 'constant' && Object.is(value.value, 0)
      ? []
      : b.evaluate(b.assign(b.elementAt(b.read(variable), n), value), at),
  );
  return [b.declare(variable, b.allocate(type, length, b.zero(elementOf(type), at), at), at), ...stores];
}
