import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import { withHost } from '../../../ir/host.js';
import { mayWrite } from '../../../ir/inert.js';
import type * as ir from '../../../ir/nodes.js';
import { isPlace } from '../../../ir/places.js';
import * as t from '../../../ir/types.js';
import { operation } from '../../../lowering/operators.js';
import { printAll, printValue } from '../../../lowering/printing.js';
import { integerValue } from '../../../semantics/integers.js';
import { byteOf } from '../../../syntax/escapes.js';
import { checked, unlowerable } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { constantOf } from '../literals.js';
import type { BuiltIn, Resize } from '../symbols.js';
import { DOUBLE } from '../types.js';
import type { Declarations } from './declarations.js';
import type { Defaults } from './defaults.js';
import { Initialisers } from './initialisers.js';
import { owned, snapshots } from './ownership.js';

export class ExpressionLowering {
  readonly initialisers: Initialisers;

  constructor(
    private readonly table: Declarations,
    defaults: Defaults,
    private readonly me: ir.Variable | undefined,
    private readonly hosted: boolean,
  ) {
    this.initialisers = new Initialisers(table, defaults, (node) => this.value(node));
  }

  /** An expression whose value is not used. */
  effect(node: ast.Expression): ir.Statement[] {
    const at = node.start;
    if (node.kind === 'Assign') return [b.evaluate(this.assignment(node), at)];
    if (node.kind === 'Postfix') {
      const held = new Held();
      const place = held.repeatable(this.place(node.target));
      return [b.evaluate(held.before(step(place, node.operator, at)), at)];
    }
    const action = node.kind === 'Call' && node.callee?.kind === 'built-in' ? node.callee.action : undefined;
    if (node.kind === 'Call' && (action === 'print' || action === 'println')) return this.print(node, action);
    return [b.evaluate(this.value(node), at)];
  }

  value(node: ast.Expression): ir.Expression {
    switch (node.kind) {
      case 'Int':
        return b.number(t.I64, integerValue(node.text));
      case 'Float':
        return b.number(t.F64, Number(node.text));
      case 'Bool':
        return b.bool(node.value);
      case 'Char':
        return b.number(t.CHAR, checked(byteOf(node.value)));
      case 'String':
        return b.intrinsic('text', [b.string(node.value)], node.start);
      case 'Array':
        return b.construct(this.table.type(checked(node.type)), this.copies(node.items));
      case 'Tuple': {
        const values = this.copies(node.items);
        return b.construct({ kind: 'tuple', members: values.map(({ type }) => type) }, values);
      }
      case 'Name':
        return b.read(node.name === 'me' ? checked(this.me) : this.table.variable(checked(node.symbol)));
      case 'Index': {
        const whole = this.value(node.object);
        if (whole.type.kind === 'tuple') return b.field(whole, Number(constantOf(node.index)));
        return b.element(whole, [{ index: this.value(node.index), at: node.index.start }]);
      }
      case 'Member': {
        const whole = this.value(node.object);
        if (typeof node.meaning === 'number') return b.field(whole, node.meaning);
        return node.meaning === 'length' ? b.length(whole, t.I64) : whole;
      }
      case 'Call':
        return this.call(node);
      case 'Unary':
        return (node.operator === '!' ? b.not : b.negate)(this.value(node.operand));
      case 'Binary':
        return binary(node, this.value(node.left), this.value(node.right));
      case 'Assign':
        return assignedValue(this.assignment(node));
      case 'Postfix':
        return postfixValue(this.place(node.target), node.operator, node.start);
    }
  }

  private copies(nodes: readonly ast.Expression[]): ir.Expression[] {
    return nodes.map((node) => owned(this.value(node)));
  }

  private place(node: ast.Expression): ir.Place {
    const place = this.value(node);
    return isPlace(place) ? place : unlowerable(node);
  }

  private assignment({ operator, operatorStart, target, value }: ast.Assign): ir.Expression {
    if (!operator) return b.assign(this.place(target), this.stored(value));
    const held = new Held();
    const place = held.repeatable(this.place(target));
    return held.before(b.assign(place, operation(operator, place, this.value(value), operatorStart)));
  }

  /** The right side of `=`. A chain of further assignments is followed in a loop. */
  private stored(node: ast.Expression): ir.Expression {
    const places: ir.Place[] = [];
    let last = node;
    for (; last.kind === 'Assign' && !last.operator; last = last.value) places.push(this.place(last.target));
    return places.reduceRight((value, place) => assignedValue(b.assign(place, value)), owned(this.value(last)));
  }

  private call(node: ast.Call): ir.Expression {
    const callee = checked(node.callee);
    const at = node.name.start;
    switch (callee.kind) {
      case 'function': {
        const receiver = node.receiver ? [this.value(node.receiver)] : [];
        return b.call(this.table.func(callee), receiver.concat(this.copies(node.arguments)), at);
      }
      case 'class':
        return this.initialisers.construction(callee, this.copies(node.arguments), at);
      case 'resize':
        return this.resize(node, callee, at);
      case 'built-in':
        return this.builtIn(node, callee, at);
    }
  }

  private builtIn(node: ast.Call, { action, parameters }: BuiltIn, at: number): ir.Expression {
    const operands = node.arguments.map((argument) => this.value(argument));
    switch (action) {
      case 'len':
        return b.length(checked(operands[0]), t.I64);
      case 'String':
        return owned(checked(operands[0]));
      case 'concat':
        return b.intrinsic(action, snapshots([this.value(checked(node.receiver)), ...operands]), at);
      case 'next_int':
        return postfixValue(b.read(this.table.nextInt(at)), '++', at);
      case 'print':
      case 'println':
        return unlowerable(node);
      default: {
        const converted = parameters?.[0] === DOUBLE ? operands.map((operand) => asDouble(operand, at)) : operands;
        const call = b.intrinsic(action, converted, at);
        return this.hosted ? withHost(call) : call;
      }
    }
  }

  private resize(node: ast.Call, { element }: Resize, at: number): ir.Expression {
    const held = new Held();
    const target = this.place(checked(node.receiver));
    const wanted = this.value(checked(node.arguments[0]));
    const list = mayWrite(wanted) ? held.place(target) : held.repeatable(target);
    const length = mayWrite(wanted) ? held.value('length', wanted) : wanted;
    return held.before(b.assign(list, b.resize(list, length, this.initialisers.default(element, at), at)));
  }

  private print(node: ast.Call, action: 'print' | 'println'): ir.Statement[] {
    const values = node.arguments.map((item) => (item.kind === 'String' ? b.string(item.value) : this.value(item)));
    if (action === 'println') {
      const last = values.at(-1);
      const text = last?.kind === 'constant' && typeof last.value === 'string' ? last.value : undefined;
      if (text !== undefined) values.pop();
      values.push(b.string(`${text ?? ''}\n`));
    }
    return printAll(snapshots(values), node.start, (value, at) =>
      printValue(value.type.kind === 'bool' ? b.intrinsic('formatBool', [value], at) : value, at),
    );
  }
}

function asDouble(value: ir.Expression, at: number): ir.Expression {
  if (value.type.kind !== 'i64') return value;
  return value.kind === 'constant' ? b.number(t.F64, Number(value.value)) : b.intrinsic('toF64', [value], at);
}

function binary(
  { operator, operatorStart }: ast.BinaryExpression,
  left: ir.Expression,
  right: ir.Expression,
): ir.Expression {
  const comparesWholes = operator === '==' || operator === '!=';
  return operation(operator, comparesWholes && mayWrite(right) ? owned(left) : left, right, operatorStart);
}

/** The value of assigning an aggregate is a copy of the target, so nothing ever uses that `assign` node's own. */
function assignedValue(assignment: ir.Expression): ir.Expression {
  if (assignment.kind !== 'assign' || !t.isAggregate(assignment.type)) return assignment;
  const held = new Held();
  const place = held.place(assignment.target);
  // `a = b = c` becomes one flat sequence, which a long chain needs.
  const { value } = assignment;
  const steps = place.kind === 'read' && value.kind === 'sequence' ? value.operands : [value];
  return held.before(b.copy(place), steps.slice(0, -1).concat(b.assign(place, checked(steps.at(-1)))));
}

function step(place: ir.Place, operator: ast.Postfix['operator'], at: number): ir.Expression {
  return b.assign(place, b.arithmetic(operator === '++' ? 'add' : 'subtract', place, b.number(place.type, 1), at));
}

function postfixValue(target: ir.Place, operator: ast.Postfix['operator'], at: number): ir.Expression {
  const held = new Held();
  const place = held.repeatable(target);
  const old = b.read(b.temporary('old', place.type));
  return held.before(old, [b.assign(old, place), step(place, operator, at)]);
}
