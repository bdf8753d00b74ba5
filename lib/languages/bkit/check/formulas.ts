// Mends a whole formula whose ints and floats do not agree. Mending one operator at a time can go round in circles.
import { contains, some, walk } from '../../../semantics/logic/shapes.js';
import type { Fix } from '../../../source/diagnostic.js';
import type { TextEdit } from '../../../source/edits.js';
import { applyEdits } from '../../../source/edits.js';
import { type Span, withParentheses } from '../../../source/span.js';
import { quote } from '../../../source/wording.js';
import type { Node } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { BINARY, UNARY } from '../operators.js';
import type { BkitSymbol } from '../symbols.js';
import { ERROR, originOf, PRIMITIVES, resolve, type Type } from '../types.js';
import type { State } from './state.js';

export type Operation = ast.Unary | ast.BinaryExpression;

const LONGEST_TITLE = 60;

function infoOf(node: Operation) {
  return node.kind === 'Unary' ? UNARY[node.operator] : BINARY[node.operator];
}

function isNumeric(node: Node): node is Operation {
  return (node.kind === 'Unary' || node.kind === 'Binary') && infoOf(node as Operation).operand !== 'bool';
}

const compares = (node: Node) => isNumeric(node) && node.kind === 'Binary' && BINARY[node.operator].compares;
const operandsOf = (node: Operation) => (node.kind === 'Unary' ? [node.operand] : [node.left, node.right]);

/** The operator that does the same for operands of another type. */
export function twinOf(node: Operation, operand: string): string | undefined {
  if (node.kind === 'Unary') return Object.entries(UNARY).find(([, info]) => info.operand === operand)?.[0];
  const { means } = BINARY[node.operator];
  return Object.entries(BINARY).find(([, info]) => info.operand === operand && info.means === means)?.[0];
}

/** The edits that make a call of `converter` of an expression. A decimal literal is made a float directly. */
export function conversion(text: string, node: ast.Expression, converter: string): TextEdit[] {
  const { start, end } = withParentheses(text, node);
  if (converter === 'float_of_int' && node.kind === 'Int') return [{ start, end, text: `${Number(node.text)}.0` }];
  const isEnclosed = text[end] === ')' && /[^\w\s]\s*\($/.test(text.slice(Math.max(0, start - 8), start));
  if (isEnclosed) return [{ start: start - 1, end: start - 1, text: converter }];
  return [
    { start, end: start, text: `${converter}(` },
    { start: end, end, text: ')' },
  ];
}

/** A fix that is named after what it makes of `node`. */
export function rewriting(text: string, node: Span, edits: TextEdit[]): Fix<number> {
  const whole = withParentheses(text, node);
  const [start, end] = edits.some((edit) => edit.start < whole.start)
    ? [whole.start - 1, whole.end + 1]
    : [whole.start, whole.end];
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const result = applyEdits(text.slice(start, end), moved).replace(/\s+/g, ' ');
  const title = result.length > LONGEST_TITLE ? 'make the types in this expression agree' : `write ${quote(result)}`;
  return { title, edits: edits.toSorted((a, b) => a.start - b.start || a.end - b.end) };
}

/** The arithmetic, with its comparison if it has one, that an operator or an operand belongs to. */
export class Formula {
  readonly leaves: ast.Expression[] = [];
  private readonly operations: Operation[] = [];

  private constructor(
    private readonly state: State,
    readonly root: Operation,
    private readonly parent: Node | undefined,
  ) {
    const waiting: ast.Expression[] = [root];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (isNumeric(node) && (node === root || !compares(node))) {
        this.operations.push(node);
        waiting.push(...operandsOf(node));
      } else this.leaves.push(node);
    }
  }

  static around(state: State, within: Node, part: Span): Formula | undefined {
    const path: Node[] = [];
    walk(within, (node) => {
      if (!contains(node, part)) return false;
      if (path.at(-1) !== part) path.push(node);
      return node !== part;
    });
    if (path.at(-1) !== part) return undefined;
    let top = path.length - 1;
    while (top > 0 && !compares(path[top] as Node) && isNumeric(path[top - 1] as Node)) top--;
    const root = path[top] as Node;
    return isNumeric(root) ? new Formula(state, root, path[top - 1]) : undefined;
  }

  /** The type of a leaf, which may not have been checked yet. */
  typeOf(node: ast.Expression): Type {
    const symbolOf = (name: ast.Name): BkitSymbol | undefined => name.symbol ?? this.state.scope.lookup(name.name);
    if (node.kind === 'Int' || node.kind === 'Float') return node.kind === 'Int' ? PRIMITIVES.int : PRIMITIVES.float;
    if (node.kind === 'Index') {
      const array = resolve(this.typeOf(node.array));
      return array.kind === 'array' ? array.element : array.kind === 'unknown' ? array : ERROR;
    }
    const symbol = node.kind === 'Name' ? symbolOf(node) : node.kind === 'Call' ? symbolOf(node.callee) : undefined;
    return symbol?.kind === 'variable' ? symbol.type : (symbol?.result ?? ERROR);
  }

  /** Whether a leaf has no type but what this formula gives it. */
  isOpen(leaf: ast.Expression): boolean {
    const type = this.typeOf(leaf);
    const settledAt = originOf(type)?.settledAt;
    return resolve(type).kind === 'unknown' || (settledAt !== undefined && this.leaves.some((it) => it === settledAt));
  }

  /** Gives nothing where a leaf is no number, or floats lack an operator. */
  mended(isFloat = false): Fix<number> | undefined {
    const kinds = new Map(
      this.leaves.map((leaf) => [leaf, this.isOpen(leaf) ? 'open' : resolve(this.typeOf(leaf)).kind]),
    );
    if ([...kinds.values()].some((kind) => kind !== 'int' && kind !== 'float' && kind !== 'open')) return undefined;
    // What is made of ints alone stays so, but for a division, which would lose its fraction.
    const ints = new Set<Node>(this.leaves.filter((leaf) => kinds.get(leaf) === 'int'));
    const { root } = this;
    const isOfInts = ints.size === this.leaves.length;
    const keepsInts =
      isOfInts && !isFloat && !this.isWantedAsFloat() && !this.operations.some(({ operator }) => operator === '\\.');
    const { text } = this.state;
    const edits: TextEdit[] = [];
    const write = (node: Operation, operand: string) => {
      const twin = twinOf(node, operand);
      const start = node.kind === 'Unary' ? node.start : node.operatorStart;
      const end = start + node.operator.length;
      if (twin && twin !== node.operator) edits.push({ start, end, text: twin });
      return twin !== undefined;
    };
    if (keepsInts) for (const node of this.operations) write(node, 'int');
    else {
      for (const node of this.operations.toReversed()) {
        const operands = operandsOf(node);
        const isWhole = node.operator === '%' && operands.every((it) => ints.has(it) || kinds.get(it) === 'open');
        const isPlain = node.operator !== '\\' && infoOf(node).operand === 'int' && operands[0]?.kind !== 'Int';
        const staysInt = isWhole || (node !== root && isPlain && operands.every((it) => ints.has(it)));
        if (staysInt) ints.add(node);
      }
      const waiting: ast.Expression[] = [root];
      for (let node = waiting.pop(); node; node = waiting.pop()) {
        if (ints.has(node)) edits.push(...conversion(text, node, 'float_of_int'));
        else if (kinds.has(node) || !isNumeric(node)) continue;
        else if (write(node, 'float')) waiting.push(...operandsOf(node));
        else return undefined;
      }
    }
    return edits.length > 0 && !(ints.has(root) && !keepsInts) ? rewriting(text, root, edits) : undefined;
  }

  private isWantedAsFloat(): boolean {
    const parent = this.parent as ast.Assign | ast.Call | ast.Return | undefined;
    const callee = parent?.kind === 'Call' ? parent.callee.symbol : undefined;
    const wanted =
      parent?.kind === 'Assign'
        ? this.typeOf(parent.target)
        : parent?.kind === 'Return'
          ? this.state.owner?.result
          : callee?.kind === 'function' && parent?.kind === 'Call'
            ? callee.parameters[parent.arguments.indexOf(this.root)]?.type
            : undefined;
    return wanted !== undefined && resolve(wanted).kind === 'float';
  }
}

/** The formula whose int operator made a parameter an int, if nothing else in its function needs it to be one. */
export function formulaBehind(state: State, parameter: BkitSymbol): Formula | undefined {
  const settledAt = parameter.kind === 'variable' ? originOf(parameter.type)?.settledAt : undefined;
  const func = state.program.functions.find(({ parameters }) =>
    parameters.some(({ name }) => name.symbol === parameter),
  );
  if (!settledAt || !func) return undefined;
  const mentions = (root: Node) =>
    some(root, (node) => node.kind === 'Name' && (node as ast.Name).name === parameter.name);
  const counts = some(func.body, (part) => {
    const node = part as ast.Expression | ast.ForHead;
    if (node.kind === 'Index') return node.indices.some(mentions);
    const needsInts =
      node.kind === 'ForHead' || (node.kind === 'Binary' && (node.operator === '%' || node.operator === '=='));
    return needsInts && mentions(node);
  });
  return counts ? undefined : Formula.around(state, func, settledAt);
}
