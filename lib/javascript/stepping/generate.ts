// Writes a program for a debugger: plain code in which every function is a generator that can pause at each step.

import { Analyses } from '../../analysis/index.js';
import * as b from '../../ir/build.js';
import type { Func, Program } from '../../ir/nodes.js';
import { allFunctions } from '../../ir/traverse.js';
import { isAggregate, membersOf, type Type } from '../../ir/types.js';
import { lendArguments } from '../../optimise/passes/copy-elision/index.js';
import { splitChains } from '../../optimise/split-chains.js';
import { recordClass } from '../aggregates.js';
import * as js from '../estree.js';
import { Frame } from '../frame.js';
import { linkRuntime, runtimeUsedBy } from '../link.js';
import { ProgramNames } from '../names.js';
import { CodeWriter } from '../print.js';
import { StatementEmitter } from '../statements.js';
import { GLOBALS, LOCALS, type Routines, SteppingExpressionEmitter, TRACKER } from './expressions.js';
import { Instrumenter, type Layout, slotOf } from './instrument.js';
import type { Plan } from './plan.js';

export function generateStepping(program: Program, text: Pick<Layout, 'source' | 'ends' | 'blocks'>): Plan {
  const analyses = new Analyses(program);
  // Of plain code's passes, only those that leave every call, variable and value as the source has it.
  splitChains(analyses);
  lendArguments(analyses, holdsNoObject);

  const slots = new Map(program.globals.map(({ variable }, n) => [variable, n]));
  const layout: Layout = { ...text, slots, points: [], calls: new Map() };
  const routines: Routines = new Map(
    [wholeRun(program), ...allFunctions(program)].map((func, index) => {
      const instrumenter = new Instrumenter(func, index, layout, func === program.setup || func === program.start);
      instrumenter.run();
      return [func, { index, routine: instrumenter.routine }];
    }),
  );
  return {
    code: write(analyses, layout, routines),
    routines: [...routines.values()].map(({ routine }) => routine),
    points: layout.points,
    globals: program.globals.map(({ variable }, n) => slotOf(variable, n - 1)),
    passesByValue: program.passesByValue === true,
  };
}

/** An object that is lent could not be told from a method's receiver, which is truly shared. */
function holdsNoObject(type: Type): boolean {
  if (!isAggregate(type)) return true;
  if (type.kind === 'tuple') return membersOf(type).every(holdsNoObject);
  return type.kind !== 'record' && holdsNoObject(type.element);
}

function wholeRun({ globals, setup, start }: Program): Func {
  const stores = globals.map(({ variable, value, at }) => b.set(variable, value, at));
  const calls = [setup, start].flatMap((func) => (func ? b.evaluate(b.call(func, [], func.at), func.at) : []));
  return b.procedure('run', [...stores, ...calls]);
}

function write(analyses: Analyses, layout: Layout, routines: Routines): string {
  const names = new ProgramNames(analyses.program);
  const writer = new CodeWriter();
  for (const record of analyses.program.records) writer.statement(recordClass(record, names, []));
  for (const [func, { index }] of routines) {
    const frame = new Frame(layout.source, names, func, analyses.usage(func));
    const body = new StatementEmitter(frame, new SteppingExpressionEmitter(frame, layout, routines)).body(func.body);
    const code = js.generator([LOCALS], frame.temporaryDeclarations().concat(body));
    writer.statement(js.statement(js.assign(js.index(js.id('$routines'), js.number(index)), code)));
  }
  const program = `function instantiate(${TRACKER}, ${GLOBALS}) {
const $routines = [];
${writer.code}return $routines;
}
return { instantiate, resumable: $resumable };`;
  return `"use strict";\n${linkRuntime(runtimeUsedBy(program))}${program}`;
}
