import * as b from '../../../ir/build.js';
import type { Declare, Expression, Func, Statement } from '../../../ir/nodes.js';
import { mapParts } from '../../../ir/traverse.js';
import { Lines } from '../../../ir/unnest.js';
import { Effects } from '../../analysis/effects.js';
import { isInside, pathOf } from '../../analysis/paths.js';
import type { Survey } from '../../analysis/survey.js';
import { Dissolver } from './expressions.js';
import { separate } from './fills.js';
import { Indivisible, keyOf, Layout } from './layout.js';

/** Each try finds one more record that must stay. */
const MOST_TRIES = 8;

/**
 * Dissolves small records and tuples into their fields, wherever they are. A variable or a parameter becomes one for each
 * field, and a list of records a list for each, which is a typed array where it can be. Nothing is then allocated,
 * boxed or tested for its shape. A record stays if a method needs it as an object, to change it or to see it change.
 */
export function dissolveRecords(survey: Survey): void {
  const { program } = survey;
  if (!program.passesByValue) return;
  const kept = changingReceivers(survey);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const layout = new Layout(kept);
    // Each record follows those that it contains, so in this order none needs a deep descent.
    for (const record of program.records) layout.leavesOf(record);
    try {
      const globals = program.globals.flatMap((node) => global(node, layout));
      const define = (func: Func) => Object.assign(layout.funcOf(func), { body: body(func.body, func, layout) });
      const [functions, setup] = [program.functions.map(define), define(program.setup)];
      const start = program.start && define(program.start);
      if (layout.dissolvesAny) Object.assign(program, { records: layout.records, globals, functions, setup, start });
      return;
    } catch (error) {
      if (!(error instanceof Indivisible)) throw error;
      kept.add(keyOf(error.type));
    }
  }
}

function changingReceivers(survey: Survey): Set<string> {
  const stores = new Effects(survey);
  const kept = new Set<string>();
  for (const func of survey.functions) {
    for (const { call } of survey.usage(func).calls) {
      const { receiver } = call.func;
      if (!receiver) continue;
      const path = call.operands[0] && pathOf(call.operands[0]);
      const meanwhile = path && stores.reaches(stores.in(call.operands, stores.step(call)), isInside, path, func);
      if (meanwhile || stores.changes(call.func, receiver)) kept.add(keyOf(receiver.type));
    }
  }
  return kept;
}

function global({ variable, value, at }: Declare, layout: Layout): Declare[] {
  const leaves = variable.late ? [] : separate(new Dissolver(layout, value).parts(value), variable.type);
  // A large object starts without its fields, and gets them first thing in `setup`.
  return layout.variablesOf(variable).map((leaf, n) => b.declare(leaf, leaves[n] ?? b.placeholder(leaf.type, at), at));
}

function body(nodes: readonly Statement[], func: Func, layout: Layout): readonly Statement[] {
  return nodes.flatMap((node): readonly Statement[] => {
    if (!('value' in node) || !node.value) {
      const rewrite = (part: Expression) => {
        const dissolver = new Dissolver(layout, part);
        if (node.kind !== 'loop' || part !== node.step) return dissolver.value(part);
        const steps = dissolver.effects(part);
        return b.sequence(steps.slice(0, -1), steps.at(-1) ?? b.NOTHING);
      };
      return [mapParts(node, rewrite, (inner) => body(inner, func, layout))];
    }
    const { at } = node;
    const dissolver = new Dissolver(layout, node.value);
    const lines = new Lines(at);
    const { effects, leaves } =
      node.kind === 'evaluate' ? { effects: dissolver.effects(node.value), leaves: [] } : dissolver.parts(node.value);
    for (const effect of effects) lines.effect(effect);
    if (node.kind === 'declare') {
      for (const [n, leaf] of layout.variablesOf(node.variable).entries()) {
        const value = lines.value(leaves[n] ?? b.placeholder(leaf.type, at));
        lines.statements.push(b.declare(leaf, value, at));
      }
    } else if (node.kind === 'return') {
      const box = layout.boxOf(func.result);
      const value = lines.value(box ? b.construct(box, leaves) : (leaves[0] ?? node.value));
      lines.statements.push(b.returns(value, at));
    }
    return lines.statements;
  });
}
