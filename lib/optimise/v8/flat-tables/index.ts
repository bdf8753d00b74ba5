import * as b from '../../../ir/build.js';
import { isInert } from '../../../ir/inert.js';
import type { Element, Expression, Func, Statement, Variable } from '../../../ir/nodes.js';
import { bindingOf } from '../../../ir/places.js';
import { mapBodies, mapOperands, mapParts, mapStatements, type Rewrite } from '../../../ir/traverse.js';
import { unnest } from '../../../ir/unnest.js';
import type { Heat } from '../../analysis/heat.js';
import type { Survey } from '../../analysis/survey.js';
import { Usage } from '../../analysis/usage.js';
import { rowOf, Table } from './table.js';

type Tables = ReadonlyMap<Variable, Table>;

/**
 * Holds a list of rows of numbers in one array, if it is made in one place and only its cells and lengths are used. A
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
  const { globals, setup } = survey.program;
  const [recursive, frequencies] = [survey.recursive(), survey.frequencies()];
  const firstValues = new Map(globals.map(({ variable, value }) => [variable, value]));
  const used = new Set([...heat.functions].flatMap((func) => [...survey.usage(func).variables]));
  const [tables, bound] = [new Map<Variable, Table>(), new Set<Variable>()];
  const note = (node: Statement, func: Func) => {
    const { variable, value } = bindingOf(node) ?? {};
    if (!variable || !value || !used.has(variable)) return;
    const isFirst = !bound.has(variable);
    bound.add(variable);
    tables.delete(variable);
    const [row, first] = [rowOf(value), firstValues.get(variable)];
    const initialises = func === setup && first?.kind === 'construct' && first.values.length === 0;
    const declares = node.kind === 'declare' || variable.late || initialises;
    if (!isFirst || !declares || !row || value.kind !== 'allocate' || recursive.has(func)) return;
    const isOutermost = initialises || survey.usage(func).declarations.some((own) => own === node);
    const isOnce = variable.storage === 'pinned' || (isOutermost && frequencies.get(func) === 'once');
    tables.set(variable, new Table(variable, value, row, !isOnce, first !== undefined));
  };
  for (const func of survey.functions) {
    mapStatements(func.body, (node) => {
      note(node, func);
      return node;
    });
  }
  return tables;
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
    if (table && value?.kind === 'allocate') return table.make(rewrite(value.length), node.at);
    return [mapParts(node, node.kind === 'evaluate' ? effect : rewrite, (inner) => inner.flatMap(statement))];
  };
  return body.flatMap(statement);
}
