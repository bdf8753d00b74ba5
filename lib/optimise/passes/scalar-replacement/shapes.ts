import type { Func, Variable } from '../../../ir/nodes.js';
import { inputsOf } from '../../../ir/places.js';
import { listOf, membersOf, type RecordField, type RecordType, type Type, typeName } from '../../../ir/types.js';

/** A larger record stays an object, since it is passed and assigned leaf by leaf. */
const MOST_LEAVES = 16;

/** Thrown where a record turns out to be needed as an object. */
export class Indivisible extends Error {
  constructor(readonly type: Type) {
    super(`${typeName(type)} cannot be replaced by scalars`);
  }
}

/** Equal for equal types. */
export function keyOf(type: Type): string {
  if (type.kind === 'tuple') return `(${type.members.map(keyOf)})`;
  return type.kind === 'list' ? `${keyOf(type.element)}[]` : type.kind === 'record' ? `@${type.name}` : type.kind;
}

/**
 * What each type, variable and function becomes. A value of a split type is several *leaves*: a record those of its
 * fields, and a list of records a list for each.
 */
export class Shapes {
  /** The records that stay, and those in which functions return several leaves. */
  readonly records: RecordType[] = [];
  /** Whether any record, or a tuple that was asked about, is split. */
  splitsAny = false;
  private readonly leaves = new Map<string, readonly RecordField[]>();
  private readonly split = new Set<string>();
  private readonly boxes = new Map<string, RecordType>();
  private readonly variables = new Map<Variable, readonly Variable[]>();
  private readonly funcs = new Map<Func, Func>();

  constructor(private readonly kept: ReadonlySet<string>) {}

  /** Their names are what follows a variable's name. */
  leavesOf(type: Type): readonly RecordField[] {
    if (type.kind === 'list' && !type.text)
      return this.leavesOf(type.element).map((leaf) => ({ ...leaf, type: listOf(leaf.type) }));
    if (type.kind !== 'record' && type.kind !== 'tuple') return [{ name: '', type }];
    const leaves = this.leaves.get(keyOf(type)) ?? this.divide(type);
    this.leaves.set(keyOf(type), leaves);
    return leaves;
  }

  /** The type of a value that is one leaf, or of one of its leaves. */
  typeOf(type: Type, leaf = 0): Type {
    return this.leavesOf(type)[leaf]?.type ?? type;
  }

  isSplit(type: Type): boolean {
    this.leavesOf(type);
    return type.kind === 'list' ? this.isSplit(type.element) : this.split.has(keyOf(type));
  }

  /** Where a member's leaves start among those of all members. */
  offsetOf(whole: Type, member: number): number {
    return membersOf(whole)
      .slice(0, member)
      .reduce((sum, type) => sum + this.leavesOf(type).length, 0);
  }

  variablesOf(variable: Variable): readonly Variable[] {
    const leaves =
      this.variables.get(variable) ??
      this.leavesOf(variable.type).map(({ name, type }) => ({ ...variable, name: variable.name + name, type }));
    this.variables.set(variable, leaves);
    return leaves;
  }

  /** Without its body. A method of a split record is a function of the receiver's leaves. */
  funcOf(func: Func): Func {
    const known = this.funcs.get(func);
    if (known) return known;
    const ownerType = func.owner && !this.isSplit(func.owner) ? this.typeOf(func.owner) : undefined;
    const owner = ownerType?.kind === 'record' ? ownerType : undefined;
    const inputs = inputsOf(func).flatMap((input) => this.variablesOf(input));
    const receiver = owner && func.receiver ? inputs.shift() : undefined;
    const result = this.boxOf(func.result) ?? this.typeOf(func.result);
    const made = { ...func, owner, receiver, parameters: inputs, result };
    this.funcs.set(func, made);
    return made;
  }

  /** The record in which a function returns a value of several leaves. */
  boxOf(type: Type): RecordType | undefined {
    const leaves = this.leavesOf(type);
    if (leaves.length === 1) return undefined;
    const [name, at] = type.kind === 'record' ? [type.name, type.at] : ['Result', 0];
    const box = this.boxes.get(keyOf(type)) ?? this.record(name, leaves, at);
    this.boxes.set(keyOf(type), box);
    return box;
  }

  private divide(type: Type & { kind: 'record' | 'tuple' }): RecordField[] {
    const leaves = membersOf(type).flatMap((member, n) => {
      const name = type.kind === 'record' ? type.fields[n]?.name : n;
      return this.leavesOf(member).map((leaf) => ({ name: `_${name}${leaf.name}`, type: leaf.type }));
    });
    if (leaves.length > 0 && leaves.length <= MOST_LEAVES && !this.kept.has(keyOf(type))) {
      this.split.add(keyOf(type));
      this.splitsAny = true;
      return leaves;
    }
    const members = leaves.map((leaf) => leaf.type);
    return [
      { name: '', type: type.kind === 'record' ? this.record(type.name, leaves, type.at) : { kind: 'tuple', members } },
    ];
  }

  private record(name: string, leaves: readonly RecordField[], at: number): RecordType {
    const fields = leaves.map((leaf) => ({ name: leaf.name.slice(1).replace(/^\d/, '_$&'), type: leaf.type }));
    const record: RecordType = { kind: 'record', name, fields, at };
    this.records.push(record);
    return record;
  }
}
