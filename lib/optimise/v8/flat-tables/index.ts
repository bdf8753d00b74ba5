import * as b from '../../../ir/build.js';
import { isInert } from '../../../ir/inert.js';
import type { Element, Expression, Statement, Variable } from '../../../ir/nodes.js';
import { bindingOf } from '../../../ir/places.js';
import { mapBodies, mapOperands, mapParts, mapStatements, type Rewrite } from '../../../ir/traverse.js';
import { unnest } from '../../../ir/unnest.js';
import type { Heat } from '../../analysis/heat.js';
import { Mentions } from '../../analysis/mentions.js';
import type { Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';
import { growingOf } from './growing.js';
import { rectangleOf, rowOf } from './rectangle.js';
import type { Binding, Table } from './table.js';

type Tables = ReadonlyMap<Variable, Table>;

/**
 * Holds a list of rows of numbers in one array, if they all have one length and only its cells and lengths are used. A
 * cell is then one load, and a table that is made again and again needs no new array at all.
 */
export function flattenTables(survey: Survey, heat: Heat): void {
  const { program } = survey;
  if (!program.passesByValue) return;
  for (const func of survey.functions) if (survey.usage(func).makers.some(rowOf)) func.body = lengthsFirst(func.body);
  const tables = candidates(survey, heat);
  if (tables.size === 0) return;
  const rewritten = () => survey.functions.map((func) => ({ func, body: flattened(func.body, tables) }));
  // Any other use still names the variable.
  for (const { body } of rewritten()) for (const variable of new Usage(body).variables) tables.delete(variable);
  for (const { func, body } of rewritten()) func.body = body;
  const kept = program.globals.filter(({ variable }) => !tables.has(variable));
  program.globals = [...kept, ...[...tables.values()].flatMap(({ globals }) => globals)];
}

/** Gives the lengths of each new table statements of their own. */
function lengthsFirst(body: readonly Statement[]): readonly Statement[] {
  return body.flatMap((node) => {
    const value = bindingOf(node)?.value;
    const isTable = value?.kind === 'sequence' && value.operands.slice(-1).some(rowOf);
    return isTable && node.kind === 'declare' ? unnest([node]) : mapBodies(node, lengthsFirst);
  });
}

function candidates(survey: Survey, heat: Heat): Map<Variable, Table> {
  const [recursive, hot] = [survey.recursive(), hotTables(heat)];
  const used = [...heat.functions].flatMap((func) => [...survey.usage(func).variables]);
  const bindings = new Map(used.map((variable): [Variable, Binding[]] => [variable, []]));
  for (const func of survey.functions) {
    mapStatements(func.body, (node) => {
      const bound = bindingOf(node);
      if (bound) bindings.get(bound.variable)?.push({ node, value: bound.value, func });
      return node;
    });
  }
  const firstValues = new Map(survey.program.globals.map(({ variable, value }) => [variable, value]));
  const tables = new Map<Variable, Table>();
  let mentions: Mentions | undefined;
  for (const [variable, own] of bindings) {
    const first = firstValues.get(variable);
    if (
      variable.storage === 'parameter' ||
      variable.storage === 'temporary' ||
      own.some(({ func }) => recursive.has(func))
    )
      continue;
    const rectangle = rectangleOf(variable, own, first, survey);
    const growing = rectangle || !hot.has(variable) ? undefined : growingOf(variable, own, first, survey);
    if (growing) mentions ??= new Mentions(survey);
    const table = growing && mentions?.isReplacedInUse(variable) ? undefined : (rectangle ?? growing);
    if (table) tables.set(variable, table);
  }
  return tables;
}

/** The variables whose cells hot code uses. */
function hotTables(heat: Heat): Set<Variable> {
  return new Set(
    heat.indexed().flatMap((row) => (row.kind === 'element' && row.array.kind === 'read' ? row.array.variable : [])),
  );
}

function flattened(body: readonly Statement[], tables: Tables): readonly Statement[] {
  const tableOf = (node: Expression) => (node.kind === 'read' ? tables.get(node.variable) : undefined);
  /** Where the node is a row: its table, and its checked index. */
  const row = (node: Expression) => {
    const table = node.kind === 'element' && tableOf(node.array);
    return table ? { table, index: table.rowIndex(node, rewrite(node.index)) } : undefined;
  };
  const element = (node: Element): Element => {
    const found = row(node.array);
    if (found) return found.table.cell(node, found.index, rewrite(node.index));
    return { ...node, array: rewrite(node.array), index: rewrite(node.index) };
  };
  const effect: Rewrite = (node) => row(node)?.index ?? rewrite(node);
  const rewrite: Rewrite = (node) => {
    if (node.kind === 'element') return element(node);
    if (node.kind === 'assign' && node.target.kind === 'element')
      return { ...node, target: element(node.target), value: rewrite(node.value) };
    if (node.kind === 'sequence')
      return { ...node, operands: node.operands.map((part, n, all) => (n < all.length - 1 ? effect : rewrite)(part)) };
    if (node.kind !== 'length') return mapOperands(node, rewrite);
    const found = row(node.operand);
    if (found) return b.sequence(isInert(found.index) ? [] : [found.index], found.table.width);
    return tableOf(node.operand)?.height ?? mapOperands(node, rewrite);
  };
  const statement = (node: Statement): readonly Statement[] => {
    const { variable, value } = bindingOf(node) ?? {};
    const table = variable && tables.get(variable);
    if (table && value) return table.bind(node, value, rewrite);
    return [mapParts(node, node.kind === 'evaluate' ? effect : rewrite, (inner) => inner.flatMap(statement))];
  };
  return body.flatMap(statement);
}
