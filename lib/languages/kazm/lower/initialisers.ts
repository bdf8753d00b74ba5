import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { constantOf } from '../literals.js';
import type { ClassSymbol } from '../symbols.js';
import type { Type } from '../types.js';
import type { Declarations } from './declarations.js';
import type { Defaults } from './defaults.js';
import { owned } from './ownership.js';

/** The first values of variables, fields and elements, and the making of objects. */
export class Initialisers {
  constructor(
    private readonly table: Declarations,
    private readonly defaults: Defaults,
    private readonly lower: (node: ast.Expression) => ir.Expression,
  ) {}

  /** The lengths are evaluated first. An initialiser of another length is cut or padded to the declared one. */
  variable({ symbol, dimensions, initialiser, name }: ast.VariableDeclaration): ir.Expression {
    const { type } = checked(symbol);
    const at = dimensions[0]?.start ?? name.start;
    const given = dimensions.flatMap(({ length }) => (length ? this.length(length) : []));
    const held = new Held();
    const isOwn = (length: ir.Expression) => length.kind === 'read' && length.variable.storage !== 'global';
    const needsNoHolding = !initialiser && (given.length === 1 || given.every(isOwn));
    const lengths = needsNoHolding ? given : given.map((length) => held.value('length', length));
    if (!initialiser) return held.before(this.sized(type, lengths, at));
    const value = owned(this.lower(initialiser));
    const [length, ...inner] = lengths;
    const agrees = length?.kind === 'constant' && (initialiser.kind === 'Array' || initialiser.kind === 'String');
    if (!length || agrees || type.kind !== 'array') return held.before(value);
    return held.before(b.resize(value, length, this.sized(type.element, inner, at), at));
  }

  /** What a variable of this type starts with. A constructor runs if it takes no arguments. */
  default(type: Type, at: number): ir.Expression {
    const object = (symbol: ClassSymbol) =>
      symbol.construct?.parameters.length ? this.beforeConstructor(symbol, at) : this.construction(symbol, [], at);
    return this.defaults.shared(type, at, () => this.defaults.value(type, at, object));
  }

  /** `T(…)`, from operands that are owned. */
  construction(symbol: ClassSymbol, operands: readonly ir.Expression[], at: number): ir.Expression {
    return this.direct(symbol, operands) ?? b.call(this.defaults.of(symbol).create, operands, at);
  }

  /** `T(…)` without a call, where the class's constructor does nothing but store its arguments and no debugger could stop in it. */
  direct(symbol: ClassSymbol, operands: readonly ir.Expression[]): ir.Expression | undefined {
    const needsCall = this.defaults.of(symbol).defaults || (this.defaults.isShown && symbol.construct);
    const positions = needsCall ? undefined : storedPositions(symbol);
    if (!positions) return undefined;
    const values = [...symbol.fields.values()].map(
      ({ node, position }) => operands[positions.indexOf(position)] ?? this.variable(node),
    );
    return b.construct(this.table.record(symbol), values);
  }

  /** A new object whose fields' initialisers have run. */
  beforeConstructor(symbol: ClassSymbol, at: number): ir.Expression {
    const { defaults } = this.defaults.of(symbol);
    return defaults ? b.call(defaults, [], at) : this.fields(symbol);
  }

  /** Runs the fields' initialisers here, for a class in which they do not use `me`. */
  fields(symbol: ClassSymbol): ir.Expression {
    const values = [...symbol.fields.values()].map(({ node }) => this.variable(node));
    return b.construct(this.table.record(symbol), values);
  }

  private length(node: ast.Expression): ir.Expression {
    const constant = constantOf(node);
    return constant === undefined ? this.lower(node) : b.number(t.I64, constant);
  }

  private sized(type: Type, [length, ...inner]: readonly ir.Expression[], at: number): ir.Expression {
    if (!length || type.kind !== 'array') return this.default(type, at);
    return b.allocate(this.table.type(type), length, this.sized(type.element, inner, at), at);
  }
}

/** The field that each parameter goes to, if the constructor is just `me.field = parameter;` for each, in both orders. */
function storedPositions({ construct, fields }: ClassSymbol): number[] | undefined {
  const statements = construct?.node.body.statements ?? [];
  const parameters = construct?.parameters ?? [];
  if (statements.length !== parameters.length || statements.length > fields.size) return undefined;
  const positions: number[] = [];
  for (const statement of statements) {
    const store = statement.kind === 'ExpressionStatement' ? statement.expression : undefined;
    if (store?.kind !== 'Assign' || store.operator) return undefined;
    const { target, value } = store;
    const isField = target.kind === 'Member' && target.object.kind === 'Name' && target.object.name === 'me';
    if (!isField || typeof target.meaning !== 'number' || target.meaning <= (positions.at(-1) ?? -1)) return undefined;
    if (value.kind !== 'Name' || value.symbol !== parameters[positions.length]) return undefined;
    positions.push(target.meaning);
  }
  return positions;
}
