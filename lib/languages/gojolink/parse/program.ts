import { bracketed, name } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Parser } from '../lexer.js';
import { parameter } from './declarations.js';
import { block } from './statements.js';

const FUNCTION = { what: '`function` or `func`', hint: 'all code stands in functions, such as `func main() { … }`' };
const GLOBAL = { ...FUNCTION, hint: 'there are no global variables: set it in a function, and pass it to the others' };

/** function* */
export function program(p: Parser): ast.Program {
  return { kind: 'Program', functions: p.sequence(() => false, functionDeclaration), start: 0, end: p.end };
}

/** (function | func) name ( (parameter (, parameter)*)? ) block */
function functionDeclaration(p: Parser): ast.FunctionDeclaration {
  const { start } = p.accept('function') ?? p.expect('func', atVariable(p) ? GLOBAL : FUNCTION);
  const declared = { ...name(p, { what: "the function's name" }), kind: 'FunctionName', symbol: undefined } as const;
  const parameters = p.limited('parameters', bracketed(p, '(', ')', parameter));
  return { kind: 'Function', name: declared, parameters, body: block(p), start, end: p.end };
}

function atVariable(p: Parser): boolean {
  return /^[=[;]$/.test(p.peek(p.at('int') ? 2 : 1).kind);
}
