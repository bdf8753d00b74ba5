// Float kernels as asm.js, the one form in which V8 computes with single-precision instructions. It is ordinary
// JavaScript too, so an engine that ignores "use asm" gives the same results.
import type * as es from 'estree';
import type { Analyses } from '../../analysis/index.js';
import * as b from '../../ir/build.js';
import type * as ir from '../../ir/nodes.js';
import type { SourceFile } from '../../source/source-file.js';
import * as js from '../estree.js';
import { Frame } from '../frame.js';
import type { ProgramNames } from '../names.js';
import { StatementEmitter } from '../statements.js';
import { AsmDialect, coerced, zero } from './dialect.js';
import { KernelMemory } from './memory.js';

/** The program's kernels, the functions that they call, and the globals through which they hand back values. */
export class KernelModule {
  readonly globals = new Set<ir.Variable>();
  readonly memory = new KernelMemory();
  private readonly functions: Set<ir.Func>;

  constructor(
    private readonly analyses: Analyses,
    private readonly source: SourceFile,
    private readonly names: ProgramNames,
  ) {
    this.functions = new Set(analyses.functions.filter(({ kernel }) => kernel));
    for (const func of this.functions) {
      const { callees, variables } = analyses.usage(func);
      for (const callee of callees) this.functions.add(callee);
      for (const variable of variables) {
        if (variable.home === 'pinned') this.memory.add(variable);
        else if (variable.storage === 'global') this.globals.add(variable);
      }
    }
  }

  declarations(): es.Statement[] {
    const { names } = this;
    const kernels = [...this.functions].filter(({ kernel }) => kernel).map((func) => names.of(func));
    if (kernels.length === 0) return [];
    const imported = (name: string) =>
      js.declare('var', `$${name}`, js.member(js.member(js.id('$stdlib'), 'Math'), name));
    const module = js.func(
      '$floatKernels',
      ['$stdlib', '$failures', '$buffer'],
      [
        js.statement(js.string('use asm')),
        imported('fround'),
        imported('imul'),
        ...['index', 'divisor'].map((test) => js.declare('var', `$${test}Fails`, js.member(js.id('$failures'), test))),
        ...this.memory.views(),
        ...[...this.globals].map((variable) => js.declare('var', names.of(variable), zero(variable.type))),
        ...[...this.functions].map((func) => this.func(func)),
        js.returns(js.object(Object.fromEntries(kernels.map((name) => [name, js.id(name)])))),
      ],
    );
    return [
      module,
      this.memory.declaration(),
      js.declare(
        'const',
        '$kernels',
        js.call('$floatKernels', ['globalThis', '$KERNEL_FAILURES', '$memory'].map(js.id)),
      ),
      ...kernels.map((name) => js.declare('const', name, js.member(js.id('$kernels'), name))),
    ];
  }

  /** Parameters are typed by coercing them, locals are declared first, and a function with a result ends in a return. */
  private func(func: ir.Func): es.Statement {
    const frame = new FlatFrame(this.source, this.names, func, this.analyses.usage(func));
    const parameters = func.parameters.map((parameter) => ({ name: frame.declare(parameter), type: parameter.type }));
    const dialect = new AsmDialect(frame, this.memory);
    const needsReturn = func.result.kind !== 'void' && func.body.at(-1)?.kind !== 'return';
    const ending = needsReturn ? [b.returns(b.zero(func.result, func.at), func.at)] : [];
    const body = new StatementEmitter(frame, dialect).body([...func.body, ...ending]);
    const head = [
      ...parameters.map(({ name, type }) => js.statement(js.assign(js.id(name), coerced(type, js.id(name))))),
      ...[...dialect.locals].map(([name, type]) => js.declare('var', name, zero(type))),
    ];
    return js.from(
      func.at,
      js.func(
        this.names.of(func),
        parameters.map(({ name }) => name),
        [...head, ...body],
      ),
    );
  }
}

/** A variable of asm.js belongs to its whole function, so no name is ever free again. */
class FlatFrame extends Frame {
  override scoped<T>(emit: () => T): T {
    return emit();
  }
}
