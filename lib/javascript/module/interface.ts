// What a module offers its host, and under which names. The code and the declarations are both written from this.
import type { Func, Program } from '../../ir/nodes.js';
import type { RecordType, Type } from '../../ir/types.js';
import { NamePool } from '../names.js';

export type ModuleFormat = 'esm' | 'cjs';

export interface HostFunction {
  kind: 'function';
  name: string;
  func: Func;
}

export interface HostClass {
  kind: 'class';
  name: string;
  record: RecordType;
  create: Func;
  fields: { name: string; type: Type }[];
  methods: HostFunction[];
}

export interface HostInterface {
  format: ModuleFormat;
  passesByValue: boolean;
  exports: (HostFunction | HostClass)[];
  className(record: RecordType): string;
}

/** `await` and `import()` call whatever is named `then`, and assigning to `__proto__` defines nothing. */
const TAKEN_ON_ANY_OBJECT = ['then', '__proto__'];
/** In CommonJS one object is both the named exports and the default one. */
const TAKEN_EXPORTS = new Set([...TAKEN_ON_ANY_OBJECT, 'default', 'run', 'instantiate', '__esModule']);
const TAKEN_MEMBERS = new Set([...TAKEN_ON_ANY_OBJECT, 'constructor']);

export function hostInterface(program: Program, format: ModuleFormat): HostInterface {
  const pool = new NamePool(TAKEN_EXPORTS);
  const classNames = new Map<RecordType, string>();
  const exports = program.exports.map((entry): HostFunction | HostClass => {
    if (entry.kind === 'function') return { ...entry, name: pool.claim(entry.func.name) };
    const name = pool.claim(entry.record.name);
    classNames.set(entry.record, name);
    const members = new NamePool(TAKEN_MEMBERS);
    const fields = entry.record.fields.map((field) => ({ name: members.claim(field.name), type: field.type }));
    const methods = entry.methods.map((func) => ({ kind: 'function', name: members.claim(func.name), func }) as const);
    return { ...entry, name, fields, methods };
  });
  const className = (record: RecordType) => {
    const name = classNames.get(record);
    if (name === undefined) throw new Error(`${record.name} is in an exported signature, but is not exported`);
    return name;
  };
  return { format, passesByValue: program.passesByValue ?? false, exports, className };
}
