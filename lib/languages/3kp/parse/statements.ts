import { unmatchedKeyword } from '../../../syntax/failure.js';
import { blockFollows, braced, bracketed, nestedDeclaration, noOperand, separated } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { NO_BREAK } from '../hints.js';
import { isTypeName, type Parser } from '../lexer.js';
import { atFunction, declaration } from './declarations.js';
import { expression, place, range } from './expressions.js';

const BRACES = 'several statements need braces around them';
/** The tokens before which a statement is empty. Those that cannot follow one in a block have an owner or a hint. */
const FOLLOWERS = new Map<string, { owner?: string; hint?: string }>([
  ['else', { owner: 'if', hint: `\`else\` follows the one statement or block of an \`if\`; ${BRACES}` }],
  ['until', { owner: 'repeat', hint: `\`until\` follows the one statement or block of a \`repeat\`; ${BRACES}` }],
  ['case', { owner: 'switch', hint: 'a `case` stands directly between the braces of a `switch`' }],
  ['end', { hint: 'a block ends with `}`' }],
  ['do', { hint: 'a loop that tests last is written `repeat { … } until done`' }],
  ...[';', '}', '.', 'end-of-file'].map((kind) => [kind, {}] as const),
]);

/** { (statement ;)* } */
export function braces(p: Parser): ast.Block {
  return braced(p, terminatedStatement);
}

/** braces | statement */
function block(p: Parser): ast.Block {
  if (p.at('{')) return braces(p);
  const { start } = p.token;
  const only = p.nested('blocks', statement);
  return { kind: 'Block', statements: only ? [only] : [], start, end: Math.max(start, p.end) };
}

/** statement ; — where `;` may be left out next to a `}` */
function terminatedStatement(p: Parser): ast.Statement | undefined {
  const parsed = statement(p);
  if (p.accept(';') || (parsed && (p.previous.kind === '}' || p.at('}')))) return parsed;
  const { owner, hint } = FOLLOWERS.get(p.token.kind) ?? {};
  if (owner) p.failWith(unmatchedKeyword(p.token, owner, hint));
  return parsed ? p.fail('`;`', { wanted: ';' }) : p.fail('a statement', { hint });
}

/** Gives nothing for the empty statement. */
function statement(p: Parser): ast.Statement | undefined {
  const { kind, start } = p.token;
  switch (kind) {
    case '{':
      return braces(p);
    case 'if':
      return ifStatement(p);
    case 'for':
      return forStatement(p);
    case 'while':
      return whileStatement(p);
    case 'repeat':
      return repeatStatement(p);
    case 'switch':
      return switchStatement(p);
    case 'break':
    case 'continue':
      return { kind: kind === 'break' ? 'Break' : 'Continue', start, end: p.advance().end };
    case 'return':
      return returnStatement(p);
    case 'write':
      return writeStatement(p);
    case 'read':
      return readStatement(p);
    default:
      if (isTypeName(kind))
        return atFunction(p) && blockFollows(p, 2) ? nestedDeclaration(p, 'function', p.peek()) : declaration(p);
      if (FOLLOWERS.has(kind)) return undefined;
      return { kind: 'ExpressionStatement', expression: expression(p), start, end: p.end };
  }
}

/** arm (;? else arm)* (;? else block)? */
function ifStatement(p: Parser): ast.If {
  const { start } = p.token;
  const arms = [arm(p)];
  let otherwise: ast.Block | undefined;
  while (!otherwise && afterBlock(p, 'else')) {
    if (p.at('if')) arms.push(arm(p));
    else otherwise = block(p);
  }
  return { kind: 'If', arms, otherwise, start, end: p.end };
}

/** ;? keyword, if they are next */
function afterBlock(p: Parser, keyword: 'else' | 'until'): boolean {
  if (p.at(';') && p.peek().kind === keyword) p.advance();
  return p.accept(keyword) !== undefined;
}

/** if expression then? block */
function arm(p: Parser): ast.Arm {
  const { start } = p.advance();
  const condition = expression(p);
  // A condition that stops short is not followed by a statement.
  if (!p.accept('then') && (p.at(')') || p.at(':') || p.peek().kind === 'then')) p.expect('then');
  return { kind: 'Arm', condition, body: block(p), start, end: p.end };
}

/** for head do block */
function forStatement(p: Parser): ast.For {
  const { start } = p.advance();
  const head = forHead(p);
  p.expect('do');
  return { kind: 'For', head, body: block(p), start, end: p.end };
}

/** place = expression direction expression, where direction is `to` or `down to`, in parentheses or not */
function forHead(p: Parser): ast.ForHead {
  const hint = 'a `for` loop is written `for i = 1 to n do`, or `for i = n down to 1 do`';
  if (!p.at('identifier')) p.expect('identifier', { what: 'a variable', hint });
  const counter = place(p);
  p.expect('=', { hint });
  const first = expression(p);
  const open = p.accept('(');
  const direction = p.accept('down') ? 'down to' : 'to';
  p.expect('to', { hint });
  if (open) p.close(')', open);
  return { kind: 'ForHead', counter, first, direction, last: expression(p), start: counter.start, end: p.end };
}

/** while expression do block */
function whileStatement(p: Parser): ast.While {
  const { start } = p.advance();
  const condition = expression(p);
  p.expect('do');
  return { kind: 'While', condition, body: block(p), start, end: p.end };
}

/** repeat block ;? until expression */
function repeatStatement(p: Parser): ast.Repeat {
  const opening = p.advance();
  const body = block(p);
  if (!afterBlock(p, 'until')) {
    p.accept(';');
    p.close('until', opening, { hint: body.statements[0]?.start === body.start ? BRACES : undefined });
  }
  return { kind: 'Repeat', body, until: expression(p), start: opening.start, end: p.end };
}

/** switch expression of { case+ (.? end ;*)* } */
function switchStatement(p: Parser): ast.Switch {
  const { start } = p.advance();
  const subject = expression(p);
  p.expect('of');
  const open = p.expect('{');
  const atEnd = () => p.at('}') || p.at('end') || p.at('.');
  if (atEnd()) p.expect('case', { hint: 'a `switch` has at least one case' });
  const cases = p.sequence(atEnd, switchCase);
  while (p.accept('end') ?? p.accept(';') ?? (p.peek().kind === 'end' && p.accept('.')));
  p.close('}', open, { hint: p.at('case') ? '`end` follows the last case' : undefined });
  return { kind: 'Switch', subject, cases, start, end: p.end };
}

/** case (expression | expression .. expression) : block ;* */
function switchCase(p: Parser): ast.Case {
  const { start } = p.expect('case', p.at('break') ? { hint: NO_BREAK, cause: NO_BREAK } : { hint: BRACES });
  const value = expression(p);
  const label = p.at('..') ? range(p, value, expression) : value;
  p.expect(':', { hint: p.at(',') ? 'a case has one value, or one range such as `1..9`' : undefined });
  if (p.at('case')) {
    p.warn('empty-case', { start, end: p.end }, 'this case does nothing', {
      hint: 'a case never falls through to the next; use a range such as `case 1..2:`, or write `;` if it is meant',
    });
  }
  const body = block(p);
  const { end } = p;
  while (p.accept(';'));
  return { kind: 'Case', label, body, start, end };
}

/** return expression */
function returnStatement(p: Parser): ast.Return {
  const { start } = p.advance();
  if (p.at(';') || p.at('}')) noOperand(p, 'every `return` gives a value: write `return 0`', 'a value');
  return { kind: 'Return', value: expression(p), start, end: p.end };
}

/** write expression (, expression)* | write ( expression (, expression)+ ) */
function writeStatement(p: Parser): ast.Write {
  const { start } = p.advance();
  const values = atList(p) ? bracketed(p, '(', ')', expression) : separated(p, expression);
  return { kind: 'Write', values: p.limited('values', values), start, end: p.end };
}

/** Tells `(a, b)` from `(a + b) * 2, c` by a comma directly inside the parentheses. */
function atList(p: Parser): boolean {
  for (let distance = 1, depth = p.at('(') ? 1 : 0; depth > 0; distance++) {
    const { kind } = p.peek(distance);
    if (kind === ',' && depth === 1) return true;
    if (kind === '(') depth++;
    else if (kind === ')') depth--;
    else if (FOLLOWERS.has(kind)) break;
  }
  return false;
}

/** read ( place ) */
function readStatement(p: Parser): ast.Read {
  const { start } = p.advance();
  const hint = '`read` takes one variable or array element, in parentheses: `read(x)`';
  const open = p.expect('(', { hint });
  if (!p.at('identifier')) p.expect('identifier', { what: 'a variable', hint });
  const target = place(p);
  p.close(')', open, { hint });
  return { kind: 'Read', target, start, end: p.end };
}
