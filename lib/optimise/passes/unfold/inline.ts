import * as b from '../../../ir/build.js';
import { completes } from '../../../ir/control.js';
import { isInert } from '../../../ir/inert.js';
import type { Call, Expression, Func, If, Place, Statement, Variable } from '../../../ir/nodes.js';
import { inputsOf, mapElements, rootOf } from '../../../ir/places.js';
import { mapExpressions, mapOperands, type Rewrite, renamer } from '../../../ir/traverse.js';
import { isAggregate, TEXT, type Type, VOID } from '../../../ir/types.js';
import { unnest } from '../../../ir/unnest.js';
import { Effects } from '../../analysis/effects.js';
import type { Heat } from '../../analysis/heat.js';
import type { Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';
import { withoutCopy } from '../elide-copies/getters.js';
import { steadyPlace } from './binding.js';

/** In expression nodes. */
const LARGEST_CALLEE = 160;
const LARGEST_CALLER = 1200;
const MOST_GROWTH = 4000;

/**
 * Writes small functions without loops in the place of their calls, where the engine's own inlining comes too late:
 * they pass records, which can then be dissolved, assign a float global, which can then be a local, or give a text,
 * which may then be a shared literal.
 */
export function inlineCalls(survey: Survey, heat: Heat): void {
  const stores = new Effects(survey);
  const templates = new Map<Func, Expression>();
  let budget = MOST_GROWTH;
  for (const { functions, recursive } of survey.components()) {
    // Inlining would make a recursion's frames larger, and its stack shallower.
    for (const func of recursive ? [] : functions) {
      let room = LARGEST_CALLER - survey.usage(func).size;
      const rewrite: Rewrite = (original) => {
        const node = mapOperands(original, rewrite);
        const template = node.kind === 'call' && templates.get(node.func);
        if (!template) return withoutCopy(node);
        const { size, assigned } = survey.usage(node.func);
        const inlined = size <= Math.min(room, budget) && instance(node, template, assigned, func, stores);
        if (!inlined) return node;
        room -= size;
        budget -= size;
        return inlined;
      };
      const body = mapExpressions(func.body, rewrite);
      if (body !== func.body) func.body = unnest(body);
      const usage = survey.usage(func);
      const isSmall = usage.size <= LARGEST_CALLEE && usage.loopDepth === 0;
      const template = isSmall && gains(func, usage, heat) && asExpression(func.body, func.result);
      if (template) templates.set(func, template);
    }
  }
}

function gains(func: Func, { assigned }: Usage, heat: Heat): boolean {
  const isFloatGlobal = ({ storage, type }: Variable) => storage === 'global' && type.kind === 'f32';
  const passesRecords = [func.result, ...inputsOf(func).map(({ type }) => type)].some(
    ({ kind }) => kind === 'record' || kind === 'tuple',
  );
  // Even one cold call may keep a record from being dissolved.
  return passesRecords || (heat.isHot(func) && (func.result === TEXT || [...assigned].some(isFloatGlobal)));
}

/** What running the statements to the function's end gives, unless that would take writing some of them twice. */
function asExpression(body: readonly Statement[], result: Type): Expression | undefined {
  const nodes = withoutBlocks(body);
  const effects: Expression[] = [];
  for (const [n, node] of nodes.entries()) {
    if (node.kind === 'declare') effects.push(b.assign(b.read(node.variable), node.value));
    else if (node.kind === 'evaluate') effects.push(node.value);
    else if (node.kind === 'return') return b.sequence(effects, node.value ?? b.NOTHING);
    else if (node.kind === 'if' && !new Usage([node]).hasReturn) effects.push(choice(node, [], VOID) ?? b.NOTHING);
    else {
      const value = node.kind === 'if' && choice(node, nodes.slice(n + 1), result);
      return value ? b.sequence(effects, value) : undefined;
    }
  }
  return b.sequence(effects, result.kind === 'void' ? b.NOTHING : b.placeholder(result, 0));
}

function withoutBlocks(nodes: readonly Statement[]): Statement[] {
  return nodes.flatMap((node) => (node.kind === 'block' ? withoutBlocks(node.body) : node));
}

function choice({ arms, otherwise }: If, rest: readonly Statement[], result: Type): Expression | undefined {
  const bodies = [...arms.map(({ body }) => body), otherwise];
  if (rest.length > 0 && bodies.filter(completes).length > 1) return undefined;
  const branch = (body: readonly Statement[]) => asExpression(completes(body) ? [...body, ...rest] : body, result);
  return arms.reduceRight((whenFalse: Expression | undefined, { condition, body }) => {
    const whenTrue = branch(body);
    return whenTrue && whenFalse && b.conditional(condition, whenTrue, whenFalse);
  }, branch(otherwise));
}

/** The template with the call's operands for its inputs, and with temporaries of its own. */
function instance(
  call: Call,
  template: Expression,
  assigned: ReadonlySet<Variable>,
  caller: Func,
  stores: Effects,
): Expression | undefined {
  const effects: Expression[] = [];
  const values = new Map<Variable, Expression>();
  const stored = stores.in(call.operands);
  const held = (name: string, value: Expression, changes = false) => {
    const isOwn = value.kind === 'read' && value.variable.storage !== 'global';
    const isSteady = isOwn && stored.stepsFrom(value.variable).length === 0 && !isAggregate(value.type);
    if (!changes && (value.kind === 'constant' || isSteady)) return value;
    const temporary = b.read(b.temporary(name, value.type));
    effects.push(b.assign(temporary, value));
    return temporary;
  };
  const checked = (place: Place) =>
    mapElements(place, (element) => {
      const found = { ...element, index: held('index', element.index) };
      if (!isInert(found)) effects.push(found);
      return { ...found, checked: false };
    });
  for (const [n, input] of inputsOf(call.func).entries()) {
    const [operand, place] = [call.operands[n], steadyPlace(call, n, caller, stores)];
    // A temporary could not stand for a receiver's place once its record is dissolved.
    if (!operand || (!place && input === call.func.receiver && rootOf(operand))) return undefined;
    values.set(input, place ? checked(place) : held(input.name, operand, assigned.has(input)));
  }
  const rename = renamer((variable) => {
    if (variable.storage === 'global') return undefined;
    if (!values.has(variable)) values.set(variable, b.read(b.temporary(variable.name, variable.type)));
    return values.get(variable);
  });
  return b.sequence(effects, rename(template));
}
