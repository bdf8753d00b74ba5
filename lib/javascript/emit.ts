import type * as es from 'estree';
import type { Analyses } from '../analysis/index.js';
import { type StackNeeds, stackNeeds } from '../analysis/stack.js';
import * as b from '../ir/build.js';
import type { Declare, Expression, Func, Program, Variable } from '../ir/nodes.js';
import { allFunctions } from '../ir/traverse.js';
import { arrayOf, type RecordType } from '../ir/types.js';
import type { SourceFile } from '../source/source-file.js';
import { recordClass } from './aggregates.js';
import { KernelModule } from './asm/module.js';
import * as js from './estree.js';
import { ExpressionEmitter } from './expressions.js';
import { Frame, site } from './frame.js';
import { ProgramNames } from './names.js';
import { PlainExpressionEmitter } from './plain.js';
import { StatementEmitter } from './statements.js';

export type Suspect = [name: string, at: string];

const MOST_SUSPECTS = 3;

/** Turns a program into the declarations inside `function $program()`, which makes one instance of it. */
export class ProgramEmitter {
  readonly program: Program;
  readonly names: ProgramNames;
  readonly stack: StackNeeds;
  private readonly kernels: KernelModule;

  constructor(
    private readonly analyses: Analyses,
    readonly source: SourceFile,
    private readonly plain: boolean,
  ) {
    this.program = analyses.program;
    this.names = new ProgramNames(analyses.program);
    this.stack = stackNeeds(analyses);
    this.kernels = new KernelModule(analyses, source, this.names);
  }

  /** Classes, globals and functions, one at a time, so that each can be printed and forgotten. */
  *declarations(): Iterable<es.Statement> {
    const { program, names, kernels } = this;
    yield* this.classes();
    yield* kernels.declarations();
    yield* this.cells();
    yield* this.globals(kernels.globals);
    for (const func of allFunctions(program)) {
      if (func.owner || func.kernel || (func === program.setup && func.body.length === 0)) continue;
      const { parameters, body } = this.func(func);
      yield js.from(func.at, js.func(names.of(func), parameters, body));
    }
  }

  /** The fields of the object that `$program` returns: an `Instance` of runtime-js/start/instance.js. */
  instanceFields(maxSteps: number | undefined): Record<string, es.Expression | undefined> {
    const { program, source, stack } = this;
    const frames = stack.deep.map((func) => {
      const owner = func.owner ? [js.id(this.names.of(func.owner))] : [];
      return js.array([this.reference(func), js.string(func.name), site(source, func.at), ...owner]);
    });
    return {
      filename: js.string(source.filename),
      maxSteps: maxSteps === undefined ? undefined : js.number(maxSteps),
      setup: program.setup.body.length > 0 ? this.reference(program.setup) : undefined,
      start: program.start && this.reference(program.start),
      overflow: frames.length > 0 ? js.call('$overflowIn', [js.array(frames)]) : undefined,
    };
  }

  /** The names and places to blame if memory runs out, where recursion allocates. Too many would be no help. */
  get suspects(): Suspect[] | undefined {
    const { allocating } = this.stack;
    if (allocating.length === 0) return undefined;
    if (allocating.length > MOST_SUSPECTS) return [];
    return allocating.map(({ name, at }) => [name, String(site(this.source, at).value)]);
  }

  /** A function or a method as a value. */
  reference(func: Func): es.Expression {
    const { names } = this;
    if (!func.owner) return js.id(names.of(func));
    const owner = js.id(names.of(func.owner));
    return js.member(func.receiver ? js.member(owner, 'prototype') : owner, names.of(func));
  }

  private classes(): es.Statement[] {
    const { program, names } = this;
    const methods = new Map<RecordType, es.MethodDefinition[]>(program.records.map((record) => [record, []]));
    for (const func of program.functions) {
      if (!func.owner) continue;
      const { parameters, body } = this.func(func);
      methods.get(func.owner)?.push(js.from(func.at, js.method(names.of(func), parameters, body, !func.receiver)));
    }
    return [...methods].map(([record, own]) => recordClass(record, names, own));
  }

  /** Each variable that lives in a cell has one for the whole run, even if it is a local. */
  private cells(): es.Statement[] {
    const { analyses, program, names } = this;
    const expressions = this.expressions(this.frame(program.setup));
    const isCell = ({ variable }: Declare) => variable.home === 'cell';
    const locals = analyses.functions.flatMap((func) => analyses.usage(func).declared.filter(isCell));
    const values = new Map(locals.map(({ variable }): [Variable, Expression] => [variable, b.zero(variable.type, 0)]));
    for (const { variable, value } of program.globals.filter(isCell)) values.set(variable, value);
    return [...values].map(([variable, value]) => {
      const cell = expressions.value(b.construct(arrayOf(variable.type, [1]), [value]));
      const name = names.of(variable);
      return program.standalone
        ? js.statement(js.call('$pin', [js.string(name), cell]))
        : js.declare('const', name, cell);
    });
  }

  private globals(inKernels: ReadonlySet<Variable>): es.Statement[] {
    const { program, names } = this;
    const assigned = this.analyses.assignedGlobals();
    const expressions = this.expressions(this.frame(program.setup));
    return program.globals.flatMap((node) => {
      const { variable, value, at } = node;
      if (inKernels.has(variable) || variable.home === 'cell') return [];
      if (variable.home === 'pinned') return js.from(at, expressions.declare(node));
      return js.from(
        at,
        js.declare(assigned.has(variable) ? 'let' : 'const', names.of(variable), expressions.value(value)),
      );
    });
  }

  private func(func: Func): { parameters: string[]; body: es.Statement[] } {
    const frame = this.frame(func);
    const parameters = func.parameters.map((parameter) => frame.declare(parameter));
    const body = new StatementEmitter(frame, this.expressions(frame), this.plain, this.stack.holdings).body(func.body);
    return { parameters, body: frame.temporaryDeclarations().concat(body) };
  }

  private expressions(frame: Frame): ExpressionEmitter {
    return this.plain ? new PlainExpressionEmitter(frame) : new ExpressionEmitter(frame, this.kernels.memory);
  }

  private frame(func: Func): Frame {
    return new Frame(this.source, this.names, func, this.analyses.usage(func));
  }
}
