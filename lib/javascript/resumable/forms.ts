// How the two forms of plan.ts write their calls and their input.
import type * as es from 'estree';
import { INTRINSICS } from '../../ir/intrinsics.js';
import type * as ir from '../../ir/nodes.js';
import { contains } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';
import { resizedInSteps } from '../aggregates.js';
import * as js from '../estree.js';
import type { Form } from '../expressions.js';
import { Frame } from '../frame.js';
import type { ProgramNames } from '../names.js';
import type { ResumablePlan } from './plan.js';

export const DEPTH = '$depth';

/** So many of a frame's arrays and objects are weighed at a call. All of them would make the code quadratic. */
const MOST_WEIGHED = 16;

/** A recursive function on the host's stack. */
export function countingForm(func: ir.Func, { cycles }: ResumablePlan): Form {
  return (node, emitted) => {
    if (node.kind === 'call' && cycles.get(node.func) === cycles.get(func))
      (emitted as es.CallExpression).arguments.push(js.binary('+', js.id(DEPTH), js.number(1)));
    return emitted;
  };
}

/** A frame that knows which arrays and objects its variables hold. */
export class ResumableFrame extends Frame {
  readonly aggregates: string[] = [];

  override declare(variable: ir.Variable): string {
    const name = super.declare(variable);
    if (isAggregate(variable.type)) this.aggregates.push(name);
    return name;
  }

  override scoped<T>(emit: () => T): T {
    const { length } = this.aggregates;
    const result = super.scoped(emit);
    this.aggregates.length = length;
    return result;
  }
}

/** A generator, which yields each `Request` of runtime-js/start/heap-stack.js. */
export function resumableForm(func: ir.Func, { cycles, waiting }: ResumablePlan, frame: ResumableFrame): Form {
  const cycle = cycles.get(func);
  const recurses = (callee: ir.Func) => cycle !== undefined && cycles.get(callee) === cycle;
  const suspends = (node: ir.Expression) =>
    node.kind === 'call'
      ? recurses(node.func) || waiting.has(node.func)
      : node.kind === 'intrinsic' && INTRINSICS[node.name].reads !== undefined && waiting.has(func);

  return (node, emitted) => {
    if (node.kind === 'allocate') return contains(node.fill, suspends) ? resizedInSteps(emitted) : emitted;
    if (!suspends(node)) return emitted;
    if (node.kind === 'intrinsic') {
      const skipsSpace = js.boolean(INTRINSICS[node.name].reads === 'word');
      return js.sequence([js.logical('||', js.call('$hasInput', [skipsSpace]), js.yields(skipsSpace)), emitted]);
    }
    const call = resumableCall(node.func, emitted as es.CallExpression, frame.names);
    const kept = recurses(node.func) && cycle?.allocates ? frame.aggregates.slice(-MOST_WEIGHED) : [];
    return js.yields(kept.length > 0 ? js.array([call, ...kept.map(js.id)]) : call);
  };
}

/** The resumable form of a method is a function, which takes the receiver first. */
function resumableCall(func: ir.Func, ordinary: es.CallExpression, names: ProgramNames): es.Expression {
  const receiver = func.receiver ? [(ordinary.callee as es.MemberExpression).object] : [];
  return js.call(names.resumable(func), [...receiver, ...ordinary.arguments] as es.Expression[]);
}
