import type * as es from 'estree';
import type { Analyses } from '../analysis/index.js';
import { type StackNeeds, stackNeeds } from '../analysis/stack.js';
import * as b from '../ir/build.js';
import type { Declare, Expression, Func, Program, Variable } from '../ir/nodes.js';
import { inputsOf } from '../ir/places.js';
import { allFunctions } from '../ir/traverse.js';
import { arrayOf, type RecordType } from '../ir/types.js';
import type { SourceFile } from '../source/source-file.js';
import { recordClass } from './aggregates.js';
import { KernelModule } from './asm/module.js';
import * as js from './estree.js';
import { ExpressionEmitter, type Form } from './expressions.js';
import { Frame, site } from './frame.js';
import { ProgramNames } from './names.js';
import { PlainExpressionEmitter } from './plain.js';
import { countingForm, DEPTH, ResumableFrame, resumableForm } from './resumable/forms.js';
import { frameWords, type ResumablePlan } from './resumable/plan.js';
import { StatementEmitter } from './statements.js';

export type Suspect = [name: string, at: string];

const MOST_SUSPECTS = 3;

/** What a resumable call takes on the heap beyond its frame's words. */
const CALL_BYTES = 64;

/** A declaration inside `$program`. One that has a recursive function can be written again for a plan. */
export interface Declaration {
  readonly node: es.Statement;
  readonly again?: ((plan: ResumablePlan) => es.Statement) | undefined;
}

/** Turns a program into the declarations inside `function $program()`, which makes one instance of it. */
export class ProgramEmitter {
  readonly program: Program;
  readonly names: ProgramNames;
  readonly stack: StackNeeds;
  readonly recursive: ReadonlySet<Func>;
  private readonly kernels: KernelModule;

  constructor(
    private readonly analyses: Analyses,
    readonly source: SourceFile,
    private readonly plain: boolean,
  ) {
    this.program = analyses.program;
    this.names = new ProgramNames(analyses.program);
    this.stack = stackNeeds(analyses);
    this.recursive = analyses.recursive();
    this.kernels = new KernelModule(analyses, source, this.names);
  }

  /**
   * Classes, globals and functions, one at a time, so that each can be printed and forgotten. Without a plan, recursion
   * keeps to the engine's stack.
   */
  *declarations(plan?: ResumablePlan): Iterable<Declaration> {
    const { program, kernels, recursive } = this;
    const methods = new Map<RecordType, Func[]>(program.records.map((record) => [record, []]));
    for (const func of program.functions) if (func.owner) methods.get(func.owner)?.push(func);
    for (const [record, own] of methods) {
      const write = (plan?: ResumablePlan) => this.class(record, own, plan);
      yield { node: write(plan), again: own.some((func) => recursive.has(func)) ? write : undefined };
    }
    for (const node of [kernels.declarations(), this.cells(), this.globals(kernels.globals)].flat()) yield { node };
    for (const func of allFunctions(program)) {
      if (func.owner || func.kernel || (func === program.setup && func.body.length === 0)) continue;
      const write = (plan?: ResumablePlan) => js.from(func.at, js.func(this.names.of(func), ...this.func(func, plan)));
      yield { node: write(plan), again: recursive.has(func) ? write : undefined };
    }
  }

  /** The resumable forms, and what tells the runtime of them. */
  *resumables(plan: ResumablePlan): Iterable<es.Statement> {
    const { analyses, names, source } = this;
    const described: es.Expression[] = [];
    for (const func of allFunctions(this.program)) {
      if (!plan.cycles.has(func) && !plan.waiting.has(func)) continue;
      const usage = analyses.usage(func);
      const frame = new ResumableFrame(source, names, { ...func, receiver: undefined }, usage);
      const parameters = inputsOf(func).map((input) => frame.declare(input));
      const body = this.body(func, frame, resumableForm(func, plan, frame));
      yield js.from(func.at, { ...js.func(names.resumable(func), parameters, body), generator: true });
      const bytes = js.number(CALL_BYTES + 8 * frameWords(usage));
      described.push(js.array([js.id(names.resumable(func)), js.string(func.name), site(source, func.at), bytes]));
    }
    if (described.length > 0) yield js.statement(js.call('$describeCalls', [js.array(described)]));
  }

  /** The fields of the object that `$program` returns: an `Instance` of runtime-js/start/instance.js. */
  instanceFields(maxSteps: number | undefined, plan?: ResumablePlan): Record<string, es.Expression | undefined> {
    const { program, source, stack } = this;
    const frames = stack.deep.map((func) => {
      const owner = func.owner ? [js.id(this.names.of(func.owner))] : [];
      return js.array([this.reference(func), js.string(func.name), site(source, func.at), ...owner]);
    });
    const resumable = (func: Func | undefined) =>
      func && plan?.waiting.has(func) ? js.id(this.names.resumable(func)) : undefined;
    return {
      filename: js.string(source.filename),
      maxSteps: maxSteps === undefined ? undefined : js.number(maxSteps),
      setup: program.setup.body.length > 0 ? this.reference(program.setup) : undefined,
      start: program.start && this.reference(program.start),
      resumableSetup: resumable(program.setup),
      resumableStart: resumable(program.start),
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

  private class(record: RecordType, methods: readonly Func[], plan: ResumablePlan | undefined): es.Statement {
    const method = (func: Func) =>
      js.from(func.at, js.method(this.names.of(func), ...this.func(func, plan), !func.receiver));
    return recordClass(record, this.names, methods.map(method));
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

  private func(func: Func, plan: ResumablePlan | undefined): [parameters: js.Parameter[], body: es.Statement[]] {
    const frame = this.frame(func);
    const parameters = func.parameters.map((parameter) => frame.declare(parameter));
    const cycle = plan?.cycles.get(func);
    if (!plan || !cycle) return [parameters, this.body(func, frame)];
    const inputs = [...(func.receiver ? [js.THIS] : []), ...parameters.map(js.id)];
    const leave = js.returns(js.call('$onHeap', [js.call(this.names.resumable(func), inputs)]));
    return [
      [...parameters, js.optional(DEPTH, js.number(0))],
      [
        js.branch(js.binary('>', js.id(DEPTH), js.number(cycle.deepest)), [leave]),
        ...this.body(func, frame, countingForm(func, plan)),
      ],
    ];
  }

  private body(func: Func, frame: Frame, form?: Form): es.Statement[] {
    const expressions = this.expressions(frame, form);
    const body = new StatementEmitter(frame, expressions, this.plain, this.stack.holdings).body(func.body);
    return frame.temporaryDeclarations().concat(body);
  }

  private expressions(frame: Frame, form?: Form): ExpressionEmitter {
    return this.plain
      ? new PlainExpressionEmitter(frame, undefined, form)
      : new ExpressionEmitter(frame, this.kernels.memory, form);
  }

  private frame(func: Func): Frame {
    return new Frame(this.source, this.names, func, this.analyses.usage(func));
  }
}
