// Builders for ESTree. They avoid the shapes that astring misprints: negative and non-finite literals, and unbraced branches.
import type * as es from 'estree';
import { replaceMany } from '../source/pieces.js';

export function id(name: string): es.Identifier {
  return { type: 'Identifier', name };
}

export function number(value: number): es.Expression {
  if (value < 0 || Object.is(value, -0)) return unary('-', number(-value));
  return Number.isFinite(value) ? { type: 'Literal', value } : id(String(value));
}

export function bigint(value: bigint): es.Expression {
  return value < 0n ? unary('-', bigint(-value)) : { type: 'Literal', value, bigint: String(value), raw: `${value}n` };
}

export function boolean(value: boolean): es.Literal {
  return { type: 'Literal', value };
}

/** Escapes whatever could end a `<script>` element or a line, steer a terminal, or pass for a runtime name. */
export function string(value: string): es.Literal {
  const escaped = (text: string) =>
    text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const json = JSON.stringify(value);
  const plain = !/[^ -~]|[<$@#]/.test(json);
  const raw = plain
    ? json
    : replaceMany(json, /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|<(?=[/!s])|\$(?=[a-z])|[#@](?= source)/giu, escaped);
  return { type: 'Literal', value, raw };
}

export function array(elements: es.Expression[]): es.ArrayExpression {
  return { type: 'ArrayExpression', elements };
}

/** An object literal, without the entries whose value is missing. The keys must be plain identifiers. */
export function object(entries: Record<string, es.Expression | undefined>): es.ObjectExpression {
  const properties = Object.entries(entries).flatMap(([key, value]): es.Property[] =>
    value
      ? [{ type: 'Property', key: id(key), value, kind: 'init', method: false, shorthand: false, computed: false }]
      : [],
  );
  return { type: 'ObjectExpression', properties };
}

export function member(object: es.Expression, name: string): es.MemberExpression {
  return { type: 'MemberExpression', object, property: id(name), computed: false, optional: false };
}

export function index(object: es.Expression, property: es.Expression): es.MemberExpression {
  return { type: 'MemberExpression', object, property, computed: true, optional: false };
}

/** A call. A name as the callee is a global's, or the runtime's if it starts with `$`. */
export function call(callee: es.Expression | string, args: es.Expression[]): es.SimpleCallExpression {
  return {
    type: 'CallExpression',
    callee: typeof callee === 'string' ? id(callee) : callee,
    arguments: args,
    optional: false,
  };
}

export function math(name: keyof Math & string, ...args: es.Expression[]): es.Expression {
  return call(member(id('Math'), name), args);
}

export function construct(className: string, args: es.Expression[]): es.NewExpression {
  return { type: 'NewExpression', callee: id(className), arguments: args };
}

export function unary(operator: es.UnaryOperator, argument: es.Expression): es.UnaryExpression {
  return { type: 'UnaryExpression', operator, argument, prefix: true };
}

export function binary(operator: es.BinaryOperator, left: es.Expression, right: es.Expression): es.BinaryExpression {
  return { type: 'BinaryExpression', operator, left, right };
}

export function logical(operator: es.LogicalOperator, left: es.Expression, right: es.Expression): es.LogicalExpression {
  return { type: 'LogicalExpression', operator, left, right };
}

export function conditional(test: es.Expression, consequent: es.Expression, alternate: es.Expression): es.Expression {
  return { type: 'ConditionalExpression', test, consequent, alternate };
}

export function assign(
  left: es.Identifier | es.MemberExpression,
  right: es.Expression,
  operator: es.AssignmentOperator = '=',
): es.Expression {
  return { type: 'AssignmentExpression', operator, left, right };
}

export function update(operator: es.UpdateOperator, argument: es.Expression): es.Expression {
  return { type: 'UpdateExpression', operator, argument, prefix: false };
}

export function sequence(expressions: es.Expression[]): es.SequenceExpression {
  return { type: 'SequenceExpression', expressions };
}

export function arrow(parameters: string[], body: es.Expression | es.BlockStatement): es.ArrowFunctionExpression {
  return {
    type: 'ArrowFunctionExpression',
    params: parameters.map(id),
    body,
    expression: body.type !== 'BlockStatement',
  };
}

export function generator(parameters: string[], body: es.Statement[]): es.FunctionExpression {
  return { type: 'FunctionExpression', generator: true, params: parameters.map(id), body: block(body) };
}

export function yields(argument: es.Expression | null, delegate = false): es.YieldExpression {
  return { type: 'YieldExpression', argument, delegate };
}

export function statement(expression: es.Expression): es.ExpressionStatement {
  return { type: 'ExpressionStatement', expression };
}

export function declare(kind: 'let' | 'const' | 'var', name: string, init?: es.Expression): es.VariableDeclaration {
  return {
    type: 'VariableDeclaration',
    kind,
    declarations: [{ type: 'VariableDeclarator', id: id(name), init: init ?? null }],
  };
}

export function block(body: es.Statement[]): es.BlockStatement {
  return { type: 'BlockStatement', body };
}

export function branch(
  test: es.Expression,
  body: es.Statement[],
  alternate?: es.IfStatement | es.BlockStatement,
): es.IfStatement {
  return { type: 'IfStatement', test, consequent: block(body), alternate: alternate ?? null };
}

export function labelled(label: string, body: es.Statement[]): es.LabeledStatement {
  return { type: 'LabeledStatement', label: id(label), body: block(body) };
}

export function breaks(label?: string): es.BreakStatement {
  return { type: 'BreakStatement', label: label === undefined ? null : id(label) };
}

export function returns(argument?: es.Expression): es.ReturnStatement {
  return { type: 'ReturnStatement', argument: argument ?? null };
}

/** A parameter that may be left out. */
export function optional(name: string, otherwise: es.Expression): es.Pattern {
  return { type: 'AssignmentPattern', left: id(name), right: otherwise };
}

export type Parameter = string | es.Pattern;

function pattern(parameter: Parameter): es.Pattern {
  return typeof parameter === 'string' ? id(parameter) : parameter;
}

export function func(name: string, parameters: Parameter[], body: es.Statement[]): es.FunctionDeclaration {
  return { type: 'FunctionDeclaration', id: id(name), params: parameters.map(pattern), body: block(body) };
}

/** Rollup's types, which the bundler plugin brings in, make this a field of ESTree's classes and methods. */
const UNDECORATED = { decorators: [] };

export function method(
  name: string,
  parameters: Parameter[],
  body: es.Statement[],
  isStatic = false,
): es.MethodDefinition {
  const value: es.FunctionExpression = {
    type: 'FunctionExpression',
    params: parameters.map(pattern),
    body: block(body),
  };
  const kind = name === 'constructor' ? 'constructor' : 'method';
  return { type: 'MethodDefinition', key: id(name), value, kind, computed: false, static: isStatic, ...UNDECORATED };
}

export function classOf(name: string, methods: es.MethodDefinition[]): es.ClassDeclaration {
  return {
    type: 'ClassDeclaration',
    id: id(name),
    superClass: null,
    body: { type: 'ClassBody', body: methods },
    ...UNDECORATED,
  };
}

export const THIS: es.ThisExpression = { type: 'ThisExpression' };

/** A node that came from the source text, with the offset there for source maps. */
export interface Mapped {
  sourceOffset?: number;
}

export function from<T extends es.Node>(offset: number, node: T & Mapped): T {
  node.sourceOffset = offset;
  return node;
}
