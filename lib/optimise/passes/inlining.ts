import type { Effects } from '../../analysis/effects.js';
import type { Analyses } from '../../analysis/index.js';
import { Usage } from '../../analysis/usage.js';
import * as b from '../../ir/build.js';
import { completes } from '../../ir/control.js';
import { isInert } from '../../ir/inert.js';
import type { Call, Expression, Func, If, Place, Statement, Variable } from '../../ir/nodes.js';
import { inputsOf, lastOf, mapElements, rootOf } from '../../ir/places.js';
import { mapExpressions, mapOperands, type Rewrite, renamer } from '../../ir/traverse.js';
import { isAggregate, isInteger, type Type, VOID } from '../../ir/types.js';
import { unnest } from '../../ir/unnest.js';
import { removeDeadFunctions } from '../dead-code.js';

/** In expression nodes. */
const LARGEST_TINY = 12;
const LARGEST_CALLEE = 160;
const LARGEST_CALLER = 1200;
const MOST_GROWTH = 4000;

/**
 * Inlining: writes small functions without loops in the place of their calls, where the engine's own inlining would come
 * too late. They pass records, which can then be replaced by scalars; assign a float global, which can then be a local;
 * or only pick one of their arguments.
 *
 *     d = norm(a[i])    →    (check a[i]; d = a[i].x * a[i].x + a[i].y * a[i].y)
 *
 * Each argument is evaluated once, in order, into a temporary. A place stands for itself if the call cannot replace it.
 */
export function inlineCalls(analyses: Analyses): void {
  const heat = analyses.heat();
  removeDeadFunctions(analyses);
  inline(analyses, (func, { assigned }, template) => {
    const isFloatGlobal = ({ storage, type }: Variable) => storage === 'global' && type.kind === 'f32';
    const passesRecords = [func.result, ...inputsOf(func).map(({ type }) => type)].some(
      ({ kind }) => kind === 'record' || kind === 'tuple',
    );
    const picks = template.kind === 'conditional' && isInteger(func.result) && isTiny(func, analyses);
    // Even one cold call may keep a record from being replaced.
    return passesRecords || (heat.isHot(func) && (picks || [...assigned].some(isFloatGlobal)));
  });
  removeDeadFunctions(analyses);
}

/** Ahead of copy elision, in any program: a function that only gives a copy of a list, which its caller may then borrow. */
export function inlineAccessors(analyses: Analyses): void {
  const isAccessor = (func: Func) => {
    const last = func.body.at(-1);
    const givesList = last?.kind === 'return' && last.value?.kind === 'copy' && func.result.kind === 'list';
    return givesList && isTiny(func, analyses) && !func.parameters.some(({ type }) => isAggregate(type));
  };
  if (analyses.program.passesByValue && analyses.functions.some(isAccessor)) inline(analyses, isAccessor);
}

function isTiny(func: Func, analyses: Analyses): boolean {
  const { size, calls, declared } = analyses.usage(func);
  return size <= LARGEST_TINY && calls.length + declared.length === 0;
}

function inline(analyses: Analyses, gains: (func: Func, usage: Usage, template: Expression) => boolean): void {
  const effects = analyses.effects();
  const templates = new Map<Func, Expression>();
  let budget = MOST_GROWTH;
  for (const { functions, recursive } of analyses.components()) {
    for (const func of functions) {
      let room = LARGEST_CALLER - analyses.usage(func).size;
      const rewrite: Rewrite = (original) => {
        const node = mapOperands(original, rewrite);
        const template = node.kind === 'call' && templates.get(node.func);
        if (!template) return node;
        const { size, assigned } = analyses.usage(node.func);
        // Any more would make a recursion's frames larger, and its stack shallower.
        const fits = isTiny(node.func, analyses) || (!recursive && size <= Math.min(room, budget));
        const inlined = fits && instance(node, template, assigned, func, effects);
        if (!inlined) return node;
        room -= size;
        budget -= size;
        return inlined;
      };
      if ([...analyses.usage(func).callees].some((callee) => templates.has(callee)))
        func.body = unnest(mapExpressions(func.body, rewrite));
      const usage = analyses.usage(func);
      const template =
        !recursive && usage.size <= LARGEST_CALLEE && usage.loopDepth === 0 && asExpression(func.body, func.result);
      if (template && gains(func, usage, template)) templates.set(func, template);
    }
  }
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
  return b.sequence(effects, result.kind === 'void' ? b.NOTHING : b.undefinedValue(result));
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
    const [operand, place] = [call.operands[n], stores.steadyPlace(call, n, caller)];
    // A temporary could not stand for a receiver's place once its record is replaced by scalars.
    if (!operand || (!place && input === call.func.receiver && rootOf(operand))) return undefined;
    values.set(input, place ? checked(place) : held(input.name, operand, assigned.has(input)));
  }
  const rename = renamer((variable) => {
    if (variable.storage === 'global') return undefined;
    if (!values.has(variable)) values.set(variable, b.read(b.temporary(variable.name, variable.type)));
    return values.get(variable);
  });
  const value = b.sequence(effects, rename(template));
  // The copy stays outermost, where copy elision looks for it.
  return lastOf(value).kind === 'copy' && value.type.kind === 'list' ? b.copy(withoutLastCopy(value)) : value;
}

function withoutLastCopy(node: Expression): Expression {
  if (node.kind !== 'sequence') return node.kind === 'copy' ? node.operand : node;
  return b.sequence(node.operands.slice(0, -1), withoutLastCopy(node.operands.at(-1) ?? node));
}
