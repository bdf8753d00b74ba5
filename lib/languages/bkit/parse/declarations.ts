import type { IntLiteral } from '../../../syntax/node.js';
import { name, separated } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { atOperator, literal } from './expressions.js';

/** Where a `Var` stands after what it should precede. */
export interface Lateness {
  follows: string;
  place: string;
}

/** Var : variable (, variable)* ; */
export function variables(p: Parser, into: ast.VariableDeclaration[], late: Lateness | undefined): undefined {
  if (late) {
    const hint = `move it to the start of ${late.place}`;
    p.complain('late-declaration', p.token, `\`Var\` cannot follow ${late.follows}`, { hint });
  }
  p.advance();
  p.expect(':');
  for (const declared of separated(p, () => variable(p, true))) into.push(declared);
  const isComputed = p.previous.kind !== 'identifier' && atOperator(p);
  const hint = 'an initial value is one literal; compute others in a statement';
  p.expect(';', isComputed ? { what: '`,` or `;`', hint } : undefined);
}

/** name ([ int ])* (= literal)? */
export function variable(p: Parser, mayHaveValue: boolean): ast.VariableDeclaration {
  const declared = name(p);
  const dimensions: IntLiteral[] = [];
  for (let open = p.accept('['); open; open = p.accept('[')) {
    const { text, start, end } = p.expect('int-literal', { what: 'a size, as an integer literal' });
    dimensions.push({ kind: 'Int', text, start, end });
    p.close(']', open);
  }
  const initialiser = mayHaveValue && p.accept('=') ? literal(p) : undefined;
  p.limited('dimensions', dimensions);
  return { kind: 'Variable', name: declared, dimensions, initialiser, start: declared.start, end: p.end };
}
