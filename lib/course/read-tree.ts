// Reads the course's notation for trees, the inverse of dump.ts. A node's span is its place in the printed text.
// Trees that students build in Python need not be ones that a parser gives, so numbers may be negative, names are any
// word, and an `If` may lack its `Else`.
import type * as ast from '../languages/bkit/ast.js';
import { BINARY, type BinaryOperator, UNARY, type UnaryOperator } from '../languages/bkit/operators.js';
import { binaryNode, type IntLiteral } from '../syntax/node.js';
import { readAmbiguous, type TreeCursor } from './tree-cursor.js';

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', r: '\r', n: '\n', t: '\t' };
const INT = /-?\d+/y;
const FLOAT = /-?(?:\d+\.?\d*(?:e[+-]?\d+)?|inf)/iy;
const OPERATOR = /[^\w\s,()]+/y;

/** Throws a `TreeFailure` where the text is no tree. */
export function readTree(text: string): ast.Program {
  return readAmbiguous(text, program);
}

/** Program([declarations]) */
function program(c: TreeCursor): ast.Program {
  const start = c.open('Program');
  const all = c.list(() => (c.at('FuncDecl') ? func(c) : variable(c)));
  const variables = all.filter((node) => node.kind === 'Variable');
  const functions = all.filter((node) => node.kind === 'Function');
  const node = c.close('Program', start, { variables, functions });
  c.expectEnd();
  return node;
}

/** VarDecl(Id(a),[2,3],value) */
function variable(c: TreeCursor): ast.VariableDeclaration {
  const start = c.open('VarDecl');
  const id = name(c);
  let more = c.take(',');
  let dimensions: IntLiteral[] = [];
  if (more && c.at('[')) {
    dimensions = c.list(() => dimension(c));
    more = c.take(',');
  }
  return c.close('Variable', start, { name: id, dimensions, initialiser: more ? literal(c) : undefined });
}

function dimension(c: TreeCursor): IntLiteral {
  if (c.at('IntLiteral')) return int(c);
  const text = c.match(/\d+/y, 'a dimension');
  return { kind: 'Int', text, start: c.offset - text.length, end: c.offset };
}

/** FuncDecl(Id(f)[parameters],([vars][statements])) */
function func(c: TreeCursor): ast.FunctionDeclaration {
  const start = c.open('FuncDecl');
  const id = name(c);
  const parameters = c.list(() => variable(c));
  c.expect(',');
  c.expect('(');
  const body = block(c, '');
  c.expect(')');
  return c.close('Function', start, { name: id, parameters, body });
}

function block(c: TreeCursor, separator = ','): ast.Block {
  const start = c.offset;
  const variables = c.list(() => variable(c));
  c.expect(separator);
  const statements = c.deeper('blocks', () => c.list(() => statement(c)));
  return { kind: 'Block', variables, statements, start, end: c.offset };
}

function statement(c: TreeCursor): ast.Statement {
  const word = c.word();
  switch (word) {
    case 'Assign':
      return assignment(c);
    case 'If':
      return conditional(c);
    case 'For': {
      const start = c.open(word);
      const counter = c.part(name);
      const [initial, condition, step] = [c.part(expression), c.part(expression), c.part(expression)];
      const head = { kind: 'ForHead', counter, initial, condition, step, start: counter.start, end: step.end } as const;
      return c.close(word, start, { head, body: block(c) });
    }
    case 'While':
      return c.close(word, c.open(word), { condition: c.part(expression), body: block(c) });
    case 'Dowhile':
      return c.close('DoWhile', c.open(word), { body: c.part(block), condition: expression(c) });
    case 'Break':
      return c.close(word, c.open(word), {});
    case 'Continue':
      return c.close(word, c.open(word), {});
    case 'Return':
      return c.close(word, c.open(word), { value: c.at(')') ? undefined : expression(c) });
    case 'CallStmt':
    // Python lets a call expression stand among the statements.
    case 'CallExpr': {
      const made = call(c, word);
      return { kind: 'CallStatement', call: made, start: made.start, end: made.end };
    }
    default:
      return c.fail('a statement');
  }
}

function assignment(c: TreeCursor): ast.Assign {
  const start = c.open('Assign');
  if (!c.at('Id') && !c.at('ArrayCell')) c.fail('`Id` or `ArrayCell`');
  return c.close('Assign', start, { target: c.at('Id') ? c.part(name) : c.part(cell), value: expression(c) });
}

/** If(c,vars,statements)ElseIf(c,vars,statements)Else(vars,statements) */
function conditional(c: TreeCursor): ast.If {
  const arm = (word: string): ast.Arm =>
    c.close('Arm', c.open(word), { condition: c.part(expression), body: block(c) });
  const arms = [arm('If')];
  while (c.at('ElseIf')) arms.push(arm('ElseIf'));
  const last = c.at('Else') ? c.close('Else', c.open('Else'), { body: block(c) }) : undefined;
  const otherwise = last && last.body.variables.length + last.body.statements.length > 0 ? last.body : undefined;
  return { kind: 'If', arms, otherwise, start: arms[0]?.start ?? 0, end: last?.end ?? arms.at(-1)?.end ?? 0 };
}

function expression(c: TreeCursor): ast.Expression {
  const word = c.word();
  switch (word) {
    case 'Id':
      return name(c);
    case 'CallExpr':
      return call(c, word);
    case 'ArrayCell':
      return cell(c);
    case 'UnaryOp': {
      const start = c.open(word);
      const operator = operatorOf<UnaryOperator>(c, UNARY);
      return c.close('Unary', start, { operator, operand: c.deeper('brackets', expression) });
    }
    case 'BinaryOp': {
      const start = c.open(word);
      const operatorStart = c.offset;
      const operator = operatorOf<BinaryOperator>(c, BINARY);
      const left = c.deeper('chain', expression);
      c.expect(',');
      const right = c.deeper('chain', expression);
      c.expect(')');
      return { ...binaryNode(operator, operatorStart, left, right, c.offset), start };
    }
    default:
      return literal(c, 'an expression');
  }
}

function operatorOf<Operator extends string>(c: TreeCursor, known: Readonly<Record<Operator, unknown>>): Operator {
  const text = c.match(OPERATOR, 'an operator', (found) => Object.hasOwn(known, found));
  c.expect(',');
  return text as Operator;
}

function name(c: TreeCursor): ast.Name {
  return c.close('Name', c.open('Id'), { name: c.match(/\w+/y, 'a name'), symbol: undefined });
}

function call(c: TreeCursor, word: string): ast.Call {
  return c.close('Call', c.open(word), { callee: c.part(name), arguments: expressions(c) });
}

function cell(c: TreeCursor): ast.Index {
  const start = c.open('ArrayCell');
  return c.close('Index', start, { array: c.deeper('brackets', () => c.part(expression)), indices: expressions(c) });
}

function expressions(c: TreeCursor): ast.Expression[] {
  return c.deeper('brackets', () => c.list(expression));
}

function literal(c: TreeCursor, wanted = 'a literal'): ast.Literal {
  const word = c.word();
  switch (word) {
    case 'IntLiteral':
      return int(c);
    case 'FloatLiteral':
      return c.close('Float', c.open(word), { text: c.match(FLOAT, 'a float').replace(/inf/i, '1e999') });
    case 'BooleanLiteral':
      return c.close('Bool', c.open(word), { value: /^t/i.test(c.match(/true|false/iy, '`true` or `false`')) });
    case 'StringLiteral': {
      const start = c.open(word);
      const contents = c.string();
      const value = contents.replace(/\\([bfrnt'\\])|'"/g, (_, letter = '"') => ESCAPES[letter] ?? letter);
      return c.close('String', start, { text: `"${contents}"`, value });
    }
    case 'ArrayLiteral': {
      const start = c.open(word);
      const items = c.deeper('brackets', () => c.items(')', () => literal(c)));
      return c.close('Array', start, { items, type: undefined });
    }
    default:
      return c.fail(wanted);
  }
}

function int(c: TreeCursor): IntLiteral {
  return c.close('Int', c.open('IntLiteral'), { text: c.match(INT, 'an integer') });
}
