import { quote } from '../../../source/wording.js';
import { bracketed, name } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { expression } from './expressions.js';

export const ARRAY_HINT = 'an array is made like `a[3] = [1, 2, 3];`';

/** int name (= expression)? */
export function declaration(p: Parser): ast.Assign {
  const { start } = p.advance();
  const hint = `${ARRAY_HINT}, without \`int\``;
  const target = name(p, p.at('[') ? { hint } : undefined);
  if (p.at('[')) p.expect(';', { what: '`=` or `;`', hint });
  return { kind: 'Assign', target, value: p.accept('=') && expression(p), start, end: p.end };
}

/** name [ +? int ] = [ (expression (, expression)*)? ], from after the name */
export function newArray(p: Parser, target: ast.Name): ast.NewArray | ast.Store {
  const open = p.advance();
  if (p.at(']')) p.expect('int-literal', { what: "the array's size", hint: ARRAY_HINT });
  const written = expression(p);
  const close = p.close(']', open);
  p.expect('=', { hint: ARRAY_HINT });
  const hint = 'set one element with `a.assign(i, v);` or `a::i = v;`';
  const first = p.token;
  if (!p.at('[')) {
    const value = expression(p);
    // Otherwise it is a list that has lost its bracket.
    if (p.at(',') || p.at(']')) p.expect(';');
    const edits = [
      { start: open.start, end: open.end, text: '.assign(' },
      { start: close.start, end: first.start, text: ', ' },
      { start: p.end, end: p.end, text: ')' },
    ];
    const fixes = [{ title: `write ${quote(`${target.name}.assign(…)`)}`, edits }];
    p.complain('unexpected-token', first, 'an element is not set with `[` and `]`', { hint, fixes });
    return { kind: 'Store', array: target, index: written, value, start: target.start, end: p.end };
  }
  const size = written.kind === 'Unary' && written.operator === '+' ? written.operand : written;
  if (size.kind !== 'Int') {
    const message = 'the size of an array must be a plain number, 0 or more';
    return p.refuse('invalid-array-size', size, message, { hint: ARRAY_HINT });
  }
  return { kind: 'NewArray', target, size, items: bracketed(p, '[', ']', expression), start: target.start, end: p.end };
}

/** int ([ ])? name */
export function parameter(p: Parser): ast.Parameter {
  const hint = 'a parameter is `int name` or `int[] name`';
  const { start } = p.expect('int', { hint });
  const type = p.accept('[') && p.expect(']', { hint }) ? 'int[]' : 'int';
  const declared = name(p, { what: "the parameter's name" });
  if (p.at('[')) p.expect(')', { what: '`,` or `)`', hint });
  return { kind: 'Parameter', type, name: declared, start, end: p.end };
}
