import * as b from '../../../ir/build.js';
import type { Declare, Func, Place, Statement, Variable } from '../../../ir/nodes.js';
import { type Holder, isField } from '../../../ir/places.js';
import { mapList, mapParts, type RewriteBody } from '../../../ir/traverse.js';
import { isWide, WIDE } from '../../../ir/types.js';
import type { Heat } from '../../analysis/heat.js';
import type { Survey } from '../../analysis/survey.js';
import type { Usage } from '../../analysis/usage.js';
import { cellType, contentOf, newCell } from '../cells.js';
import { chooseWide } from './choose.js';
import { WideExpressions } from './expressions.js';
import { bestsOf, type WideLists, wideLists } from './lists.js';

/**
 * Does 64-bit arithmetic that is likely to pass 2^53 in the wide form, which engines compile to machine instructions.
 * A wide variable that changes, and a wide field, live in a cell.
 */
export function widenIntegers(survey: Survey, heat: Heat): void {
  if (!survey.some(({ hasInt64 }) => hasInt64)) return;
  const chosen = survey.isOpen ? undefined : chooseWide(survey, heat);
  const lists = chosen && survey.seesAll ? wideLists(survey, heat, chosen.scrambled) : undefined;
  const wide = new Set(
    chosen && [...chosen.growing, ...chosen.scrambled, ...(lists ? bestsOf(lists, survey, heat) : [])],
  );
  const fields = [...wide].filter(isField);
  for (const field of fields) field.type = cellType(WIDE);
  const places = placeVariables(survey, wide, lists);
  const prologues = new Map(survey.functions.map((func) => [func, widenSignature(func, wide, places)]));
  for (const func of survey.functions) {
    const usage = survey.usage(func);
    const hot = heat.functions.has(func);
    if (!lists && !((hot || fields.length > 0) && usage.hasInt64) && !meetsWide(func, usage, places)) continue;
    const body = rewriteBody(func, places, new WideExpressions(places, lists, hot));
    func.body = [...(prologues.get(func) ?? []), ...body];
  }
}

function meetsWide(func: Func, { variables, callees }: Usage, places: ReadonlyMap<Variable, Place>): boolean {
  const hasWideSignature = ({ result, parameters }: Func) =>
    isWide(result) || parameters.some(({ type }) => isWide(type));
  return [func, ...callees].some(hasWideSignature) || [...variables].some((variable) => places.has(variable));
}

/** Gives each wide variable its new place. A recursive function's variables cannot share one cell, so they stay variables. */
function placeVariables(survey: Survey, wide: ReadonlySet<Holder>, lists: WideLists | undefined): Map<Variable, Place> {
  const { program } = survey;
  const changing = survey.assignedGlobals();
  for (const { functions, recursive } of survey.components()) {
    for (const func of recursive ? [] : functions)
      for (const variable of survey.usage(func).assigned) changing.add(variable);
  }
  const initialValues = new Map(program.globals.map(({ variable, value }) => [variable, value]));
  const places = new Map<Variable, Place>();
  const constants = new WideExpressions(places, lists, false);
  const cells: Declare[] = [];
  for (const variable of wide) {
    if (!('storage' in variable)) continue;
    if (variable.storage !== 'global' && !changing.has(variable)) {
      places.set(variable, b.read({ ...variable, type: WIDE }));
      continue;
    }
    const cell = b.variable(variable.name, cellType(WIDE), 'global');
    cells.push(b.declare(cell, newCell(constants.as(WIDE, initialValues.get(variable) ?? b.number(WIDE, 0))), 0));
    places.set(variable, contentOf(b.read(cell)));
  }
  const others = program.globals.filter(({ variable }) => !places.has(variable));
  program.globals = [
    ...others.map((node) => ({ ...node, value: constants.as(node.variable.type, node.value) })),
    ...cells,
  ];
  return places;
}

/** Changes the function's signature, and gives the statements that move its parameters into their cells. */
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
