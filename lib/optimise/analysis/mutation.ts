// Which aggregates a piece of code may change, in a program where every place owns its value.
import { callsHost } from '../../ir/host.js';
import type { Expression, Func, Variable } from '../../ir/nodes.js';
import { rootOf } from '../../ir/places.js';
import { contains, walkBody } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';
import { type Globals, includes, type Survey } from './survey.js';

export class Mutations {
  private readonly changed = new Map<Func, Set<Variable>>();
  private readonly globals: Map<Func, Globals>;

  constructor(survey: Survey) {
    for (const { functions, recursive } of survey.components()) {
      // Within a recursion, a method is taken to change its receiver unless it is its only member.
      for (const func of functions)
        this.changed.set(func, new Set(recursive && functions.length > 1 && func.receiver ? [func.receiver] : []));
      for (const func of functions) {
        const changed = this.changed.get(func);
        for (let rounds = recursive ? 2 : 1; rounds > 0; rounds--) {
          walkBody(func.body, (node) => {
            const variable = this.changedBy(node);
            if (variable) changed?.add(variable);
          });
        }
      }
    }
    this.globals = survey.reach((func) => this.changed.get(func) ?? []);
  }

  /** Whether the function changes the value that one of its own variables holds. */
  changes(func: Func, variable: Variable): boolean {
    return this.changed.get(func)?.has(variable) ?? true;
  }

  /** Whether the value that `variable` holds may change at any time during a call of `func`. */
  everDisturbed(variable: Variable, func: Func): boolean {
    if (this.changes(func, variable)) return true;
    const { receiver } = func;
    if (variable === receiver) return this.changesReceiverHolder(func);
    if (variable.storage !== 'global') return false;
    return includes(this.globals.get(func), variable) || (receiver !== undefined && this.changes(func, receiver));
  }

  /** Whether evaluating the expression, inside `func`, may change the value that `variable` holds. */
  disturbs(expression: Expression, variable: Variable, func: Func): boolean {
    return contains(expression, (node) => this.disturbsItself(node, variable, func));
  }

  /** The same for the node's own step, after its operands. */
  disturbsItself(node: Expression, variable: Variable, func: Func): boolean {
    // The receiver may be a global or a part of one.
    const overlaps = (other: Variable) =>
      other === variable ||
      (other === func.receiver && mayHoldReceiver(variable)) ||
      (variable === func.receiver && mayHoldReceiver(other));
    const changed = this.changedBy(node);
    if (changed && overlaps(changed)) return true;
    if (callsHost(node)) return variable === func.receiver || variable.storage === 'global';
    if (node.kind !== 'call') return false;
    if (variable === func.receiver) return this.changesReceiverHolder(node.func);
    return variable.storage === 'global' && includes(this.globals.get(node.func), variable);
  }

  private changesReceiverHolder(func: Func): boolean {
    const globals = this.globals.get(func) ?? 'all';
    return globals === 'all' || [...globals].some(mayHoldReceiver);
  }

  /** The variable whose value the node's own step changes. Giving a variable a new value leaves the old one as it is. */
  private changedBy(node: Expression): Variable | undefined {
    if (node.kind === 'assign') return node.target.kind === 'read' ? undefined : rootOf(node.target);
    if (node.kind === 'allocate') return node.prefix && rootOf(node.prefix);
    if (node.kind !== 'call' && node.kind !== 'intrinsic') return undefined;
    const changesFirst =
      node.kind === 'call' ? node.func.receiver && this.changes(node.func, node.func.receiver) : node.name === 'append';
    return changesFirst && node.operands[0] ? rootOf(node.operands[0]) : undefined;
  }
}

function mayHoldReceiver({ storage, type }: Variable): boolean {
  let inner = type;
  while (inner.kind === 'list' || inner.kind === 'array') inner = inner.element;
  return storage === 'global' && isAggregate(inner);
}
