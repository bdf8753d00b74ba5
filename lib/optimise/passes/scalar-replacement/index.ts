import type { Analyses } from '../../../analysis/index.js';
import { isInside, pathOf } from '../../../analysis/paths.js';
import * as b from '../../../ir/build.js';
import type { Declare, Expression, Func, Statement } from '../../../ir/nodes.js';
import { mapParts } from '../../../ir/traverse.js';
import { Lines } from '../../../ir/unnest.js';
import { Splitter } from './expressions.js';
import { separate } from './fills.js';
import { Indivisible, keyOf, Shapes } from './shapes.js';

/** Each try finds one more record that must stay. */
const MOST_TRIES = 8;

/**
 * Scalar replacement: a small record or tuple becomes one variable for each field, and a list of them a list for each.
 *
 *     p = Point(1, 2); a[i] = p    →    p_x = 1; p_y = 2; a_x[i] = p_x; a_y[i] = p_y
 *
 * Nothing is then allocated, boxed or tested for its shape. Every place owns its value, so only a method can tell one
 * object from another: a record stays if a method changes it, or sees it change. All new fields are evaluated before
 * any is stored, since one may read the old record.
 */
export function replaceScalars(analyses: Analyses): void {
  const { program } = analyses;
  if (!program.passesByValue) return;
  const kept = changingReceivers(analyses);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const shapes = new Shapes(kept);
    // Each record follows those that it contains, so in this order none needs a deep descent.
    for (const record of program.records) shapes.leavesOf(record);
    try {
      const globals = program.globals.flatMap((node) => global(node, shapes));
      const define = (func: Func) => Object.assign(shapes.funcOf(func), { body: body(func.body, func, shapes) });
      const [functions, setup] = [program.functions.map(define), define(program.setup)];
      const start = program.start && define(program.start);
      if (shapes.splitsAny) Object.assign(program, { records: shapes.records, globals, functions, setup, start });
      return;
    } catch (error) {
      if (!(error instanceof Indivisible)) throw error;
      kept.add(keyOf(error.type));
    }
  }
}

function changingReceivers(analyses: Analyses): Set<string> {
  const stores = analyses.effects();
  const kept = new Set<string>();
  for (const func of analyses.functions) {
    for (const { call } of analyses.usage(func).calls) {
      const { receiver } = call.func;
      if (!receiver) continue;
      const path = call.operands[0] && pathOf(call.operands[0]);
      const meanwhile = path && stores.reaches(stores.in(call.operands, stores.step(call)), isInside, path, func);
      if (meanwhile || stores.changes(call.func, receiver)) kept.add(keyOf(receiver.type));
    }
  }
  return kept;
}

function global({ variable, value, at }: Declare, shapes: Shapes): Declare[] {
  const leaves = value.kind === 'undefined' ? [] : separate(new Splitter(shapes, value).parts(value), variable.type);
  // A large object starts without its fields, and gets them first thing in `setup`.
  return shapes.variablesOf(variable).map((leaf, n) => b.declare(leaf, leaves[n] ?? b.undefinedValue(leaf.type), at));
}

function body(nodes: readonly Statement[], func: Func, shapes: Shapes): readonly Statement[] {
  return nodes.flatMap((node): readonly Statement[] => {
    if (!('value' in node) || !node.value) {
      const rewrite = (part: Expression) => {
        const splitter = new Splitter(shapes, part);
        if (node.kind !== 'loop' || part !== node.step) return splitter.value(part);
        const steps = splitter.effects(part);
        return b.sequence(steps.slice(0, -1), steps.at(-1) ?? b.NOTHING);
      };
      return [mapParts(node, rewrite, (inner) => body(inner, func, shapes))];
    }
    const { at } = node;
    const splitter = new Splitter(shapes, node.value);
    const lines = new Lines(at);
    const { effects, leaves } =
      node.kind === 'evaluate' ? { effects: splitter.effects(node.value), leaves: [] } : splitter.parts(node.value);
    for (const effect of effects) lines.effect(effect);
    if (node.kind === 'declare') {
      for (const [n, leaf] of shapes.variablesOf(node.variable).entries()) {
        const value = lines.value(leaves[n] ?? b.undefinedValue(leaf.type));
        lines.statements.push(b.declare(leaf, value, at));
      }
    } else if (node.kind === 'return') {
      const box = shapes.boxOf(func.result);
      const value = lines.value(box ? b.construct(box, leaves) : (leaves[0] ?? node.value));
      lines.statements.push(b.returns(value, at));
    }
    return lines.statements;
  });
}
