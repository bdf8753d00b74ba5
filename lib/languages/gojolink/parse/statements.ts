import { isArithmetic } from '../../../lowering/operators.js';
import { notAStatement, unmatchedKeyword } from '../../../syntax/failure.js';
import { braced, name, nestedDeclaration, noOperand, warnOfSemicolon } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { ARRAY_HINT, declaration, newArray } from './declarations.js';
import { call, condition, expression, method } from './expressions.js';

const IN_BRACES = { hint: 'every body stands in braces, even a single statement' };
const TRAILING_COMMENT = /^[^\n#]*#.*\n/;

/** { statement+ }, where a comment counts as a statement */
export function block(p: Parser): ast.Block {
  const isEmpty = p.at('{') && p.peek().kind === '}';
  if (isEmpty && !p.setting.source.text.slice(p.token.end, p.peek().start).includes('#')) {
    p.complain('empty-block', { start: p.token.start, end: p.peek().end }, 'a block must have a statement');
  }
  return braced(p, statement, IN_BRACES);
}

/** if ;? | while ;? | simple ; | comment ; */
function statement(p: Parser): ast.Statement | undefined {
  if (p.at('if') || p.at('while')) {
    const compound = p.at('if') ? ifStatement(p) : whileStatement(p);
    p.accept(';');
    return compound;
  }
  if (p.at(';') && p.gap().includes('#')) return void p.advance();
  const isMethod = p.at('identifier') && p.peek().kind === '.';
  const simple = simpleStatement(p);
  // The `;` may be missing before a `}`, or a comment that ends the line.
  if (!p.at(';') && (p.at('}') || TRAILING_COMMENT.test(p.gap()))) warnOfSemicolon(p);
  else p.expect(';');
  // The original grammar gives `assign` a `;` of its own.
  if (simple.kind === 'Store' && isMethod) p.accept(';');
  return simple;
}

/** if arm (elif arm)* (else block)? */
function ifStatement(p: Parser): ast.If {
  const { start } = p.token;
  const arms = [arm(p)];
  while (p.at('elif')) arms.push(arm(p));
  return { kind: 'If', arms, otherwise: p.accept('else') && block(p), start, end: p.end };
}

/** keyword condition block */
function arm(p: Parser): ast.Arm {
  const { start } = p.advance();
  return { kind: 'Arm', condition: condition(p), body: block(p), start, end: p.end };
}

/** while arm */
function whileStatement(p: Parser): ast.While {
  return { ...arm(p), kind: 'While' };
}

function simpleStatement(p: Parser): ast.Statement {
  switch (p.token.kind) {
    case 'identifier':
      return namedStatement(p);
    case 'int':
      return declaration(p);
    case 'cin':
      return input(p);
    case 'cout':
      return output(p);
    case 'return':
      return returnStatement(p);
    case 'function':
    case 'func':
      return nestedDeclaration(p, 'function', p.peek().kind === 'identifier' ? p.peek() : p.token);
    case 'else':
    case 'elif': {
      const hint = 'it must come right after the `}` of an `if` or an `elif`, with no `;` between';
      return p.failWith(unmatchedKeyword(p.token, 'if', hint));
    }
    default:
      return p.fail('a statement');
  }
}

/** cin >> name */
function input(p: Parser): ast.Input {
  const { start } = p.advance();
  p.expect('>>', { hint: 'read like `cin >> n;`' });
  return { kind: 'Input', target: name(p), start, end: p.end };
}

/** cout << (string | expression) */
function output(p: Parser): ast.Output {
  const { start } = p.advance();
  p.expect('<<', { hint: 'print like `cout << n;`' });
  const text = p.accept('string-literal');
  const value = text
    ? ({ kind: 'String', value: text.value, start: text.start, end: text.end } as const)
    : expression(p);
  return { kind: 'Output', value, start, end: p.end };
}

/** return expression */
function returnStatement(p: Parser): ast.Return {
  const { start } = p.advance();
  if (p.at(';')) noOperand(p, 'every function returns an int: write `return 0;`', 'a value');
  return { kind: 'Return', value: expression(p), start, end: p.end };
}

/** name = expression | name :: expression = expression | newArray | call | method */
function namedStatement(p: Parser): ast.Statement {
  const first = name(p);
  const { start } = first;
  if (p.accept('=')) {
    if (p.at('[')) noOperand(p, `${ARRAY_HINT}, with its size`);
    return { kind: 'Assign', target: first, value: expression(p), start, end: p.end };
  }
  if (p.accept('::')) {
    const index = expression(p);
    p.expect('=');
    return { kind: 'Store', array: first, index, value: expression(p), start, end: p.end };
  }
  if (p.at('[')) return newArray(p, first);
  if (p.at('.')) return method(p, first);
  if (p.at('(')) return call(p, first);
  if (p.at(':')) p.expect('::');
  const { kind } = p.token;
  return p.failWith(notAStatement(first, '=', isArithmetic(kind) ? kind : undefined), '=');
}
