import { separated } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { type Parser, TYPES } from '../lexer.js';
import { expression, identifier } from './expressions.js';

const TYPE_KEYWORDS = new Set<string>([...TYPES, 'tuple']);

/** Whether a type starts here, as opposed to an expression. */
export function atType(p: Parser): boolean {
  const { kind } = p.token;
  if (TYPE_KEYWORDS.has(kind)) return kind === 'tuple' || p.peek().kind !== '(';
  if (kind !== 'identifier') return false;
  const next = p.peek().kind;
  return next === 'identifier' || (next === '[' && p.peek(2).kind === ']') || atFixedArray(p);
}

/** `array` is a keyword only before a type. */
function atFixedArray(p: Parser): boolean {
  if (p.token.text !== 'array') return false;
  const { kind } = p.peek();
  return TYPE_KEYWORDS.has(kind) || (kind === 'identifier' && p.peek(2).kind === '[');
}

/** base ([ ])* | array base ([ int? ])+ */
export function typeName(p: Parser): ast.TypeName {
  const { start } = p.token;
  const fixed = atFixedArray(p) && p.advance();
  const base = baseType(p);
  if (fixed && !p.at('[')) p.expect('[', { hint: 'write the length after the type: `array int[5] a;`' });
  const lengths = dimensions(p, () => {
    if (!fixed) p.expect(']', { hint: 'the length follows the name: `int[] a[5];`' });
    const { text, start, end } = p.expect('int-literal', { what: 'a length, as an integer literal' });
    return { kind: 'Int', text, start, end };
  });
  return { kind: 'Type', base, dimensions: lengths, start, end: p.end };
}

/** int | double | bool | char | void | String | name | tuple ( type (, type)* ) */
function baseType(p: Parser): ast.TypeName['base'] {
  const { kind, text, start, end } = p.token;
  if (kind !== 'identifier' && !TYPE_KEYWORDS.has(kind)) p.expect('int', { what: 'a type' });
  p.advance();
  if (kind !== 'tuple') return { kind: 'Identifier', name: text, start, end };
  const open = p.expect('(', { hint: "list the members' types: `tuple (int, String) t;`" });
  const members = p.nested('expressions', () => separated(p, typeName));
  p.close(')', open);
  return { kind: 'TupleType', members: p.limited('members', members), start, end: p.end };
}

/** ([ length? ])* */
function dimensions(p: Parser, length: () => ast.Expression): ast.Dimension[] {
  const found: ast.Dimension[] = [];
  for (let open = p.accept('['); open; open = p.accept('[')) {
    found.push({
      kind: 'Dimension',
      length: p.at(']') ? undefined : length(),
      start: open.start,
      end: p.close(']', open).end,
    });
  }
  return found;
}

/** type name ([ expression? ])* (= expression)?, from after the name */
export function variable(
  p: Parser,
  type: ast.TypeName,
  name: ast.Identifier,
  mayHaveValue = true,
): ast.VariableDeclaration {
  const lengths = dimensions(p, () => p.nested('expressions', expression));
  const initialiser = mayHaveValue && p.accept('=') ? expression(p) : undefined;
  return {
    kind: 'Variable',
    type,
    name,
    dimensions: lengths,
    initialiser,
    symbol: undefined,
    start: type.start,
    end: p.end,
  };
}

/** variable ;, from after the name */
export function variableStatement(p: Parser, type: ast.TypeName, name: ast.Identifier): ast.VariableDeclaration {
  if (p.at('(')) {
    p.expect(';', { what: '`=` or `;`', hint: 'call a constructor in the initialiser: `Point p = Point(1, 2);`' });
  }
  const declared = variable(p, type, name);
  if (p.at(',')) {
    const hint = 'give each its own type and `;`: `int a; int b;`';
    p.refuse('multiple-variables', p.token, 'a declaration declares only one variable', { hint });
  }
  p.expect(';');
  return declared;
}

/** ( (parameter (, parameter)*)? ) */
export function parameters(p: Parser): ast.VariableDeclaration[] {
  const open = p.expect('(');
  const found = p.at(')') ? [] : separated(p, parameter);
  p.close(')', open);
  return p.limited('parameters', found);
}

/** type name ([ expression? ])* */
function parameter(p: Parser): ast.VariableDeclaration {
  if (p.at('void') && p.peek().kind === ')') p.expect(')', { hint: 'for no parameters, write `()`' });
  return variable(p, typeName(p), identifier(p, "a parameter's name after its type"), false);
}
