import { name } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { isTypeName, type Parser } from '../lexer.js';
import { atFunction, declaration, parameters, typeName } from './declarations.js';
import { braces } from './statements.js';

type TopLevel = ast.Declaration | ast.FunctionDeclaration;

const MAIN_BLOCK = 'a program ends with its statements, between `{` and `}.`';

/** program name ; topLevel* main */
export function program(p: Parser): ast.Program {
  p.expect('program', { hint: 'a program starts with its name: `program example;`' });
  const title = name(p).name;
  p.expect(';');
  const declarations = p.sequence(() => p.at('{'), topLevel);
  const main = p.at('{') ? mainBlock(p) : noMainBlock(p, declarations);
  return { kind: 'Program', name: title, declarations, main, start: 0, end: p.end };
}

/** function | declaration ; | ; */
function topLevel(p: Parser): TopLevel | undefined {
  if (p.accept(';')) return undefined;
  if (atFunction(p)) return functionDeclaration(p);
  if (!isTypeName(p.token.kind) && !(p.at('identifier') && p.peek().kind === 'identifier')) {
    const hint = p.at('}') ? 'this closes no block' : 'statements stand in a function or in the main block';
    p.fail('a declaration or the main block', { hint });
  }
  const parsed = declaration(p);
  p.expect(';');
  return parsed;
}

/** type name ( parameters? ) braces */
function functionDeclaration(p: Parser): ast.FunctionDeclaration {
  const { start } = p.token;
  const result = typeName(p);
  const declared = name(p);
  const open = p.advance();
  const list = p.at(')') ? [] : parameters(p);
  p.close(')', open, { what: '`,` or `)`' });
  if (p.at(';')) p.expect('{', { hint: 'a function needs no prototype: it can be called before it is defined' });
  return { kind: 'Function', result, name: declared, parameters: list, body: braces(p), start, end: p.end };
}

/** braces (. | ;)? */
function mainBlock(p: Parser): ast.Block {
  const main = braces(p);
  if (!p.accept('.')) p.accept(';');
  if (p.at('end-of-file')) return main;
  const hint = p.at('program') ? 'a file holds one program' : 'the main block comes last; check its braces';
  return p.fail('the end of the file', { hint });
}

/** A module may leave it out. */
function noMainBlock(p: Parser, declarations: readonly TopLevel[]): undefined {
  if (!p.setting.needsMain) return;
  const named = declarations.find((node) => node.kind === 'Function' && node.name.name === 'main');
  const hint = named ? `a function named \`main\` is not run: ${MAIN_BLOCK}` : MAIN_BLOCK;
  const span = named?.kind === 'Function' ? named.name : { start: p.end, end: p.end };
  p.complain('missing-main', span, 'the program has no main block', { hint });
}
