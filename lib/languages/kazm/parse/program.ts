import { braced } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { isStatement } from '../ast.js';
import type { Parser } from '../lexer.js';
import { atType, parameters, typeName, variableStatement } from './declarations.js';
import { identifier } from './expressions.js';
import { block, statement } from './statements.js';

type Member = ast.ClassDeclaration['members'][number];

/** topLevel* */
export function program(p: Parser): ast.Program {
  const items = p.sequence(() => false, topLevel).flat();
  return { kind: 'Program', items, classes: undefined, start: 0, end: p.end };
}

/** #include header | class | declaration | statement | { topLevel* }, where braces around a function or a class mean nothing */
function topLevel(p: Parser): ast.Item | ast.Item[] {
  if (p.at('#include')) return include(p);
  if (p.at('class')) return classDeclaration(p);
  if (!p.at('{')) return atType(p) ? declaration(p, 'function') : statement(p);
  const group = braced(p, topLevel);
  const items = group.statements.flat();
  return items.every(isStatement) ? { ...group, statements: items } : items;
}

function include(p: Parser): ast.Include {
  const { start } = p.advance();
  if (!p.at('header'))
    p.refuse('unknown-header', p.previous, '`#include` needs the name of a header', {
      hint: 'write it like `#include <math.h>`',
    });
  const { text, end } = p.advance();
  return { kind: 'Include', header: text, start, end };
}

/** type name (function | variable ;) */
function declaration(p: Parser, role: 'function' | 'method'): Member {
  const type = typeName(p);
  const name = identifier(p);
  // C++'s `Point p(1, 2);` is no function.
  const isFunction = p.at('(') && !p.peek().kind.endsWith('-literal');
  return isFunction ? functionDeclaration(p, role, type, name, type.start) : variableStatement(p, type, name);
}

/** parameters block, from after the name */
function functionDeclaration(
  p: Parser,
  role: ast.FunctionDeclaration['role'],
  result: ast.TypeName | undefined,
  name: ast.Identifier,
  start: number,
): ast.FunctionDeclaration {
  const list = parameters(p);
  const body = block(p, { hint: p.at(';') ? 'a function is visible everywhere, so it needs no prototype' : undefined });
  return { kind: 'Function', role, result, name, parameters: list, body, symbol: undefined, start, end: p.end };
}

/** class name { member* } ;? */
function classDeclaration(p: Parser): ast.ClassDeclaration {
  const { start } = p.advance();
  if (p.at('String')) {
    const hint = 'remove this declaration; `String` is ready to use';
    p.refuse('built-in-class', p.token, 'the class `String` is built in', { hint });
  }
  const name = identifier(p, "the class's name");
  const members = braced(p, member).statements;
  p.accept(';');
  const fields = members.filter(({ kind }) => kind === 'Variable');
  p.limited('fields', fields);
  return { kind: 'Class', name, members, symbol: undefined, start, end: p.end };
}

/** ~? name function | declaration */
function member(p: Parser): Member {
  const { start } = p.token;
  if (p.accept('~')) return functionDeclaration(p, 'destructor', undefined, identifier(p, "the class's name"), start);
  if (!p.at('identifier') || p.peek().kind !== '(') return declaration(p, 'method');
  return functionDeclaration(p, 'constructor', undefined, identifier(p), start);
}
