import type { IntLiteral } from '../../../syntax/node.js';
import { bracketed, name, separated } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { isTypeName, type Parser, type TypeName } from '../lexer.js';
import { expression } from './expressions.js';

/** int | double | bool | char */
export function typeName(p: Parser): TypeName {
  const { kind } = p.token;
  if (!isTypeName(kind)) return p.fail('a type (`int`, `double`, `bool` or `char`)', { wanted: 'int' });
  p.advance();
  return kind;
}

/** At `type name (`. */
export function atFunction(p: Parser): boolean {
  return isTypeName(p.token.kind) && p.peek().kind === 'identifier' && p.peek(2).kind === '(';
}

/** type variable (, variable)* */
export function declaration(p: Parser): ast.Declaration {
  const { start } = p.token;
  const type = typeName(p);
  return { kind: 'Declaration', variables: separated(p, () => variable(p, type)), start, end: p.end };
}

/** name dimension* */
function variable(p: Parser, type: TypeName): ast.Variable {
  const declared = name(p);
  const dimensions: IntLiteral[] = [];
  while (p.at('[')) dimensions.push(dimension(p));
  const { end } = p;
  if (p.at('=')) initialiser(p);
  return {
    kind: 'Variable',
    type,
    name: declared,
    dimensions: p.limited('dimensions', dimensions),
    start: declared.start,
    end,
  };
}

/** 3KP has none. One is reported and passed over, so that its variable is still declared. */
function initialiser(p: Parser): void {
  p.complain('unexpected-initialiser', p.token, 'a declaration cannot give a variable a value', {
    hint: 'declare it first and assign it in a statement: `int x; x = 1;`. Variables start at zero',
  });
  p.advance();
  if (p.at('{')) bracketed(p, '{', '}', expression);
  else expression(p);
}

/** [ +? int ] */
function dimension(p: Parser): IntLiteral {
  const open = p.advance();
  const written = p.at(']') ? undefined : expression(p);
  const size = written?.kind === 'Unary' && written.operator === '+' ? written.operand : written;
  p.close(']', open, { hint: p.at(',') ? 'each size has its own brackets: `a[3][4]`' : undefined });
  if (size?.kind === 'Int') return size;
  const span = { start: open.start, end: p.end };
  p.complain('invalid-array-size', span, "an array's size must be written as one positive integer", {
    hint: 'write the number itself, such as `[100]`',
  });
  return { kind: 'Int', text: '1', ...span };
}

/** type name (, name | (, | ;) type name)* */
export function parameters(p: Parser): ast.Variable[] {
  const found: ast.Variable[] = [];
  let type: TypeName | undefined;
  do {
    const startsGroup = p.previous.kind === ';' || !p.at('identifier') || p.peek().kind === 'identifier';
    if (type === undefined || startsGroup) type = typeName(p);
    const declared = name(p);
    if (p.at('[')) {
      const hint = 'make the array global, so that every function can reach it';
      p.refuse('array-parameter', p.token, 'a parameter cannot be an array', { hint });
    }
    found.push({ kind: 'Variable', type, name: declared, dimensions: [], start: declared.start, end: p.end });
  } while (p.accept(',') ?? p.accept(';'));
  return p.limited('parameters', found);
}
