import { quote } from '../../../source/wording.js';
import type { Expectation } from '../../../syntax/failure.js';
import type * as ast from '../ast.js';
import { NAME_THEN_TYPE } from '../hints.js';
import { type Parser, TYPES } from '../lexer.js';
import { expression, noArrays, variableName } from './expressions.js';
import { type Level, type Section, semicolon } from './layout.js';

/** (var | implicit) name type := expression ; */
export function variable(p: Parser, level: Level): ast.VariableDeclaration {
  checkPlace(p, level.section);
  const { kind, start } = p.advance();
  const { name, type } = parameter(p);
  p.expect(':=', { hint: p.at(';') ? 'every variable needs an initial value' : undefined });
  const initialiser = expression(p);
  semicolon(p, level);
  return { kind: 'Variable', keyword: kind === 'implicit' ? kind : 'var', name, type, initialiser, start, end: p.end };
}

/** name type */
export function parameter(p: Parser): ast.Parameter {
  const name = variableName(p, typeFirst(p));
  const type = typeName(p);
  if (p.at('[')) noArrays(p, name);
  return { kind: 'Parameter', name, type, start: name.start, end: p.end };
}

/** int | string | void */
export function typeName(p: Parser): ast.TypeName {
  const name = TYPES.find((type) => p.at(type));
  if (!name)
    return p.fail('a type', { wanted: 'int', hint: 'the types are `int`, `string` and, for a function, `void`' });
  const { start, end } = p.advance();
  return { kind: 'Type', name, start, end };
}

/** For where a name should be, if a type is there. */
export function typeFirst(p: Parser): Expectation {
  return { hint: TYPES.some((type) => p.at(type)) ? NAME_THEN_TYPE : undefined };
}

/** Reports a declaration that follows what it should precede. It still declares. */
export function checkPlace(p: Parser, { owner, firstStatement, firstFunction }: Section): void {
  const earlier = firstStatement ?? (p.at('fun') ? undefined : firstFunction);
  if (!earlier) return;
  const what = firstStatement ? 'statement' : 'function';
  const order = 'a program has its variables first, then its functions, then its statements';
  // Statements between two functions may be the end of the first.
  const between = firstFunction &&
    firstFunction.start < earlier.start &&
    p.at('fun') && { start: earlier.start, end: p.end };
  const advice = between ? `${order}; indent any statements that belong to the function above them` : order;
  p.complain('late-declaration', p.token, `${quote(p.token.text)} cannot follow a ${what}`, {
    notes: [{ message: `the first ${what} is here`, span: earlier }],
    hint: owner === 'function' ? "declare it at the start of the function's body" : advice,
    doubts: between || undefined,
    cause: p.at('fun') ? 'late functions' : undefined,
  });
}
