import * as b from '../../ir/build.js';
import type { Expression, Func, Read, Statement } from '../../ir/nodes.js';
import { contains, mapBodies, mapList } from '../../ir/traverse.js';
import { isAggregate, type RecordType, type Type } from '../../ir/types.js';
import type { Survey } from '../analysis/survey.js';

const MOST_SCALARS = 8;

/**
 * Where a small record is assigned again and again, stores its fields into the record that is there. The new one then
 * never outlives the statement, so the engine need not allocate it.
 */
export function reuseRecords(survey: Survey): void {
  const { program } = survey;
  if (!program.passesByValue || program.records.length === 0) return;
  const setters = new Map<RecordType, Func>();
  const rewrite = (nodes: readonly Statement[], inLoop: boolean, often: boolean): readonly Statement[] =>
    mapList(nodes, (node) => {
      if (node.kind !== 'evaluate' || node.value.kind !== 'assign') {
        return mapBodies(node, (body) => rewrite(body, inLoop || node.kind === 'loop', often));
      }
      const { target, value, type } = node.value;
      // Outside a loop, an engine sees through the rebinding of a local by itself.
      const repeats = target.kind === 'read' ? inLoop && isRebindable(target, value) : inLoop || often;
      if (!repeats || type.kind !== 'record' || !isSmall(type)) return node;
      const setter = setters.get(type) ?? makeSetter(type);
      setters.set(type, setter);
      return { ...node, value: b.call(setter, [target, value], node.at) };
    });
  for (const [func, frequency] of survey.frequencies()) func.body = rewrite(func.body, false, frequency === 'often');
  program.functions = [...program.functions, ...setters.values()];
}

/** Whether the variable surely holds a record, and the same one before and after the value is computed. */
function isRebindable({ variable }: Read, value: Expression): boolean {
  const isOwn = variable.storage === 'local' || variable.storage === 'parameter';
  return isOwn && !contains(value, (node) => node.kind === 'assign');
}

/** Whether the record is a few scalars, with nothing of a variable size. */
function isSmall(record: RecordType): boolean {
  const pending: Type[] = [record];
  let scalars = 0;
  for (let n = 0, type = pending[0]; type && n <= 2 * MOST_SCALARS; type = pending[++n]) {
    if (type.kind === 'record') pending.push(...type.fields.slice(0, MOST_SCALARS + 1).map((field) => field.type));
    else scalars += isAggregate(type) ? Infinity : 1;
  }
  return scalars <= MOST_SCALARS && pending.length <= 2 * MOST_SCALARS;
}

function makeSetter(record: RecordType): Func {
  const { at } = record;
  const receiver = b.variable('me', record, 'parameter');
  const other = b.variable('other', record, 'parameter');
  const stores = (to: Expression, from: Expression, { fields }: RecordType): Statement[] =>
    fields.flatMap(({ type }, n) =>
      type.kind === 'record'
        ? stores(b.field(to, n), b.field(from, n), type)
        : b.evaluate(b.assign(b.field(to, n), b.field(from, n)), at),
    );
  return {
    ...b.procedure('set', stores(b.read(receiver), b.read(other), record), at),
    parameters: [other],
    owner: record,
    receiver,
  };
}
