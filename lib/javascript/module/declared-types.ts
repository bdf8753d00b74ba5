// The TypeScript types of the values that cross between a host and a program.
import ts from 'typescript';
import { $hostF32, $hostF64, $hostI32, $hostI64 } from '../../../runtime-js/host/scalars.js';
import type { RecordType, ScalarKind, Type } from '../../ir/types.js';

const { factory: f, SyntaxKind } = ts;

const KEYWORDS: Record<ScalarKind, ts.KeywordTypeSyntaxKind> = {
  void: SyntaxKind.VoidKeyword,
  bool: SyntaxKind.BooleanKeyword,
  char: SyntaxKind.StringKeyword,
  i32: SyntaxKind.NumberKeyword,
  i64: SyntaxKind.BigIntKeyword,
  f32: SyntaxKind.NumberKeyword,
  f64: SyntaxKind.NumberKeyword,
  string: SyntaxKind.StringKeyword,
};

const HOLDERS: Partial<Record<Type['kind'], readonly string[] | undefined>> = {
  i32: $hostI32.holders,
  i64: $hostI64.holders,
  f32: $hostF32.holders,
  f64: $hostF64.holders,
};

export class DeclaredTypes {
  constructor(
    private readonly passesByValue: boolean,
    private readonly className: (record: RecordType) => string,
    /** Names the interface of any object that has the class's fields. */
    private readonly fieldsName: (record: RecordType) => string,
  ) {}

  /** What the host is given. */
  given(type: Type): ts.TypeNode {
    switch (type.kind) {
      case 'array':
        return type.dimensions.reduce((inner) => f.createArrayTypeNode(inner), this.given(type.element));
      case 'list':
        return type.text ? f.createKeywordTypeNode(KEYWORDS.string) : f.createArrayTypeNode(this.given(type.element));
      case 'tuple':
        return tuple(type.members.map((member) => this.given(member)));
      case 'record':
        return f.createTypeReferenceNode(this.className(type));
      default:
        return f.createKeywordTypeNode(KEYWORDS[type.kind]);
    }
  }

  /** What the host may pass, which is more. */
  accepted(type: Type): ts.TypeNode {
    switch (type.kind) {
      case 'array':
        return type.dimensions
          .slice(1)
          .reduce((inner) => this.lent(f.createArrayTypeNode(inner)), this.row(type.element));
      case 'list':
        return type.text ? this.given(type) : this.row(type.element);
      case 'tuple':
        return this.lent(tuple(type.members.map((member) => this.accepted(member))));
      case 'record':
        return f.createUnionTypeNode([this.given(type), f.createTypeReferenceNode(this.fieldsName(type))]);
      case 'i64':
        return f.createUnionTypeNode([f.createKeywordTypeNode(SyntaxKind.NumberKeyword), this.given(type)]);
      default:
        return this.given(type);
    }
  }

  private row(element: Type): ts.TypeNode {
    const plain = this.lent(f.createArrayTypeNode(this.accepted(element)));
    // An array that is only read need not be wide enough for what the program might store.
    const narrower = this.passesByValue && element.kind === 'i64' ? ['Int32Array'] : [];
    const typed = [...(HOLDERS[element.kind] ?? []), ...narrower].map((name) => f.createTypeReferenceNode(name));
    return typed.length > 0 ? f.createUnionTypeNode([plain, ...typed]) : plain;
  }

  /** An array that the program only copies may be read-only. */
  private lent(array: ts.TypeNode): ts.TypeNode {
    return this.passesByValue ? f.createTypeOperatorNode(SyntaxKind.ReadonlyKeyword, array) : array;
  }
}

function tuple(members: ts.TypeNode[]): ts.TypeNode {
  return ts.setEmitFlags(f.createTupleTypeNode(members), ts.EmitFlags.SingleLine);
}
