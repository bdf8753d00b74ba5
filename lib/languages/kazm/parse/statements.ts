import { type Expectation, unmatchedKeyword } from '../../../syntax/failure.js';
import { blockFollows, braced, nestedDeclaration, noOperand } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { atType, typeName, variable, variableStatement } from './declarations.js';
import { expression, identifier } from './expressions.js';

const FOR = 'a `for` is written `for (int i = 0; i < n; i++) { … }`';

/** { (variable ; | statement)* } */
export function block(p: Parser, expectation?: Expectation): ast.Block {
  return braced(p, blockItem, expectation);
}

function blockItem(p: Parser): ast.Statement {
  if (p.at('class') && p.peek().kind === 'identifier') nestedDeclaration(p, 'class', p.peek());
  if (!atType(p)) return statement(p);
  const type = typeName(p);
  const name = identifier(p);
  return p.at('(') && blockFollows(p, 0) ? nestedDeclaration(p, 'function', name) : variableStatement(p, type, name);
}

/** The block that `keyword` governs. */
function body(p: Parser, keyword: string): ast.Block {
  if (p.at('{')) return block(p);
  const message = `the body of \`${keyword}\` must stand in braces`;
  const hint = 'put `{` and `}` around it, even if it is one statement';
  return p.failWith({ code: 'missing-braces', span: p.token, message, hint }, '{');
}

/** Any statement but a declaration. */
export function statement(p: Parser): ast.Statement {
  const { kind, start } = p.token;
  switch (kind) {
    case '{':
      return block(p);
    case 'if':
      return ifStatement(p);
    case 'while':
      return whileStatement(p);
    case 'for':
      return forStatement(p);
    case 'return':
      return returnStatement(p);
    case 'break':
      p.advance();
      return { kind: 'Break', start, end: p.expect(';').end };
    case 'else': {
      const hint = 'it must come right after the `}` of an `if`, with no `;` between';
      return p.failWith(unmatchedKeyword(p.token, 'if', hint));
    }
    case '#include':
      return p.refuse('nested-declaration', p.token, 'an `#include` cannot stand inside a block', {
        hint: 'move it to the top of the file',
      });
    case '}':
      return p.failWith({ code: 'unexpected-token', span: p.token, message: 'this `}` closes nothing' });
    case ';':
      return p.fail('a statement', {
        hint: p.previous.kind === '}' ? 'only the `}` of a class takes a `;`' : 'remove this `;`',
      });
    default:
      return { kind: 'ExpressionStatement', expression: expression(p), start, end: p.expect(';').end };
  }
}

/** if arm (else if arm)* (else block)? */
function ifStatement(p: Parser): ast.If {
  const { start } = p.token;
  const arms = [arm(p)];
  let otherwise: ast.Block | undefined;
  while (!otherwise && p.accept('else')) {
    if (p.at('if')) arms.push(arm(p));
    else otherwise = body(p, 'else');
  }
  return { kind: 'If', arms, otherwise, start, end: p.end };
}

/** if ( expression ) block */
function arm(p: Parser): ast.Arm {
  const { start } = p.advance();
  return { kind: 'Arm', condition: inParentheses(p, expression), body: body(p, 'if'), start, end: p.end };
}

/** while ( expression ) block */
function whileStatement(p: Parser): ast.While {
  const { start } = p.advance();
  return { kind: 'While', condition: inParentheses(p, expression), body: body(p, 'while'), start, end: p.end };
}

/** for ( head ) block */
function forStatement(p: Parser): ast.For {
  const { start } = p.advance();
  return { kind: 'For', head: inParentheses(p, forHead), body: body(p, 'for'), start, end: p.end };
}

/** ( rule ), before a block */
function inParentheses<T>(p: Parser, rule: (p: Parser) => T): T {
  const open =
    p.accept('(') ?? p.expect('(', { hint: p.previous.kind === 'for' ? FOR : 'a condition stands in parentheses' });
  const inside = rule(p);
  p.close(')', open);
  // What goes on from here is no body.
  if (p.at(')') || p.at('&&') || p.at('||')) p.expect('{');
  return inside;
}

/** (variable | expression) ; expression ; expression */
function forHead(p: Parser): ast.ForHead {
  const { start } = p.token;
  const initial = atType(p) ? variable(p, typeName(p), identifier(p)) : forPart(p);
  if (/^(?::|in|of)$/.test(p.token.text) || (p.at('identifier') && /^(?:in|of)$/.test(p.previous.text))) {
    const hint = 'count through the indices: `for (int i = 0; i < len(a); i++) { … a[i] … }`';
    p.refuse('unexpected-token', p.token, 'Kazm has no `for` over the elements of an array', { hint });
  }
  const first = p.accept(',') ?? p.expect(';');
  const condition = forPart(p);
  const second = p.accept(',') ?? p.expect(';');
  const step = forPart(p);
  const commas = [first, second].filter(({ kind }) => kind === ',');
  if (commas[0]) {
    const fixes = [{ title: 'write `;`', edits: commas.map(({ start, end }) => ({ start, end, text: ';' })) }];
    p.warn('comma-in-for', commas[0], 'the parts of a `for` are separated by `;`', { hint: 'write `;`', fixes });
  }
  return { kind: 'ForHead', initial, condition, step, implicitCounter: undefined, start, end: p.end };
}

function forPart(p: Parser): ast.Expression {
  return p.at(';') || p.at(')') ? noOperand(p, 'a `for` needs all three of its parts') : expression(p);
}

/** return expression? ; */
function returnStatement(p: Parser): ast.Return {
  const { start } = p.advance();
  const value = p.at(';') || p.at('}') ? undefined : expression(p);
  return { kind: 'Return', value, start, end: p.expect(';').end };
}
