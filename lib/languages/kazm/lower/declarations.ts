import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';
import { checked } from '../../../syntax/node.js';
import type { ClassSymbol, FunctionSymbol, VariableSymbol } from '../symbols.js';
import type { Type } from '../types.js';

const SIMPLE = { int: t.I64, double: t.F64, bool: t.BOOL, char: t.CHAR, String: t.TEXT, void: t.VOID, error: t.VOID };

/** What each of the checker's types and symbols is in the IR. */
export class Declarations {
  /** Every function that has been made. */
  readonly functions: ir.Func[] = [];
  readonly globals: ir.Declare[] = [];
  private readonly records = new Map<ClassSymbol, t.RecordType>();
  private readonly variables = new Map<VariableSymbol, ir.Variable>();
  private readonly funcs = new Map<FunctionSymbol, ir.Func>();
  private counter: ir.Variable | undefined;

  /** Takes each class after those that it contains. */
  constructor(classes: readonly ClassSymbol[]) {
    for (const symbol of classes) {
      const fields = [...symbol.fields.values()].map(({ name, type }) => ({ name, type: this.type(type) }));
      this.records.set(symbol, { kind: 'record', name: symbol.name, fields, at: symbol.declaration.start });
    }
  }

  type(type: Type): t.Type {
    if (type.kind === 'array') return t.listOf(this.type(type.element));
    if (type.kind === 'tuple') return { kind: 'tuple', members: type.members.map((member) => this.type(member)) };
    return type.kind === 'class' ? this.record(type) : SIMPLE[type.kind];
  }

  record(symbol: ClassSymbol): t.RecordType {
    return checked(this.records.get(symbol));
  }

  variable(symbol: VariableSymbol): ir.Variable {
    const { name, type, declaration } = symbol;
    const storage = symbol.storage === 'global' || symbol.storage === 'parameter' ? symbol.storage : 'local';
    const variable = this.variables.get(symbol) ?? b.named(name, this.type(type), storage, declaration?.start ?? 0);
    this.variables.set(symbol, variable);
    return variable;
  }

  func(symbol: FunctionSymbol): ir.Func {
    return checked(this.funcs.get(symbol));
  }

  /** Makes a function without its body. A constructor is a static method that returns the new object. */
  declare(symbol: FunctionSymbol, owner?: t.RecordType): ir.Func {
    const { role } = symbol.node;
    const constructs = role === 'constructor';
    const func = this.add({
      name: constructs ? 'create' : role === 'destructor' ? 'destroy' : symbol.name,
      title: constructs ? owner?.name : role === 'destructor' ? `~${owner?.name}` : undefined,
      parameters: checked(symbol.parameters).map((parameter) => this.variable(parameter)),
      result: constructs ? checked(owner) : this.type(symbol.result),
      body: [],
      at: symbol.declaration.start,
      owner,
      receiver: owner && !constructs ? b.named('me', owner, 'parameter', owner.at) : undefined,
    });
    this.funcs.set(symbol, func);
    return func;
  }

  add(func: ir.Func): ir.Func {
    this.functions.push(func);
    return func;
  }

  /** The global that `next_int` counts in. */
  nextInt(at: number): ir.Variable {
    if (!this.counter) {
      this.counter = b.variable('next_int', t.I64, 'global');
      this.globals.push(b.declare(this.counter, b.number(t.I64, 0), at));
    }
    return this.counter;
  }
}
