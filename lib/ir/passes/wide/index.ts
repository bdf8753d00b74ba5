import type { Survey } from '../../analysis/survey.js';
import type { Usage } from '../../analysis/usage.js';
import * as b from '../../build.js';
import type { Declare, Func, Place, Statement, Variable } from '../../nodes.js';
import { mapList, mapParts, type RewriteBody } from '../../traverse.js';
import { arrayOf, I32, isWide, WIDE } from '../../types.js';
import { chooseWide, type Holder } from './choose.js';
import { WideExpressions } from './expressions.js';

/**
 * Does 64-bit arithmetic that is likely to pass 2^53 in the wide form, which engines compile to machine instructions.
 * A wide variable that changes lives in an array of one element, since a bigint in a variable is boxed at every store.
 */
export function widenIntegers(survey: Survey): void {
  if (!survey.some(({ hasInt64 }) => hasInt64)) return;
  const frequencies = survey.frequencies();
  const wide = survey.isOpen ? new Set<Holder>() : chooseWide(survey, frequencies);
  const places = placeVariables(survey, wide);
  const prologues = new Map(survey.functions.map((func) => [func, widenSignature(func, wide, places)]));
  for (const func of survey.functions) {
    const usage = survey.usage(func);
    const hot = survey.tuned().has(func) && (frequencies.get(func) === 'often' || usage.loopDepth > 0);
    if (!(hot && usage.hasInt64) && !meetsWide(func, usage, places)) continue;
    const body = rewriteBody(func, places, new WideExpressions(places, hot));
    func.body = [...(prologues.get(func) ?? []), ...body];
  }
}

function meetsWide(func: Func, { variables, callees }: Usage, places: ReadonlyMap<Variable, Place>): boolean {
  const hasWideSignature = ({ result, parameters }: Func) =>
    isWide(result) || parameters.some(({ type }) => isWide(type));
  return [func, ...callees].some(hasWideSignature) || [...variables].some((variable) => places.has(variable));
}

/** Gives each wide variable its new place. A recursive function's variables cannot share one array, so they stay variables. */
function placeVariables(survey: Survey, wide: ReadonlySet<Holder>): Map<Variable, Place> {
  const { program } = survey;
  const changing = survey.assignedGlobals();
  for (const { functions, recursive } of survey.components()) {
    for (const func of recursive ? [] : functions)
      for (const variable of survey.usage(func).assigned) changing.add(variable);
  }
  const initialValues = new Map(program.globals.map(({ variable, value }) => [variable, value]));
  const places = new Map<Variable, Place>();
  const slots: Declare[] = [];
  for (const variable of wide) {
    if (!('storage' in variable)) continue;
    if (!changing.has(variable)) {
      places.set(variable, b.read({ ...variable, type: WIDE }));
      continue;
    }
    const slot = b.variable(variable.name, arrayOf(WIDE, [1]), 'global');
    const initial = new WideExpressions(places, false).as(WIDE, initialValues.get(variable) ?? b.number(WIDE, 0));
    slots.push(b.declare(slot, b.construct(slot.type, [initial]), 0));
    places.set(variable, b.element(b.read(slot), [{ index: b.number(I32, 0), at: 0 }]));
  }
  program.globals = [...program.globals.filter(({ variable }) => !places.has(variable)), ...slots];
  return places;
}

/** Changes the function's signature, and gives the statements that move its parameters into their arrays. */
function widenSignature(func: Func, wide: ReadonlySet<Holder>, places: ReadonlyMap<Variable, Place>): Statement[] {
  const prologue: Statement[] = [];
  if (wide.has(func)) func.result = WIDE;
  func.parameters = func.parameters.map((parameter) => {
    const place = places.get(parameter) ?? b.read(parameter);
    if (place.kind === 'read') return place.variable;
    const given = { ...parameter, type: WIDE };
    prologue.push(b.evaluate(b.assign(place, b.read(given)), func.at));
    return given;
  });
  return prologue;
}

function rewriteBody(
  func: Func,
  places: ReadonlyMap<Variable, Place>,
  expressions: WideExpressions,
): readonly Statement[] {
  const body: RewriteBody = (nodes) => mapList(nodes, statement);
  const statement = (node: Statement): Statement => {
    if (node.kind === 'return' && node.value) return { ...node, value: expressions.as(func.result, node.value) };
    if (node.kind !== 'declare') return mapParts(node, expressions.natural, body);
    const place = places.get(node.variable) ?? b.read(node.variable);
    const value = expressions.as(place.type, node.value);
    return place.kind === 'read'
      ? b.declare(place.variable, value, node.at)
      : b.evaluate(b.assign(place, value), node.at);
  };
  return body(func.body);
}
