import { quote } from '../../../source/wording.js';
import { notAStatement, unmatchedKeyword } from '../../../syntax/failure.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { PRECEDENCE } from '../operators.js';
import { typeFirst, variable } from './declarations.js';
import { call, expression, parenthesised, variableName } from './expressions.js';
import { atLineEnd, atLineUnder, indented, type Level, semicolon, widthOf } from './layout.js';

/** item | indented lines of items */
export function block(p: Parser, level: Level, header: Token): ast.Statement[] {
  if (atLineUnder(p, header)) return indented(p, level, header, item);
  if (atLineEnd(p)) {
    const hint = 'put a statement on the same line, or indent the lines below';
    p.complain('empty-block', header, `this ${quote(header.text)} has no body`, { hint });
    return [];
  }
  const only = p.nested('blocks', () => item(p, level));
  return only ? [only] : [];
}

/** variable | statement */
export function item(p: Parser, level: Level): ast.Statement | undefined {
  if (p.at('var') || p.at('implicit')) {
    level.section.variables.push(variable(p, level));
    return undefined;
  }
  level.section.firstStatement ??= p.token;
  return statement(p, level);
}

function statement(p: Parser, level: Level): ast.Statement {
  const { token } = p;
  switch (token.kind) {
    case 'if':
      return ifStatement(p, level);
    case 'while':
      return whileStatement(p, level);
    case 'repeat':
      return repeatStatement(p, level);
    case 'return':
      return returnStatement(p, level);
    case 'identifier':
      return p.peek().kind === '(' ? callStatement(p, level) : assignment(p, level);
    case 'fun': {
      const message = `a function cannot be declared inside ${level.section.owner === 'function' ? 'another' : 'a block'}`;
      return p.refuse('nested-declaration', token, message, { hint: 'indent it no further than the other `fun`' });
    }
    case 'else':
    case 'otherwise': {
      const owner = token.kind === 'else' ? 'if' : 'while';
      const place = `right after the body of its ${quote(owner)}, on the same line or indented just as far`;
      return p.failWith(unmatchedKeyword(token, owner, `${quote(token.text)} comes ${place}`));
    }
    default:
      return p.fail('a statement', typeFirst(p));
  }
}

/** if arm (else if arm)* (else block)? */
function ifStatement(p: Parser, level: Level): ast.If {
  const opening = p.token;
  const arms = [arm(p, level)];
  let keyword = continuation(p, 'else', opening);
  for (; keyword && p.at('if') && !p.onNewLine(); keyword = continuation(p, 'else', opening)) arms.push(arm(p, level));
  return { kind: 'If', arms, otherwise: keyword && block(p, level, keyword), start: opening.start, end: p.end };
}

/** keyword ( expression ) block */
function arm(p: Parser, level: Level): ast.Arm {
  const keyword = p.advance();
  const condition = parenthesised(p, { hint: `what follows \`${keyword.kind}\` stands in parentheses` });
  return { kind: 'Arm', condition, body: block(p, level, keyword), start: keyword.start, end: p.end };
}

/** while arm (otherwise block)? */
function whileStatement(p: Parser, level: Level): ast.While {
  const opening = p.token;
  const { condition, body, start } = arm(p, level);
  const keyword = continuation(p, 'otherwise', opening);
  return { kind: 'While', condition, body, otherwise: keyword ? block(p, level, keyword) : [], start, end: p.end };
}

/** repeat arm */
function repeatStatement(p: Parser, level: Level): ast.Repeat {
  const { condition: count, body, start, end } = arm(p, level);
  return { kind: 'Repeat', count, body, start, end };
}

/** Consumes the `else` or `otherwise` of the statement that `opening` starts, if it has one. */
function continuation(p: Parser, kind: 'else' | 'otherwise', opening: Token): Token | undefined {
  return p.at(kind) && (!p.onNewLine() || widthOf(p, p.token) === widthOf(p, opening)) ? p.advance() : undefined;
}

/** return expression? ; */
function returnStatement(p: Parser, level: Level): ast.Return {
  const keyword = p.advance();
  const value = p.at(';') || (atLineEnd(p) && !atLineUnder(p, keyword)) ? undefined : expression(p);
  semicolon(p, level);
  return { kind: 'Return', value, start: keyword.start, end: p.end };
}

/** call ; */
function callStatement(p: Parser, level: Level): ast.Call {
  const parsed = call(p);
  semicolon(p, level);
  return parsed;
}

/** name := expression ; */
function assignment(p: Parser, level: Level): ast.Assign {
  const target = variableName(p);
  if (!p.at(':=') && !p.at('=')) {
    const finding = notAStatement(target, ':=', PRECEDENCE.has(p.token.kind) && !p.at('==') ? p.token.text : undefined);
    p.failWith({ ...finding, hint: typeFirst(p).hint ?? finding.hint }, ':=');
  }
  p.expect(':=');
  const value = expression(p);
  semicolon(p, level);
  return { kind: 'Assign', target, value, start: target.start, end: p.end };
}
