import { name, separated } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { type Lateness, variable, variables } from './declarations.js';
import { block, close } from './statements.js';

const OUTSIDE = 'statements stand in the body of a function; a declaration starts with `Var:` or `Function:`';
const AFTER_PARAMETERS: Readonly<Record<string, string>> = {
  '(': 'parameters follow `Parameter:`, without parentheses',
  '=': 'a parameter has no initial value: each call gives it one',
};

/** variables* function* */
export function program(p: Parser): ast.Program {
  const globals: ast.VariableDeclaration[] = [];
  let late: Lateness | undefined;
  const item = () => {
    if (p.at('Var')) return variables(p, globals, late);
    late = { follows: 'a function', place: 'the file' };
    return functionDeclaration(p);
  };
  const functions = p.sequence(() => false, item);
  return { kind: 'Program', variables: globals, functions, start: 0, end: p.end };
}

/** Function : name (Parameter : variable (, variable)*)? Body : block EndBody . */
function functionDeclaration(p: Parser): ast.FunctionDeclaration {
  const { start } = p.expect('Function', { hint: OUTSIDE });
  p.expect(':');
  const declared = name(p);
  const listed = p.accept('Parameter') && p.expect(':');
  const parameters = listed ? separated(p, () => variable(p, false)) : [];
  const what = listed ? '`,` or `Body`' : '`Parameter` or `Body`';
  const opening = p.expect('Body', { what, hint: AFTER_PARAMETERS[p.token.kind] });
  p.limited('parameters', parameters);
  p.expect(':');
  const body = block(p);
  close(p, 'EndBody', opening);
  return { kind: 'Function', name: declared, parameters, body, start, end: p.end };
}
