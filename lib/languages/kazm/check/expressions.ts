import { $text } from '../../../../runtime-js/values/encoding.js';
import { checkInteger } from '../../../semantics/integers.js';
import type { Remark, Reporter } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { count } from '../../../source/wording.js';
import { type IntLiteral, operatorSpan } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import * as k from '../types.js';
import { checkAssignable, checkIndex, checkMember } from './access.js';
import { CallChecker } from './calls.js';
import type { Names } from './names.js';
import { checkBinary, checkOperand, conversionHint, NUMBERS, type Operand } from './operators.js';

const LITERAL_TYPES = { Float: k.DOUBLE, Bool: k.BOOL, Char: k.CHAR, Invalid: k.ERROR };

/** The number of elements that an array or string literal has. */
export function literalLength(node: ast.Expression): number | undefined {
  if (node.kind === 'Array') return node.items.length;
  return node.kind === 'String' ? $text(node.value).length : undefined;
}

export class ExpressionChecker {
  private readonly report: Reporter;
  private readonly calls: CallChecker;

  constructor(private readonly here: Names) {
    this.report = here.report;
    this.calls = new CallChecker(here, this);
  }

  /** Checks an expression that must give a value. A literal takes its type from `context` if it can. */
  value(node: ast.Expression, context?: k.Type): k.Type {
    const type = this.expression(node, context);
    if (type !== k.VOID) return type;
    const declaration = node.kind === 'Call' && node.callee?.kind === 'function' ? node.callee.declaration : undefined;
    this.report.error('void-value', node, 'this call gives no value', {
      notes: [declaration && { message: 'the function is declared `void` here', span: declaration }],
    });
    return k.ERROR;
  }

  /** Checks an expression that must fit a type, and gives its own. `what` is the subject of "must be". */
  expect(node: ast.Expression, wanted: k.Type, what: string, note?: Remark): k.Type {
    return this.fit(node, this.value(node, wanted), wanted, what, note);
  }

  private fit(node: ast.Expression, type: k.Type, wanted: k.Type, what: string, note: Remark | undefined): k.Type {
    if (k.fits(type, wanted)) return type;
    this.report.error('type-mismatch', node, `${what} must be ${k.aType(wanted)}, but this is ${k.aType(type)}`, {
      notes: [note],
      hint: conversionHint({ node, type }, wanted),
    });
    return k.ERROR;
  }

  expression(node: ast.Expression, context?: k.Type): k.Type {
    switch (node.kind) {
      case 'Int':
        return this.integer(node, false);
      case 'Float':
      case 'Bool':
      case 'Char':
      case 'Invalid':
        return LITERAL_TYPES[node.kind];
      case 'String':
        return context?.kind === 'array' && context.element === k.CHAR ? this.sized(node, context) : k.STRING;
      case 'Array':
        node.type = this.arrayLiteral(node, context);
        return node.type;
      case 'Tuple': {
        const contexts = context?.kind === 'tuple' ? context.members : [];
        return { kind: 'tuple', members: node.items.map((item, n) => this.value(item, contexts[n])) };
      }
      case 'Name':
        node.symbol = this.here.variable(node);
        return node.symbol?.type ?? k.ERROR;
      case 'Index': {
        const whole = this.value(node.object);
        return checkIndex(this.here, node, whole, this.expect(node.index, k.INT, 'an index') === k.INT);
      }
      case 'Member':
        return checkMember(this.here, node, this.value(node.object));
      case 'Call':
        return this.calls.call(node);
      case 'Unary':
        return this.unary(node);
      case 'Binary':
        return this.binary(node);
      case 'Assign':
        return this.assignment(node);
      case 'Postfix': {
        const target = this.target(node.target);
        return checkOperand(this.report, { ...node, text: node.operator }, target, NUMBERS) ? target.type : k.ERROR;
      }
    }
  }

  /** Reports an array whose length is not the declared one. */
  checkLength(span: Span, length: number | undefined, declared: number | undefined, where?: Span): void {
    if (length === undefined || declared === undefined || length === declared) return;
    this.report.error('wrong-length', span, `this has ${count(length, 'element')}, but the array has ${declared}`, {
      notes: [where && { message: 'the length is declared here', span: where }],
    });
  }

  private integer(node: IntLiteral, negated: boolean): k.Type {
    return checkInteger(this.report, node, 64, negated) ? k.INT : k.ERROR;
  }

  private sized(literal: ast.Expression, type: k.ArrayType): k.Type {
    this.checkLength(literal, literalLength(literal), type.length);
    return type;
  }

  private arrayLiteral(node: ast.ArrayLiteral, context: k.Type | undefined): k.Type {
    const [first] = node.items;
    const given = context?.kind === 'array' ? context : undefined;
    if (!given && !first && context !== k.ERROR) {
      this.report.error('invalid-array-literal', node, 'nothing here gives `[]` its type of element', {
        hint: 'use it where an array is wanted, as in `int[] a = [];`',
      });
    }
    const inferred = !given && context !== k.ERROR && first ? k.unfixed(this.value(first)) : undefined;
    let element = given?.element ?? inferred ?? k.ERROR;
    for (const item of node.items.slice(inferred ? 1 : 0)) {
      const note = inferred && { message: 'the first element sets the type', span: first };
      if (this.expect(item, element, 'each element', note) === k.ERROR) element = k.ERROR;
    }
    return element === k.ERROR ? k.ERROR : this.sized(node, given ?? k.arrayOf(element));
  }

  private operand(node: ast.Expression, context?: k.Type): Operand {
    return { node, type: this.value(node, context) };
  }

  private unary(node: ast.Unary): k.Type {
    const { operator, operand } = node;
    if (operator === '-' && operand.kind === 'Int') return this.integer(operand, true);
    const checked = this.operand(operand);
    const allowed = operator === '-' ? NUMBERS : [k.BOOL];
    return checkOperand(this.report, { ...node, text: operator }, checked, allowed) ? checked.type : k.ERROR;
  }

  /** A chain is followed in a loop, since a long one inside deep blocks would fill the stack. */
  private binary(node: ast.BinaryExpression): k.Type {
    if (node.left.kind !== 'Binary') return this.firstOperation(node);
    const later: ast.BinaryExpression[] = [];
    let first = node;
    for (; first.left.kind === 'Binary'; first = first.left) later.push(first);
    return later.reduceRight(
      (type, link) => this.operation(link, { node: link.left, type }, this.operand(link.right, k.unfixed(type))),
      this.firstOperation(first),
    );
  }

  /** A literal on either side takes its type from the other side. */
  private firstOperation(node: ast.BinaryExpression): k.Type {
    const leftAdapts = ['String', 'Array', 'Tuple'].includes(node.left.kind) && literalLength(node.right) !== 0;
    const first = this.operand(leftAdapts ? node.right : node.left);
    const second = this.operand(leftAdapts ? node.left : node.right, k.unfixed(first.type));
    return leftAdapts ? this.operation(node, second, first) : this.operation(node, first, second);
  }

  private operation(node: ast.BinaryExpression, left: Operand, right: Operand): k.Type {
    return checkBinary(this.report, node.operator, { ...operatorSpan(node), text: node.operator }, left, right);
  }

  private target(node: ast.Expression): Operand {
    let named = node;
    while (named.kind === 'Index') named = named.object;
    this.here.recording?.write(named.kind === 'Member' ? named.member : named);
    const type = this.value(node);
    return { node, type: type !== k.ERROR && checkAssignable(this.report, node) ? type : k.ERROR };
  }

  private assignment({ operator, operatorStart, target: place, value }: ast.Assign): k.Type {
    const target = this.target(place);
    if (operator) {
      const written = { text: `${operator}=`, start: operatorStart, end: operatorStart + 2 };
      return checkBinary(this.report, operator, written, target, this.operand(value));
    }
    // `a = b = c` is followed in a loop too.
    const targets = [target];
    let last = value;
    for (; last.kind === 'Assign' && !last.operator; last = last.value) targets.push(this.target(last.target));
    let stored = this.operand(last, targets.at(-1)?.type);
    for (const next of targets.reverse()) {
      this.fit(stored.node, stored.type, next.type, 'the assigned value', this.here.declaredAt(next.node));
      stored = next;
    }
    return target.type;
  }
}
