// Plain code's expressions, with every variable in an array that a debugger can look into, and every access reported.
import type * as es from 'estree';
import * as b from '../../ir/build.js';
import type * as ir from '../../ir/nodes.js';
import { contains } from '../../ir/traverse.js';
import { resizedInSteps, stored } from '../aggregates.js';
import * as js from '../estree.js';
import type { Frame } from '../frame.js';
import { PlainExpressionEmitter } from '../plain.js';
import type { Layout } from './instrument.js';
import type { Routine, Tracker } from './plan.js';

export const TRACKER = '$t';
export const GLOBALS = '$g';
export const LOCALS = '$v';

export type Routines = ReadonlyMap<ir.Func, { index: number; routine: Routine }>;

function track(method: keyof Tracker, ...values: es.Expression[]): es.Expression {
  return js.call(js.member(js.id(TRACKER), method), values);
}

export class SteppingExpressionEmitter extends PlainExpressionEmitter {
  constructor(
    frame: Frame,
    private readonly layout: Layout,
    private readonly routines: Routines,
  ) {
    super(frame);
  }

  override effect(node: ir.Expression): es.Expression {
    return node.kind === 'assign' ? this.store(node) : super.effect(node);
  }

  override declare({ variable, value }: ir.Declare): es.Statement {
    return js.statement(this.store(b.assign(b.read(variable), value)));
  }

  protected override expression(node: ir.Expression): es.Expression {
    switch (node.kind) {
      case 'read': {
        const slot = this.slot(node.variable);
        return slot ? track('get', ...slot) : super.expression(node);
      }
      case 'element':
      case 'field': {
        const { steps, place, holder, key } = this.locate(node);
        return js.sequence([...steps, track('reads', holder, key), unpacked(node, place)]);
      }
      case 'assign':
        return unpacked(node.target, this.store(node));
      case 'call':
        return this.descend(node);
      case 'allocate':
        return track('made', this.allocate(node));
      case 'copy':
        return track('made', super.expression(node));
      case 'intrinsic':
        if (node.name === 'concat') return track('made', super.expression(node));
        if (node.name !== 'step') return super.expression(node);
        return js.logical(
          '&&',
          track(this.isEnd(node) ? 'pass' : 'reach', ...node.operands.map(this.value)),
          js.yields(null),
        );
      default:
        return super.expression(node);
    }
  }

  private isEnd({ operands: [point] }: ir.Intrinsic): boolean {
    return point?.kind === 'constant' && this.layout.points[Number(point.value)]?.kind === 'end';
  }

  private slot(variable: ir.Variable): [values: es.Expression, slot: es.Expression] | undefined {
    const slot = this.layout.slots.get(variable);
    return slot === undefined ? undefined : [js.id(variable.storage === 'global' ? GLOBALS : LOCALS), js.number(slot)];
  }

  private store({ target, value }: ir.Assign): es.Expression {
    if (target.kind === 'read') {
      const slot = this.slot(target.variable);
      if (slot) return track('set', ...slot, this.value(value));
      return js.assign(this.frame.variable(target.variable) as es.Identifier, this.value(value));
    }
    const { steps, place, holder, key } = this.locate(target);
    const store = js.assign(place, target.kind === 'element' ? stored(value, this.value) : this.value(value));
    return js.sequence([...steps, store, track('wrote', holder, key), place]);
  }

  /** Evaluates and checks the parts of a place, so that it can be named more than once. */
  private locate(node: ir.Element | ir.Field) {
    const { frame } = this;
    const holder = frame.temporary('holder');
    const steps: es.Expression[] = [js.assign(holder, this.value(node.kind === 'field' ? node.object : node.array))];
    if (node.kind === 'field') {
      const { type } = node.object;
      const key = js.number(node.index);
      const place =
        type.kind === 'record' ? js.member(holder, frame.names.field(type, node.index)) : js.index(holder, key);
      return { steps, holder, key, place };
    }
    const key = frame.temporary('key');
    steps.push(js.assign(key, this.value(node.index)));
    if (node.checked) steps.push(js.call('$index', [key, js.member(holder, 'length'), frame.site(node.at)]));
    return { steps, holder, key, place: js.index(holder, key) };
  }

  /** The callee runs from the debugger's loop, so the depth of the calls does not depend on the engine's stack. */
  private descend(node: ir.Call): es.Expression {
    const callee = this.routines.get(node.func);
    const point = this.layout.calls.get(node);
    if (!callee || point === undefined) throw new Error(`the call of ${node.func.name} was not instrumented`);
    const values = callee.routine.slots.map((_, n) => {
      const operand = node.operands[n];
      return operand ? this.value(operand) : js.id('undefined');
    });
    return js.yields(track('call', js.number(point), js.number(callee.index), js.array(values)));
  }

  /** Elements that are made by calls need a generator, where plain code has an arrow function. */
  private allocate(node: ir.Allocate): es.Expression {
    const plain = super.expression(node);
    return contains(node.fill, ({ kind }) => kind === 'call') ? resizedInSteps(plain) : plain;
  }
}

/** An array holds a bool as 0 or 1. */
function unpacked(place: ir.Place, value: es.Expression): es.Expression {
  return place.kind === 'element' && place.type.kind === 'bool' ? js.binary('!==', value, js.number(0)) : value;
}
