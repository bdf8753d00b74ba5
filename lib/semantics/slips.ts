// Warnings of code that is legal, but can hardly be what was meant. A checker says what it meets, and this judges.

import { fix, type Reporter } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { placeholderIn, quote } from '../source/wording.js';
import { COMPARE } from '../syntax/habits.js';
import { type Binary, type Block, type Node, operatorSpan, type StringLiteral, type Unary } from '../syntax/node.js';
import { Effects } from './effects.js';
import { Logic } from './logic/index.js';
import type { Declared } from './scope.js';

/** The expressions whose shape matters here, in any language. */
type Shape =
  | Binary<string, Node>
  | Unary<string, Node>
  | StringLiteral
  | (Node<'Group'> & { readonly inner: Node })
  | (Node<'Assign'> & { readonly operator?: string; readonly target: Node; readonly value: Node })
  | Node<'Call' | 'Postfix' | 'Other'>;

function shapeOf(node: Node): Shape {
  const shape = node as Shape;
  return shape.kind === 'Group' ? shapeOf(shape.inner) : shape;
}

/** Whether evaluating it may change something. An index or an argument list is not looked into. */
function mayAct(node: Node): boolean {
  let shape = shapeOf(node);
  for (; shape.kind === 'Binary'; shape = shapeOf(shape.left)) if (mayAct(shape.right)) return true;
  return shape.kind === 'Unary' ? mayAct(shape.operand) : ['Call', 'Assign', 'Postfix'].includes(shape.kind);
}

export class Slips {
  readonly logic: Logic;
  private acting: ReadonlySet<object> | undefined;
  private readonly effects = new Effects();
  /** The function that is being checked. Any object stands for code outside them. */
  private owner: object = this;
  private readonly dropped: { call: Span; callee: Declared }[] = [];
  /** A string with a placeholder, which the statement before printed alone. */
  private format: { literal: StringLiteral; end: number } | undefined;

  constructor(
    private readonly report: Reporter,
    private readonly source: SourceFile,
  ) {
    this.logic = new Logic(report, source);
  }

  enter(owner: object | undefined): void {
    this.owner = owner ?? this;
    this.logic.owner = owner ?? this.logic;
  }

  /** The code prints, reads, ends the program, or changes something that is not its own. */
  acts(): void {
    this.effects.acts(this.owner);
  }

  calls(callee: object, site?: Span): void {
    if (site) this.logic.runs(site, callee);
    this.effects.calls(this.owner, callee);
  }

  /** A call is a statement, although it has a result. A built-in that acts must not be given. */
  drops(call: Span, callee: Declared): void {
    this.dropped.push({ call, callee });
  }

  condition(node: Node): void {
    const shape = shapeOf(node);
    if (shape.kind === 'Binary' && (shape.operator === '&&' || shape.operator === '||')) this.condition(shape.right);
    // Keeping a call's result while testing it is an idiom, and so are doubled parentheses.
    if (shape.kind !== 'Assign' || shape.operator || mayAct(shape.value)) return;
    if (/\(\s*\($/.test(this.source.slice({ start: Math.max(0, shape.target.start - 8), end: shape.target.start })))
      return;
    const equals = this.source.text.indexOf('=', shape.target.end);
    const written = this.source.text[equals + 1] === '!' ? '!=' : '==';
    this.report.warning(
      'assignment-as-condition',
      shape,
      'this condition assigns, and then tests the value that it stored',
      {
        hint: COMPARE,
        fixes: [fix(`write ${quote(written)}`, { start: equals, end: equals + (written === '!=' ? 2 : 1) }, written)],
      },
    );
  }

  /** An expression is a statement. `increment` says what to write for a `++x` that is only two signs. */
  statement(node: Node, increment?: string): void {
    const shape = shapeOf(node);
    const isLogical = shape.kind === 'Binary' && (shape.operator === '&&' || shape.operator === '||');
    if ((isLogical || (shape.kind !== 'Binary' && shape.kind !== 'Unary')) && mayAct(shape)) return;
    const isSigns = shape.kind === 'Unary' && shape.operand.kind === 'Unary';
    if (isSigns && !increment) return;
    const compares =
      shape.kind === 'Binary' && shape.operator === '==' && ['Name', 'Index', 'Member'].includes(shape.left.kind);
    this.report.warning('unused-value', node, 'the value of this expression is not used', {
      hint: compares
        ? 'assign with `=`; `==` only compares'
        : isSigns
          ? increment
          : 'assign it or print it, or leave the statement out',
      fixes: compares ? [fix('write `=`', operatorSpan(shape), '=')] : [],
    });
  }

  /** The body of a loop or an `if`, which is not in braces. A loop may do all its work in its `test`. */
  body(keyword: string, { statements, start, end }: Block<unknown>, test?: Node): void {
    if (statements.length > 0 || start < end || this.source.text[start] !== ';' || (test && mayAct(test))) return;
    const semicolon = { start, end: start + 1 };
    this.report.warning(
      'empty-block',
      semicolon,
      `this \`;\` is the whole body of the ${quote(keyword)}, which so does nothing`,
      {
        hint: 'remove it to make the next statement the body; write `{}` if an empty one is meant',
        fixes: [fix('delete `;`', semicolon, '')],
      },
    );
  }

  /** A statement prints these. */
  prints({ start, end }: Span, items: readonly Node[]): void {
    this.acts();
    this.logic.outgoing.add(this.owner);
    const shapes = items.map(shapeOf);
    const hasValue = shapes.some(({ kind }) => kind !== 'String');
    const own = shapes.find((shape) => shape.kind === 'String' && placeholderIn(shape.value));
    const before = this.format && /^[\s;]*$/.test(this.source.slice({ start: this.format.end, end: start }));
    const literal = own?.kind === 'String' ? own : before ? this.format?.literal : undefined;
    this.format = own && literal && items.length === 1 ? { literal, end } : undefined;
    if (!literal || !(hasValue || (own && items.length > 1))) return;
    const message = `${quote(placeholderIn(literal.value) ?? '')} is printed as it stands: no value takes its place`;
    this.report.warning('format-placeholder', literal, message, {
      hint: 'print the text before it, the value, and the text after it',
    });
  }

  /** Whether a function acts, itself or by a call. It may be asked only once the whole program has been checked. */
  hasEffect(func: object): boolean {
    this.acting ??= this.effects.acting();
    return this.acting.has(func);
  }

  finish(): void {
    this.logic.finish();
    for (const { call, callee } of this.dropped) {
      if (this.hasEffect(callee)) continue;
      this.report.warning(
        'discarded-result',
        call,
        `the result of ${quote(callee.name)} is not used, and the call changes nothing`,
        {
          hint: 'assign the result to a variable, or print it',
        },
      );
    }
  }
}
