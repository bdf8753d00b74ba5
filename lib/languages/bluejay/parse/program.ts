import { quote } from '../../../source/wording.js';
import { bracketed } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { checkPlace, parameter, typeFirst, typeName } from './declarations.js';
import { functionName } from './expressions.js';
import { atLineEnd, atLineUnder, type Level, lines, type Section, widthOf } from './layout.js';
import { block, item } from './statements.js';

/** variable* function* statement* */
export function program(p: Parser): ast.Program {
  const section: Section = { owner: 'program', variables: [] };
  const functions: ast.FunctionDeclaration[] = [];
  const statements = lines(p, { floor: -1, width: widthOf(p, p.token), section }, (_, level) => {
    if (!p.at('fun')) return item(p, level);
    checkPlace(p, section);
    section.firstFunction ??= p.token;
    functions.push(functionDeclaration(p, level));
    return undefined;
  });
  return { kind: 'Program', variables: section.variables, functions, statements, start: 0, end: p.end };
}

/** fun name type ( (parameter (, parameter)*)? ) variable* statement* */
function functionDeclaration(p: Parser, level: Level): ast.FunctionDeclaration {
  const keyword = p.advance();
  const name = functionName(p, typeFirst(p));
  const result = typeName(p);
  const parameters = p.limited('parameters', bracketed(p, '(', ')', parameter));
  const variables: ast.VariableDeclaration[] = [];
  const isEmpty = atLineEnd(p) && !atLineUnder(p, keyword);
  if (isEmpty)
    p.warn('empty-block', name, `${quote(name.name)} has no body`, { hint: 'indent the lines that belong to it' });
  const statements = isEmpty ? [] : block(p, { ...level, section: { owner: 'function', variables } }, keyword);
  return { kind: 'Function', name, result, parameters, variables, statements, start: keyword.start, end: p.end };
}
