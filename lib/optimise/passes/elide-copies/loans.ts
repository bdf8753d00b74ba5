import type { Call, Expression, Func, Statement, Variable } from '../../../ir/nodes.js';
import { inputsOf, rootOf } from '../../../ir/places.js';
import { mapDeep, mapStatements } from '../../../ir/traverse.js';
import type { Type } from '../../../ir/types.js';
import type { Effects } from '../../analysis/effects.js';
import { isInside, type Paths, pathOf } from '../../analysis/paths.js';

/** Each argument is compared with all later ones, so calls with more than this are left alone. */
const MOST_ARGUMENTS = 32;

/** Shares a value instead of copying it, where neither side changes while both are in use. */
export class Loans {
  /** Locals that share a value with another variable, so that neither may give it away. */
  private readonly sharing = new Set<Variable>();

  constructor(
    private readonly func: Func,
    private readonly stores: Effects,
    private readonly mayLend: (type: Type) => boolean = () => true,
  ) {}

  lendOperands(body: readonly Statement[]): readonly Statement[] {
    return mapDeep(body, (node) => this.lendToOperation(node));
  }

  /** Also lends to locals, and returns a value of the function's own as it is. */
  lendAll(body: readonly Statement[]): readonly Statement[] {
    const lent = this.lendOperands(mapStatements(body, (node) => this.lendToLocal(node)));
    return mapStatements(lent, (node) =>
      node.kind === 'return' && node.value?.kind === 'copy' && this.owns(rootOf(node.value.operand))
        ? { ...node, value: node.value.operand }
        : node,
    );
  }

  private lendToLocal(node: Statement): Statement {
    if (node.kind !== 'declare' || node.value.kind !== 'copy') return node;
    const { func, stores } = this;
    const { operand } = node.value;
    const root = rootOf(operand);
    if (!root || stores.changes(func, node.variable) || this.disturbs(stores.of(func), operand)) return node;
    this.sharing.add(root).add(node.variable);
    return { ...node, value: operand };
  }

  private lendToOperation(node: Expression): Expression {
    if (node.kind === 'call') return this.lendToCallee(node);
    if (node.kind === 'compare' && node.left.kind === 'copy')
      return this.disturbs(this.stores.in([node.right]), node.left.operand)
        ? node
        : { ...node, left: node.left.operand };
    if (node.kind !== 'intrinsic' || node.name !== 'concat') return node;
    const [first, ...rest] = node.operands;
    const lends = first?.kind === 'copy' && !this.disturbs(this.stores.in(rest), first.operand);
    return lends ? { ...node, operands: [first.operand, ...rest] } : node;
  }

  private lendToCallee(call: Call): Call {
    const { stores } = this;
    if (call.operands.length > MOST_ARGUMENTS || !call.operands.some(({ kind }) => kind === 'copy')) return call;
    const inputs = inputsOf(call.func);
    const operands = call.operands.map((operand, n) => {
      if (operand.kind !== 'copy' || !this.mayLend(operand.type) || stores.changes(call.func, inputs[n]))
        return operand;
      const meanwhile = stores.in(call.operands.slice(n + 1), stores.step(call));
      return this.disturbs(meanwhile, operand.operand) ? operand : operand.operand;
    });
    return { ...call, operands };
  }

  private disturbs(paths: Paths, place: Expression): boolean {
    const path = pathOf(place);
    return !path || this.stores.reaches(paths, isInside, path, this.func);
  }

  /** Whether only this call of the function can reach the value. Callers lend only to parameters that never change. */
  private owns(variable: Variable | undefined): boolean {
    if (!variable || variable === this.func.receiver || this.sharing.has(variable)) return false;
    return variable.storage === 'parameter' ? this.stores.changes(this.func, variable) : variable.storage !== 'global';
  }
}
