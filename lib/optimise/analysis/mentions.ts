import type { Expression, Func, Place, Statement, Variable } from '../../ir/nodes.js';
import { bindingOf, indicesOf, inputsOf, isPlace, rootOf } from '../../ir/places.js';
import { contains, mapOperands, mapParts, walk } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';
import { type Globals, includes, type Survey } from './survey.js';

/** What becomes of an aggregate: it is only looked at or into, resized, kept in some other way, or passed to a parameter. */
type Fate = 'looked' | 'resized' | 'kept' | Variable;

/** A use of a variable's aggregate, or of one inside it. */
export interface Mention {
  readonly place: Place;
  readonly fate: Fate;
  /** The innermost one around it. */
  readonly statement: Statement;
  /** How many loops are around it. */
  readonly depth: number;
  /** Whether it is in the fill of an allocation, which one statement evaluates again and again. */
  readonly isRepeated: boolean;
}

/** Where the aggregates of a whole program's variables and results come from, and where they go. */
export class Mentions {
  /** In the order of the code. */
  readonly uses = new Map<Variable, Mention[]>();
  /** All that each variable is given, and that each function returns. */
  readonly values = new Map<Variable | Func, Expression[]>();
  /** How many loops are around each local's declaration. */
  readonly depths = new Map<Variable, number>();
  /** The variables inside whose aggregates another is stored, there or by a callee. */
  readonly altered = new Set<Variable>();
  private readonly kept = new Set<Variable>();
  private readonly assignedBy: ReadonlyMap<Func, Globals>;
  private depth = 0;
  private fills = 0;

  constructor(survey: Survey) {
    this.assignedBy = survey.reach((func) => survey.usage(func).assigned);
    for (const { variable, value } of survey.program.globals) this.give(variable, value);
    for (const func of survey.functions) this.body(func.body, func);
    const senders = new Map<Variable, Variable[]>();
    for (const [variable, uses] of this.uses) {
      for (const { fate } of uses) {
        if (typeof fate !== 'string') append(senders, fate, variable);
        else if (fate !== 'looked') this.kept.add(variable);
      }
    }
    for (const variables of [this.kept, this.altered])
      for (const variable of variables) for (const sender of senders.get(variable) ?? []) variables.add(sender);
  }

  /** Whether anything else may get its aggregate, or a part of it, for longer than a call. */
  isKept(variable: Variable): boolean {
    return this.kept.has(variable);
  }

  /** Whether a call may give the global another aggregate, while a statement is still using the old one. */
  isReplacedInUse(variable: Variable): boolean {
    const assigns = (node: Expression) => node.kind === 'call' && includes(this.assignedBy.get(node.func), variable);
    let found = false;
    const test = (part: Expression) => {
      found ||= contains(part, assigns);
      return part;
    };
    const uses = variable.storage === 'global' || variable.storage === 'pinned' ? this.uses.get(variable) : undefined;
    for (const { statement } of uses ?? []) mapParts(statement, test, (body) => body);
    return found;
  }

  keeps({ fate }: Mention): boolean {
    return typeof fate === 'string' ? fate !== 'looked' : this.kept.has(fate);
  }

  private give(holder: Variable | Func, value: Expression): void {
    if (isAggregate('body' in holder ? holder.result : holder.type)) append(this.values, holder, value);
  }

  private body(nodes: readonly Statement[], func: Func): readonly Statement[] {
    for (const node of nodes) {
      const binding = bindingOf(node);
      if (node.kind === 'declare') this.depths.set(node.variable, this.depth);
      if (node.kind === 'return' && node.value) this.give(func, node.value);
      if (node.kind === 'loop') this.depth++;
      if (binding) {
        this.give(binding.variable, binding.value);
        this.visit(binding.value, 'kept', node);
      } else {
        const fate = node.kind === 'return' ? 'kept' : 'looked';
        mapParts(
          node,
          (part) => this.visit(part, fate, node),
          (inner) => this.body(inner, func),
        );
      }
      if (node.kind === 'loop') this.depth--;
    }
    return nodes;
  }

  private visit(node: Expression, fate: Fate, statement: Statement): Expression {
    const visit = (part: Expression | undefined, its: Fate) => part && this.visit(part, its, statement);
    switch (node.kind) {
      case 'read':
      case 'element':
      case 'field':
        this.place(node, isAggregate(node.type) ? fate : 'looked', statement);
        break;
      case 'assign':
        if (node.target.kind === 'read') this.give(node.target.variable, node.value);
        else if (isAggregate(node.type)) this.alter(node.target);
        visit(node.target, fate);
        visit(node.value, 'kept');
        break;
      case 'call':
        for (const [n, input] of inputsOf(node.func).entries()) {
          const operand = node.operands[n];
          if (operand) this.give(input, operand);
          visit(operand, operand && isPlace(operand) && rootOf(operand) ? input : 'kept');
        }
        break;
      case 'sequence':
        for (const [n, part] of node.operands.entries()) visit(part, n < node.operands.length - 1 ? 'looked' : fate);
        break;
      case 'conditional':
        mapOperands(node, (part) => this.visit(part, fate, statement));
        break;
      case 'allocate':
        visit(node.prefix, 'resized');
        visit(node.length, 'looked');
        this.fills++;
        visit(node.fill, 'kept');
        this.fills--;
        break;
      default: {
        const looks = node.kind === 'length' || node.kind === 'copy' || node.kind === 'compare';
        mapOperands(node, (part) => this.visit(part, looks ? 'looked' : 'kept', statement));
      }
    }
    return node;
  }

  private place(place: Place, fate: Fate, statement: Statement): void {
    const root = rootOf(place);
    const mention = { place, fate, statement, depth: this.depth, isRepeated: this.fills > 0 };
    if (root && isAggregate(root.type)) append(this.uses, root, mention);
    if (root) for (const index of indicesOf(place)) this.visit(index, 'looked', statement);
    else mapOperands(place, (part) => this.visit(part, fate, statement));
  }

  private alter(target: Place): void {
    const root = rootOf(target);
    if (root) this.altered.add(root);
    else walk(target, (part) => part.kind === 'read' && this.altered.add(part.variable));
  }
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (lists.get(key)?.push(value) === undefined) lists.set(key, [value]);
}
