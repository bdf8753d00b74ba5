// Which lists may be the same list, or copies of one. What is known or chosen for the elements of one holds for all.
import { INTRINSICS } from '../../ir/intrinsics.js';
import type { Expression, Func, Statement } from '../../ir/nodes.js';
import { type Holder, holderOf, inputsOf } from '../../ir/places.js';
import { mapStatements, walk, walkBody } from '../../ir/traverse.js';
import { isAggregate } from '../../ir/types.js';
import type { Survey } from './survey.js';

/** A set of places between which aggregates pass, or the elements or one member of all those aggregates. */
export class Slot {
  private parent: Slot | undefined;
  private readonly parts = new Map<number, Slot>();

  /** The one slot that stands for all that were united with this. */
  get leader(): Slot {
    let leader: Slot = this;
    while (leader.parent) leader = leader.parent;
    if (leader !== this) this.parent = leader;
    return leader;
  }

  /** A tuple's member, or with 0 the elements of a list. */
  part(index: number): Slot {
    const { parts } = this.leader;
    const part = parts.get(index) ?? new Slot();
    parts.set(index, part);
    return part.leader;
  }

  unite(other: Slot): void {
    const [kept, gone] = [this.leader, other.leader];
    if (kept === gone) return;
    gone.parent = kept;
    for (const [index, part] of gone.parts) kept.part(index).unite(part);
  }
}

/** The slots of a whole program, by union-find. It holds for the very nodes that it was made from. */
export class Storage {
  private readonly slots = new Map<Holder | Expression, Slot>();

  constructor(survey: Survey) {
    for (const { variable, value } of survey.program.globals) {
      this.flow(variable, value);
      walk(value, this.visit);
    }
    for (const func of survey.functions) {
      mapStatements(func.body, (node) => this.statement(node, func));
      walkBody(func.body, this.visit);
    }
  }

  /** The elements of a list, or a member of a tuple. */
  partOf(whole: Expression, index = 0): Slot {
    return this.of(whole).part(index);
  }

  private of(node: Expression): Slot {
    const last = node.kind === 'sequence' ? node.operands.at(-1) : undefined;
    if (last) return this.of(last);
    if (node.kind === 'element') return this.partOf(node.array);
    if (node.kind === 'field' && node.object.type.kind === 'tuple') return this.partOf(node.object, node.index);
    if (node.kind === 'copy') return this.of(node.operand);
    if (node.kind === 'assign') return this.of(node.target);
    return this.slot(holderOf(node) ?? node);
  }

  private slot(key: Holder | Expression): Slot {
    const slot = this.slots.get(key) ?? new Slot();
    this.slots.set(key, slot);
    return slot;
  }

  private flow(to: Holder | Slot | undefined, value: Expression | undefined): void {
    if (to && value && isAggregate(value.type)) (to instanceof Slot ? to : this.slot(to)).unite(this.of(value));
  }

  private statement(node: Statement, func: Func): Statement {
    if (node.kind === 'declare') this.flow(node.variable, node.value);
    if (node.kind === 'return') this.flow(func, node.value);
    return node;
  }

  private readonly visit = (node: Expression): void => {
    if (node.kind === 'call')
      for (const [n, input] of inputsOf(node.func).entries()) this.flow(input, node.operands[n]);
    // Lists that are compared must hold equal numbers alike.
    if (node.kind === 'compare' && isAggregate(node.left.type)) this.flow(this.of(node.left), node.right);
    const { type } = node;
    if (!isAggregate(type)) return;
    switch (node.kind) {
      case 'assign':
        this.flow(this.of(node.target), node.value);
        break;
      case 'conditional':
        for (const value of [node.whenTrue, node.whenFalse]) this.flow(this.of(node), value);
        break;
      case 'allocate':
        this.flow(this.of(node), node.prefix);
        this.flow(this.partOf(node), node.fill);
        break;
      case 'intrinsic':
        if (INTRINSICS[node.name].reforms) this.flow(this.of(node), node.operands[0]);
        break;
      case 'construct':
        for (const [n, value] of node.values.entries())
          this.flow(type.kind === 'record' ? type.fields[n] : this.partOf(node, type.kind === 'tuple' ? n : 0), value);
    }
  };
}
