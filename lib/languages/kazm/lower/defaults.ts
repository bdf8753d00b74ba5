import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import * as t from '../../../ir/types.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { ClassSymbol, FieldSymbol } from '../symbols.js';
import { classesIn, type Type } from '../types.js';
import type { Declarations } from './declarations.js';

const DEFAULT_CHAR = 'm'.charCodeAt(0);
/** The most parts that an object may have, at any depth, to be written out where it is made. */
const LARGEST_INLINE = 32;
const LONGEST_INLINE_STRING = 80;
const LITERALS = new Set(['Int', 'Float', 'Bool', 'Char']);

/** The static methods that make a class's objects. */
interface Makers {
  /** Takes the constructor's arguments. */
  readonly create: ir.Func;
  /** Runs the fields' initialisers. A class with few fields, and only short literals in their declarations, has none. */
  readonly defaults: ir.Func | undefined;
  /** Only a large class has one. */
  readonly blank: ir.Func | undefined;
}

/** The values that variables start with. */
export class Defaults {
  private readonly makers = new Map<ClassSymbol, Makers>();
  private readonly tupleMakers = new Map<Type, ir.Func>();
  private readonly sizes = new Map<ClassSymbol, number>();

  /** With `isShown`, a debugger may look at any variable at any time. */
  constructor(
    private readonly table: Declarations,
    readonly isShown: boolean,
  ) {}

  /** Makes a class's makers, without the bodies of `create` and `defaults`. The classes in it must come first. */
  declare(symbol: ClassSymbol): void {
    const owner = this.table.record(symbol);
    const { at } = owner;
    const fields = [...symbol.fields.values()];
    const maker = (name: string, body: ir.Statement[] = []) =>
      this.table.add({ ...b.procedure(name, body, at), result: owner, owner });
    this.sizes.set(symbol, this.sizeOfAll(fields.map(({ type }) => type)));
    const large = this.size(symbol) > LARGEST_INLINE;
    const create = symbol.construct ? this.table.declare(symbol.construct, owner) : maker('create');
    const isInline = !large && fields.every(isPlain);
    this.makers.set(symbol, {
      create,
      defaults: isInline ? undefined : symbol.construct ? maker('defaults') : create,
      blank: large ? maker('blank', [b.returns(this.blankObject(symbol, at), at)]) : undefined,
    });
  }

  of(symbol: ClassSymbol): Makers {
    return checked(this.makers.get(symbol));
  }

  /** A value for what can be seen before its declaration has run. Making it runs none of the program's code. */
  blank(type: Type, at: number): ir.Expression {
    return this.value(type, at, (symbol) => {
      const { blank } = this.of(symbol);
      return blank ? b.call(blank, [], at) : this.blankObject(symbol, at);
    });
  }

  /** A value that the program never looks at, and that is cheap to make. */
  placeholder(type: Type, at: number): ir.Expression {
    const lowered = this.table.type(type);
    if (type.kind === 'array' || this.size(type) <= LARGEST_INLINE) return b.zero(lowered, at);
    return this.isShown ? this.blank(type, at) : b.construct(lowered, []);
  }

  /**
   * The default that `make` gives. That of a huge tuple is written out only once, in a function, since `resize` and a
   * bare `return` ask for it without writing its type.
   */
  shared(type: Type, at: number, make: () => ir.Expression): ir.Expression {
    let maker = this.tupleMakers.get(type);
    if (!maker) {
      if (membersIn(type) <= LARGEST_INLINE) return make();
      const body = [b.returns(make(), at)];
      maker = this.table.add({ ...b.procedure('tuple', body, at), result: this.table.type(type) });
      this.tupleMakers.set(type, maker);
    }
    return b.call(maker, [], at);
  }

  /** The default of a type, in which `object` makes the objects. */
  value(type: Type, at: number, object: (symbol: ClassSymbol) => ir.Expression): ir.Expression {
    if (type.kind === 'class') return object(type);
    if (type.kind === 'char') return b.number(t.CHAR, DEFAULT_CHAR);
    const lowered = this.table.type(type);
    if (type.kind === 'tuple')
      return b.construct(
        lowered,
        type.members.map((member) => this.value(member, at, object)),
      );
    if (type.kind !== 'array' || type.length === undefined) return b.zero(lowered, at);
    return b.allocate(lowered, b.number(t.I64, type.length), this.value(type.element, at, object), at);
  }

  private blankObject(symbol: ClassSymbol, at: number): ir.Expression {
    const values = [...symbol.fields.values()].map(({ type }) => this.blank(type, at));
    return b.construct(this.table.record(symbol), values);
  }

  private size(type: Type): number {
    if (type.kind === 'array') return 1 + this.size(type.element);
    if (type.kind === 'tuple') return this.sizeOfAll(type.members);
    return type.kind === 'class' ? checked(this.sizes.get(type)) : 1;
  }

  private sizeOfAll(types: readonly Type[]): number {
    return types.reduce((sum, type) => sum + this.size(type), 1);
  }
}

/** The members of the tuples, and the fixed arrays, that a type's default spells out. */
function membersIn(type: Type): number {
  if (type.kind === 'array') return type.length === undefined ? 0 : 1 + membersIn(type.element);
  return type.kind === 'tuple' ? type.members.reduce((sum, member) => sum + 1 + membersIn(member), 0) : 0;
}

function isPlain(field: FieldSymbol): boolean {
  return classesIn(field.type).length === 0 && !isComputed(field);
}

/** Whether a field's declaration has more than short literals in it. */
export function isComputed({ node }: FieldSymbol): boolean {
  const parts = [node.initialiser, ...node.dimensions.map(({ length }) => length)];
  return parts.some((part) => part && !isLiteral(part));
}

function isLiteral(node: ast.Expression): boolean {
  if (node.kind === 'String') return node.value.length <= LONGEST_INLINE_STRING;
  return LITERALS.has((node.kind === 'Unary' ? node.operand : node).kind);
}
