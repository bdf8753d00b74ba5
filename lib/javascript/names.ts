// Spellings for symbols. No source language allows `$` in a name, so the runtime's names start with it and a renamed
// symbol has it after its own name: `class$`, `x$2`.
import type { Func, Program, Variable } from '../ir/nodes.js';
import type { RecordType } from '../ir/types.js';

/** Words that strict code cannot bind, and the globals that emitted code uses. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield async of
  globalThis undefined NaN Infinity Math Number BigInt BigInt64Array Uint8Array Int32Array Float32Array Float64Array
  ArrayBuffer`.split(/\s+/),
);

/** Members that mean something to a class or a function object. */
const RESERVED_MEMBERS = new Set(['constructor', '__proto__', 'prototype']);
const RESERVED_STATICS = new Set([...RESERVED_MEMBERS, 'name', 'length']);

/** A set of names in use, which hands out free ones. */
export class NamePool {
  private readonly taken = new Set<string>();
  private readonly lastSuffix = new Map<string, number>();

  constructor(private readonly reserved: ReadonlySet<string> = RESERVED) {}

  claim(wanted: string): string {
    let name = this.reserved.has(wanted) ? `${wanted}$` : wanted;
    if (this.taken.has(name)) {
      let suffix = this.lastSuffix.get(wanted) ?? 1;
      do name = `${wanted}$${++suffix}`;
      while (this.taken.has(name));
      this.lastSuffix.set(wanted, suffix);
    }
    this.taken.add(name);
    return name;
  }

  /** Keeps `claim` from giving out a name that already means something. */
  avoid(name: string): void {
    this.taken.add(name);
  }

  release(name: string): void {
    this.taken.delete(name);
  }
}

/** The names of everything outside functions. */
export class ProgramNames {
  private readonly names = new Map<Func | Variable | RecordType, string>();
  private readonly pool = new NamePool();
  private readonly resumables = new Map<Func, string>();
  private readonly fields = new Map<RecordType, string[]>();
  /** The classes' names, which every function leaves free. */
  readonly classes = new Set<string>();

  constructor({ records, functions, globals, setup, start }: Program) {
    const { pool } = this;
    const members = new Map<RecordType, { own: NamePool; statics: NamePool }>();
    for (const record of records) {
      const own = new NamePool(RESERVED_MEMBERS);
      members.set(record, { own, statics: new NamePool(RESERVED_STATICS) });
      this.names.set(record, pool.claim(record.name));
      this.classes.add(this.of(record));
      this.fields.set(
        record,
        record.fields.map((field) => own.claim(field.name)),
      );
    }
    for (const func of functions) {
      const home = func.owner ? members.get(func.owner)?.[func.receiver ? 'own' : 'statics'] : undefined;
      this.names.set(func, (home ?? pool).claim(func.name));
    }
    for (const { variable } of globals) {
      if (!variable.home) this.names.set(variable, pool.claim(variable.name));
    }
    this.names.set(setup, '$setup');
    if (start) this.names.set(start, '$start');
  }

  of(symbol: Func | Variable | RecordType): string {
    // A pinned array or a cell may be a property of the global object, where the `$` keeps it clear of the host's names.
    if ('storage' in symbol && symbol.home && !this.names.has(symbol)) {
      this.names.set(symbol, this.pool.claim(`${symbol.name}$`));
    }
    const name = this.names.get(symbol);
    if (name === undefined) throw new Error(`${symbol.name} is used but not declared in the IR`);
    return name;
  }

  /** Of a function's resumable form, which no local can hide. */
  resumable(func: Func): string {
    const name =
      this.resumables.get(func) ??
      this.pool.claim(`${func.owner ? `${this.of(func.owner)}$` : ''}${this.of(func)}$resumable`);
    this.resumables.set(func, name);
    return name;
  }

  field(record: RecordType, index: number): string {
    const name = this.fields.get(record)?.[index];
    if (name === undefined) throw new Error(`${record.name} has no field ${index} in the IR`);
    return name;
  }
}
