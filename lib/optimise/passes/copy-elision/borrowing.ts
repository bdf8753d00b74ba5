import type { Effects } from '../../../analysis/effects.js';
import { isInside, type Paths, pathOf } from '../../../analysis/paths.js';
import { mayWrite } from '../../../ir/inert.js';
import type { Call, Expression, Func, Statement, Variable } from '../../../ir/nodes.js';
import { inputsOf, rootOf } from '../../../ir/places.js';
import { mapDeep, mapStatements } from '../../../ir/traverse.js';
import { isAggregate, type Type } from '../../../ir/types.js';

/** Each argument is compared with all later ones, so calls with more than this are left alone. */
const MOST_ARGUMENTS = 32;

/** Shares a value instead of copying it, where neither side changes while both are in use. */
export class Borrowing {
  /** Locals that share a value with another variable, so that neither may give it away. */
  private readonly sharing = new Set<Variable>();

  constructor(
    private readonly func: Func,
    private readonly effects: Effects,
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
    const { func, effects } = this;
    const { operand } = node.value;
    const root = pathOf(operand)?.root;
    if (!root || effects.changes(func, node.variable) || this.disturbs(effects.of(func), operand)) return node;
    this.sharing.add(root).add(node.variable);
    return { ...node, value: operand };
  }

  private lendToOperation(node: Expression): Expression {
    if (node.kind === 'call') return this.lendToCallee(node);
    // Of a list's copy, only the length or one scalar may be wanted.
    if (node.kind === 'length' && node.operand.kind === 'copy') return { ...node, operand: node.operand.operand };
    if (node.kind === 'element' && node.array.kind === 'copy' && !isAggregate(node.type) && !mayWrite(node.index))
      return { ...node, array: node.array.operand };
    if (node.kind === 'compare' && node.left.kind === 'copy')
      return this.disturbs(this.effects.in([node.right]), node.left.operand)
        ? node
        : { ...node, left: node.left.operand };
    if (node.kind !== 'intrinsic' || node.name !== 'concat') return node;
    const [first, ...rest] = node.operands;
    const lends = first?.kind === 'copy' && !this.disturbs(this.effects.in(rest), first.operand);
    return lends ? { ...node, operands: [first.operand, ...rest] } : node;
  }

  private lendToCallee(call: Call): Call {
    const { effects } = this;
    if (call.operands.length > MOST_ARGUMENTS || !call.operands.some(({ kind }) => kind === 'copy')) return call;
    const inputs = inputsOf(call.func);
    const operands = call.operands.map((operand, n) => {
      if (operand.kind !== 'copy' || !this.mayLend(operand.type) || effects.changes(call.func, inputs[n]))
        return operand;
      const meanwhile = effects.in(call.operands.slice(n + 1), effects.step(call));
      return this.disturbs(meanwhile, operand.operand) ? operand : operand.operand;
    });
    return { ...call, operands };
  }

  private disturbs(paths: Paths, place: Expression): boolean {
    const path = pathOf(place);
    return !path || this.effects.reaches(paths, isInside, path, this.func);
  }

  /** Whether only this call of the function can reach the value. Callers lend only to parameters that never change. */
  private owns(variable: Variable | undefined): boolean {
    if (!variable || variable === this.func.receiver || this.sharing.has(variable)) return false;
    return variable.storage === 'parameter' ? this.effects.changes(this.func, variable) : variable.storage !== 'global';
  }
}
