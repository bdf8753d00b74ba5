import type * as es from 'estree';
import * as b from '../../ir/build.js';
import type * as ir from '../../ir/nodes.js';
import { termsOfIndex } from '../../ir/terms.js';
import { I32, type Type } from '../../ir/types.js';
import * as js from '../estree.js';
import type { Frame } from '../frame.js';
import { SYMBOLS } from '../numbers.js';
import type { Dialect } from '../statements.js';
import type { KernelMemory } from './memory.js';

/** Every value is written as a float or a signed int, which is valid wherever one of its type is wanted. */
export class AsmDialect implements Dialect {
  readonly locals = new Map<string, Type>();

  constructor(
    private readonly frame: Frame,
    private readonly memory: KernelMemory,
  ) {}

  declare({ variable, value }: ir.Declare): es.Statement {
    const initial = this.value(value);
    const name = this.frame.declare(variable);
    this.locals.set(name, variable.type);
    return js.statement(js.assign(js.id(name), initial));
  }

  effect(node: ir.Expression): es.Expression {
    if (node.kind !== 'assign' || node.target.kind === 'field') return this.value(node);
    const { target } = node;
    return js.assign(
      target.kind === 'read' ? this.variable(target.variable) : this.element(target),
      this.value(node.value),
    );
  }

  value(node: ir.Expression): es.Expression {
    if (node.kind === 'undefined') return zero(node.type);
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
      case 'element':
        return this.element(node);
      case 'check':
        return this.check(node);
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

  private element({ array, index }: ir.Element): es.MemberExpression {
    if (array.kind !== 'read') throw new Error("a kernel's arrays are variables");
    const { rows, column, shift } = termsOfIndex(index);
    const row = rows.length > 0 ? rows.reduce((sum, term) => b.arithmetic('add', sum, term, 0)) : undefined;
    return this.memory.element(array.variable, row && this.value(row), this.value(column), shift);
  }

  /** It is written out, since the engine inlines nothing in asm.js. */
  private check({ test, operand, limit, at }: ir.Check): es.Expression {
    const held = operand.kind === 'read' ? operand : b.read(b.temporary('checked', I32));
    const first = this.value(held === operand ? operand : b.assign(held, operand));
    const passes =
      test === 'index'
        ? js.binary('<', js.binary('>>>', first, js.number(0)), js.number(limit))
        : js.binary('!=', first, js.number(0));
    const { line, column } = this.frame.source.position(at);
    const failure = js.call(`$${test}Fails`, [js.number(line), js.number(column), this.value(held), js.number(limit)]);
    return js.conditional(passes, this.value(held), coerced(I32, failure));
  }

  private variable(variable: ir.Variable): es.Identifier {
    const name = this.frame.variable(variable);
    if (name.type !== 'Identifier') throw new Error('a kernel has no receiver');
    if (variable.storage === 'temporary') this.locals.set(name.name, variable.type);
    return name;
  }
}

export function coerced(type: Type, value: es.Expression): es.Expression {
  return type.kind === 'f32' ? js.call('$fround', [value]) : js.binary('|', value, js.number(0));
}

export function zero(type: Type): es.Expression {
  return literal(type, 0);
}

/** A float literal must have a point. */
function literal(type: Type, value: number): es.Expression {
  if (type.kind !== 'f32') return js.number(value);
  const size = Math.abs(value);
  const digits: es.Literal = { type: 'Literal', value: size, raw: String(size).replace(/^\d+(?=e|$)/, '$&.0') };
  return coerced(type, value < 0 || Object.is(value, -0) ? js.unary('-', digits) : digits);
}
