// Float kernels as asm.js, the one form in which V8 computes with single-precision instructions. It is ordinary
// JavaScript too, so an engine that ignores "use asm" gives the same results.
import type * as es from 'estree';
import * as b from '../ir/build.js';
import type * as ir from '../ir/nodes.js';
import type { Type } from '../ir/types.js';
import type { Survey } from '../optimise/analysis/survey.js';
import type { SourceFile } from '../source/source-file.js';
import * as js from './estree.js';
import { Frame } from './frame.js';
import type { ProgramNames } from './names.js';
import { SYMBOLS } from './numbers.js';
import { type Dialect, StatementEmitter } from './statements.js';

/** The program's kernels, the functions that they call, and the globals through which they hand back values. */
export class KernelModule {
  readonly globals = new Set<ir.Variable>();
  private readonly functions: Set<ir.Func>;

  constructor(
    private readonly survey: Survey,
    private readonly source: SourceFile,
    private readonly names: ProgramNames,
  ) {
    this.functions = new Set(survey.functions.filter(({ kernel }) => kernel));
    for (const func of this.functions) {
      const { callees, variables } = survey.usage(func);
      for (const callee of callees) this.functions.add(callee);
      for (const variable of variables) if (variable.storage === 'global') this.globals.add(variable);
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
      ['$stdlib'],
      [
        js.statement(js.string('use asm')),
        imported('fround'),
        imported('imul'),
        ...[...this.globals].map((variable) => js.declare('var', names.of(variable), zero(variable.type))),
        ...[...this.functions].map((func) => this.func(func)),
        js.returns(js.object(Object.fromEntries(kernels.map((name) => [name, js.id(name)])))),
      ],
    );
    return [
      module,
      js.declare('const', '$kernels', js.call('$floatKernels', [js.id('globalThis')])),
      ...kernels.map((name) => js.declare('const', name, js.member(js.id('$kernels'), name))),
    ];
  }

  /** Parameters are typed by coercing them, locals are declared first, and a function with a result ends in a return. */
  private func(func: ir.Func): es.Statement {
    const frame = new FlatFrame(this.source, this.names, func, this.survey.usage(func));
    const parameters = func.parameters.map((parameter) => ({ name: frame.declare(parameter), type: parameter.type }));
    const dialect = new AsmDialect(frame);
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

/** Every value is written as a float or a signed int, which is valid wherever one of its type is wanted. */
class AsmDialect implements Dialect {
  readonly locals = new Map<string, Type>();

  constructor(private readonly frame: Frame) {}

  declare({ variable, value }: ir.Declare): es.Statement {
    const initial = this.value(value);
    const name = this.frame.declare(variable);
    this.locals.set(name, variable.type);
    return js.statement(js.assign(js.id(name), initial));
  }

  effect(node: ir.Expression): es.Expression {
    if (node.kind !== 'assign' || node.target.kind !== 'read') return this.value(node);
    return js.assign(this.variable(node.target.variable), this.value(node.value));
  }

  value(node: ir.Expression): es.Expression {
    if (node.kind === 'constant') return literal(node.type, Number(node.value));
    if (node.kind === 'convert' && node.type.kind === 'char')
      return js.binary('&', this.value(node.operand), js.number(0xff));
    return coerced(node.type, this.bare(node));
  }

  /** A float variable needs no coercion as an operand. */
  private operand(node: ir.Expression): es.Expression {
    return node.kind === 'read' && node.type.kind === 'f32' ? this.variable(node.variable) : this.value(node);
  }

  private bare(node: ir.Expression): es.Expression {
    switch (node.kind) {
      case 'read':
        return this.variable(node.variable);
      case 'assign':
        return this.effect(node);
      case 'unary':
        // `-0` would be a float.
        if (node.type.kind === 'i32') return js.binary('-', js.number(0), this.value(node.operand));
        return js.unary(node.operator === 'not' ? '!' : '-', this.operand(node.operand));
      case 'arithmetic': {
        const [left, right] = [this.operand(node.left), this.operand(node.right)];
        if (node.operator === 'multiply' && node.type.kind !== 'f32') return js.call('$imul', [left, right]);
        if (node.operator !== 'power') return js.binary(SYMBOLS[node.operator], left, right);
        break;
      }
      case 'compare':
        return js.binary(node.operator, this.operand(node.left), this.operand(node.right));
      case 'logical': {
        const [left, right] = [this.value(node.left), this.value(node.right)];
        return node.operator === '&&'
          ? js.conditional(left, right, js.number(0))
          : js.conditional(left, js.number(1), right);
      }
      case 'conditional':
        return js.conditional(this.value(node.condition), this.operand(node.whenTrue), this.operand(node.whenFalse));
      case 'convert':
        return this.value(node.operand);
      case 'sequence':
        return js.sequence(node.operands.map((operand) => this.value(operand)));
      case 'call':
        return js.from(
          node.at,
          js.call(
            this.frame.names.of(node.func),
            node.operands.map((operand) => this.operand(operand)),
          ),
        );
    }
    throw new Error(`a kernel cannot hold a ${node.kind} node`);
  }

  private variable(variable: ir.Variable): es.Identifier {
    const name = this.frame.variable(variable);
    if (name.type !== 'Identifier') throw new Error('a kernel has no receiver');
    if (variable.storage === 'temporary') this.locals.set(name.name, variable.type);
    return name;
  }
}

function coerced(type: Type, value: es.Expression): es.Expression {
  return type.kind === 'f32' ? js.call('$fround', [value]) : js.binary('|', value, js.number(0));
}

function zero(type: Type): es.Expression {
  return literal(type, 0);
}

/** A float literal must have a point. */
function literal(type: Type, value: number): es.Expression {
  if (type.kind !== 'f32') return js.number(value);
  const size = Math.abs(value);
  const digits: es.Literal = { type: 'Literal', value: size, raw: String(size).replace(/^\d+(?=e|$)/, '$&.0') };
  return coerced(type, value < 0 || Object.is(value, -0) ? js.unary('-', digits) : digits);
}
