import * as b from '../../../ir/build.js';
import type { Element, Expression, Statement } from '../../../ir/nodes.js';
import { mapOperands, mapParts, type Rewrite } from '../../../ir/traverse.js';
import { unnest } from '../../../ir/unnest.js';
import type { Heat } from '../../analysis/heat.js';
import type { Survey } from '../../analysis/survey.js';
import { chooseLists } from './choose.js';
import { Room } from './room.js';
import { variableOf } from './shapes.js';

/**
 * Keeps a list of numbers that hot code resizes in an array with room to spare, and its length in another variable. A
 * typed array cannot grow, and a long plain one takes fresh pages from the system each time it moves. The array is a
 * global, which serves each list that the variable has in turn. It is not pinned: code that V8 compiles just as
 * an array is pinned anew looks it up by name for good.
 */
export function giveRoom(survey: Survey, heat: Heat): void {
  const { program } = survey;
  const lists = program.passesByValue ? chooseLists(survey, heat) : [];
  const rooms = new Map([...lists].map(([list, type]) => [list, new Room(list, type)]));
  if (rooms.size === 0) return;
  const roomOf = (node: Expression) => {
    const list = variableOf(node);
    return list && rooms.get(list);
  };
  const element = (node: Element): Element => {
    const room = roomOf(node.array);
    const index = rewrite(node.index);
    return room ? room.element({ ...node, index }) : { ...node, array: rewrite(node.array), index };
  };
  const rewrite: Rewrite = (node) => {
    const room = roomOf('operand' in node ? node.operand : node);
    if (room) return node.kind === 'length' ? room.length : room.copy();
    if (node.kind === 'element') return element(node);
    if (node.kind !== 'assign') return mapOperands(node, rewrite);
    const { target, value } = node;
    if (target.kind === 'element') return { ...node, target: element(target), value: rewrite(value) };
    return roomOf(target)?.assign(value, rewrite) ?? mapOperands(node, rewrite);
  };
  const statement = (node: Statement): readonly Statement[] => {
    const { at } = node;
    const declared = node.kind === 'declare' && rooms.get(node.variable);
    if (declared) {
      const length = declared.length.variable.storage === 'local' ? [declared.declareLength(at)] : [];
      return [...length, ...statement(b.set(node.variable, node.value, at))];
    }
    const rewritten = mapParts(node, rewrite, (body) => body.flatMap(statement));
    const isWhole = node.kind === 'evaluate' && node.value.kind === 'assign' && roomOf(node.value.target);
    return isWhole ? unnest([rewritten]) : [rewritten];
  };
  program.setup.body = [...program.globals.filter(({ variable }) => rooms.has(variable)), ...program.setup.body];
  for (const func of survey.functions) func.body = func.body.flatMap(statement);
  const declarations = [...rooms.values()].flatMap((room) => {
    const isGlobal = room.list.storage === 'global';
    Object.assign(room.list, { storage: 'global', late: false });
    return isGlobal ? [room.declareArray(), room.declareLength(0)] : room.declareArray();
  });
  program.globals = [...program.globals.filter(({ variable }) => !rooms.has(variable)), ...declarations];
}
