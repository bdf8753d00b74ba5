import { fix } from '../../../source/problems.js';
import { type Expectation, unmatchedKeyword } from '../../../syntax/failure.js';
import { COMPARE } from '../../../syntax/habits.js';
import { name, nestedDeclaration } from '../../../syntax/rules.js';
import { isKeyword, type Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import type { Keyword, Parser } from '../lexer.js';
import { variables } from './declarations.js';
import { atOperator, expression, indexed } from './expressions.js';

/** The keywords that end or divide a block, each with the one that it belongs to. */
const OWNERS = new Map<string, Keyword>([
  ['ElseIf', 'If'],
  ['Else', 'If'],
  ['EndIf', 'If'],
  ['EndFor', 'For'],
  ['EndWhile', 'While'],
  ['EndDo', 'Do'],
  ['EndBody', 'Body'],
]);
const LATE = { follows: 'a statement', place: 'its block' };

/** variables* statement* */
export function block(p: Parser, ends = atBlockEnd): ast.Block {
  const { start } = p.token;
  const declared: ast.VariableDeclaration[] = [];
  let late: typeof LATE | undefined;
  const item = () => {
    if (p.at('Var')) return variables(p, declared, late);
    late = LATE;
    return statement(p);
  };
  const statements = p.nested('blocks', () => p.sequence(ends, item));
  return { kind: 'Block', variables: declared, statements, start, end: Math.max(start, p.end) };
}

function atBlockEnd(p: Parser): boolean {
  return OWNERS.has(p.token.kind);
}

/** In a `Do` body, a `While` starts a nested loop if `Do` follows its condition, and otherwise ends the body. */
function atEndOfDo(p: Parser): boolean {
  if (!p.at('While')) return atBlockEnd(p);
  let distance = 1;
  while (!endsExpression(p.peek(distance))) distance++;
  return p.peek(distance).kind !== 'Do';
}

function endsExpression(token: Token): boolean {
  return token.kind === 'end-of-file' || (isKeyword(token) && token.kind !== 'True' && token.kind !== 'False');
}

/** keyword . */
export function close(p: Parser, keyword: Keyword, opening: Token, expectation?: Expectation): void {
  const owner = keyword === 'EndBody' && !p.at(keyword) && OWNERS.get(p.token.kind);
  if (owner) p.failWith(unmatchedKeyword(p.token, owner), keyword);
  p.close(keyword, opening, expectation);
  if (!p.accept('.')) p.expect('.', { hint: `write \`${keyword}.\`` });
}

function statement(p: Parser): ast.Statement {
  const { kind, start } = p.token;
  switch (kind) {
    case 'If':
      return ifStatement(p);
    case 'For':
      return forStatement(p);
    case 'While':
      return whileStatement(p);
    case 'Do':
      return doStatement(p);
    case 'Break':
    case 'Continue':
      p.advance();
      return { kind, start, end: p.expect(';').end };
    case 'Return':
      return returnStatement(p);
    case 'Function':
      return nestedDeclaration(p, 'function', p.peek(2).kind === 'identifier' ? p.peek(2) : p.token);
    default:
      return assignmentOrCall(p);
  }
}

/** If arm (ElseIf arm)* (Else block)? EndIf . */
function ifStatement(p: Parser): ast.If {
  const opening = p.token;
  const arms = [arm(p)];
  while (p.at('ElseIf')) arms.push(arm(p));
  const spelledApart = p.at('Else') && p.peek().kind === 'If';
  const otherwise = p.accept('Else') && block(p);
  if (p.at('Else') || p.at('ElseIf')) {
    p.failWith({ code: 'unmatched-keyword', span: p.token, message: `\`${p.token.kind}\` cannot follow \`Else\`` });
  }
  const hint = '`Else If` starts a second `If`, which needs its own `EndIf`; `ElseIf` does not';
  close(p, 'EndIf', opening, spelledApart ? { hint } : undefined);
  return { kind: 'If', arms, otherwise, start: opening.start, end: p.end };
}

/** keyword expression Then block */
function arm(p: Parser): ast.Arm {
  const { start } = p.advance();
  return { kind: 'Arm', condition: condition(p, 'Then'), body: block(p), start, end: p.end };
}

/** expression keyword */
function condition(p: Parser, keyword: Keyword): ast.Expression {
  const parsed = expression(p);
  p.expect(keyword, p.at('=') ? { hint: COMPARE } : undefined);
  return parsed;
}

/** For head Do block EndFor . */
function forStatement(p: Parser): ast.For {
  const opening = p.advance();
  const head = forHead(p);
  p.expect('Do');
  const body = block(p);
  close(p, 'EndFor', opening);
  return { kind: 'For', head, body, start: opening.start, end: p.end };
}

/** ( name = expression , expression , expression ) */
function forHead(p: Parser): ast.ForHead {
  const form = { hint: 'a `For` is written `For (i = 0, i < n, 1) Do`, where the last part is added to `i`' };
  const open = p.expect('(', form);
  const counter = name(p);
  p.expect('=', form);
  const initial = expression(p);
  separator(p, form.hint);
  const test = expression(p);
  separator(p, form.hint);
  const step = p.token.text === counter.name ? stepOrUpdate(p, form.hint) : expression(p);
  p.close(')', open, form);
  return { kind: 'ForHead', counter, initial, condition: test, step, start: open.start, end: p.end };
}

/** , */
function separator(p: Parser, hint: string): void {
  if (p.at(';')) {
    const fixes = [fix('write `,`', p.token, ',')];
    p.complain('unexpected-token', p.token, 'expected `,`, but found `;`', { hint, fixes, cause: '`;` in a `For`' });
    p.advance();
  } else p.expect(',', { hint });
}

/** expression, where `i++` and `i = i + expression` are errors */
function stepOrUpdate(p: Parser, hint: string): ast.Expression {
  const counter = p.token;
  const [next, second, third] = [p.peek(), p.peek(2), p.peek(3)];
  const isIncrement = /^[+-]$/.test(next.kind) && second.kind === next.kind && third.kind === ')';
  const isAssignment = next.kind === '=' && second.text === counter.text && /^[+-]$/.test(third.kind);
  if (!isIncrement && !isAssignment) return expression(p);
  for (let n = isIncrement ? 3 : 4; n > 0; n--) p.advance();
  const sign = p.previous.kind === '-' ? '-' : '';
  const span = { start: counter.start, end: isIncrement ? p.end : p.token.start };
  p.complain('unexpected-token', span, 'the step of a `For` is an amount, not a change to the counter', {
    hint,
    fixes: [fix('write only the amount', span, isIncrement ? `${sign}1` : sign)],
    offender: isAssignment ? next : sign ? third : second,
  });
  return isIncrement ? { kind: 'Int', text: '1', ...span } : expression(p);
}

/** While expression Do block EndWhile . */
function whileStatement(p: Parser): ast.While {
  const opening = p.advance();
  const test = condition(p, 'Do');
  const body = block(p);
  close(p, 'EndWhile', opening);
  return { kind: 'While', condition: test, body, start: opening.start, end: p.end };
}

/** Do block While expression EndDo . */
function doStatement(p: Parser): ast.DoWhile {
  const opening = p.advance();
  const body = block(p, atEndOfDo);
  p.close('While', opening);
  const test = expression(p);
  close(p, 'EndDo', opening, p.at('=') ? { hint: COMPARE } : undefined);
  return { kind: 'DoWhile', body, condition: test, start: opening.start, end: p.end };
}

/** Return expression? ; */
function returnStatement(p: Parser): ast.Return {
  const { start } = p.advance();
  const value = p.at(';') || endsExpression(p.token) ? undefined : expression(p);
  return { kind: 'Return', value, start, end: p.expect(';').end };
}

/** (name | index) = expression ; | call ; */
function assignmentOrCall(p: Parser): ast.Assign | ast.CallStatement {
  const { start } = p.token;
  const target = indexed(p, 'a statement');
  // A parenthesised name or call can only be indexed.
  const bare = target.start === start;
  if (bare && target.kind === 'Call') {
    const hint = 'an index stands in square brackets';
    if (p.at('=')) p.failWith({ code: 'not-assignable', span: target, message: 'a call cannot be assigned to', hint });
    return { kind: 'CallStatement', call: target, start, end: p.expect(';').end };
  }
  if (!bare || (target.kind !== 'Name' && target.kind !== 'Index')) {
    return p.failWith({
      code: 'not-a-statement',
      span: target,
      message: 'a statement must be an assignment or a call',
    });
  }
  if (!p.accept('=')) p.expect('=', { hint: assignmentHint(p) });
  return { kind: 'Assign', target, value: expression(p), start, end: p.expect(';').end };
}

/** For what stands where an assignment's `=` should. */
function assignmentHint(p: Parser): string | undefined {
  if (p.at('==')) return 'assign with `=`; `==` compares';
  if (p.at(';') && p.previous.kind === 'identifier') return 'a call needs parentheses, even without arguments';
  return atOperator(p) ? 'a statement is an assignment or a call' : undefined;
}
