// The course's notation for trees. Its uneven commas and brackets are part of what students compare.

import type * as ast from '../languages/bkit/ast.js';
import type { IntLiteral } from '../syntax/node.js';

type Dumpable = ast.Program | ast.VariableDeclaration | ast.FunctionDeclaration | ast.Statement | ast.Expression;

export function dump(node: Dumpable): string {
  switch (node.kind) {
    case 'Program':
      return `Program(${list([...node.variables, ...node.functions])})`;
    case 'Variable': {
      const dimensions = node.dimensions.length > 0 ? `,[${node.dimensions.map(decimal).join(',')}]` : '';
      return `VarDecl(${dump(node.name)}${dimensions}${node.initialiser ? `,${dump(node.initialiser)}` : ''})`;
    }
    case 'Function':
      return `FuncDecl(${dump(node.name)}${list(node.parameters)},(${block(node.body, '')}))`;
    case 'Assign':
      return `Assign(${dump(node.target)},${dump(node.value)})`;
    case 'If': {
      const arms = node.arms.map(({ condition, body }) => `If(${dump(condition)},${block(body)})`);
      return `${arms.join('Else')}Else(${node.otherwise ? block(node.otherwise) : '[],[]'})`;
    }
    case 'For': {
      const { counter, initial, condition, step } = node.head;
      return `For(${items([counter, initial, condition, step])},${block(node.body)})`;
    }
    case 'While':
      return `While(${dump(node.condition)},${block(node.body)})`;
    case 'DoWhile':
      return `Dowhile(${block(node.body)},${dump(node.condition)})`;
    case 'Break':
    case 'Continue':
      return `${node.kind}()`;
    case 'Return':
      return `Return(${node.value ? dump(node.value) : ''})`;
    case 'CallStatement':
      return `CallStmt(${dump(node.call.callee)},${list(node.call.arguments)})`;
    case 'Name':
      return `Id(${node.name})`;
    case 'Call':
      return `CallExpr(${dump(node.callee)},${list(node.arguments)})`;
    case 'Index':
      return `ArrayCell(${dump(node.array)},${list(node.indices)})`;
    case 'Unary':
      return `UnaryOp(${node.operator},${dump(node.operand)})`;
    case 'Binary':
      return `BinaryOp(${node.operator},${dump(node.left)},${dump(node.right)})`;
    case 'Int':
      return `IntLiteral(${decimal(node)})`;
    case 'Float':
      return `FloatLiteral(${pythonFloat(Number(node.text))})`;
    case 'Bool':
      return `BooleanLiteral(${node.value})`;
    case 'String':
      return `StringLiteral(${node.text.slice(1, -1)})`;
    case 'Array':
      return `ArrayLiteral(${items(node.items)})`;
  }
}

function items(nodes: readonly Dumpable[]): string {
  return nodes.map(dump).join(',');
}

function list(nodes: readonly Dumpable[]): string {
  return `[${items(nodes)}]`;
}

function block({ variables, statements }: ast.Block, separator = ','): string {
  return list(variables) + separator + list(statements);
}

function decimal({ text }: IntLiteral): string {
  return /^0[xo]/i.test(text) ? String(BigInt(text)) : text;
}

/** As Python's `str`: the shortest digits, with an exponent of at least two digits below 1e-4 and from 1e16. */
function pythonFloat(value: number): string {
  if (!Number.isFinite(value)) return 'inf';
  if (value !== 0 && (value < 1e-4 || value >= 1e16)) return value.toExponential().replace(/(?<=[+-])\d$/, '0$&');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}
