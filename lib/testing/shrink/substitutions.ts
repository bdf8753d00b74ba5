// Passes that put something simpler in an expression's place. They go by names alone, and the checker judges the result.

import { applyEdits, type TextEdit } from '../../source/edits.js';
import type { Span } from '../../source/span.js';
import { marginAt, moved, type Pass, replacing } from './edits.js';
import { childrenIn, descendants, holds, isStatement, type Outline, type Part, spanOf } from './outline.js';
import { cutsOf, unwrappings } from './removals.js';

const LITERALS = new Set(['Int', 'Float', 'Bool', 'Char', 'String']);
const OPERATIONS = ['Binary', 'Unary', 'Call', 'Index', 'Member', 'Get', 'Length', 'In', 'Group', 'Postfix', 'Assign'];
const EXPRESSIONS = new Set([...LITERALS, ...OPERATIONS, 'Name', 'Array', 'Tuple']);
const SIMPLEST = ['0', '1', '0.0', '1.0', 'true', 'True', 'false', 'False', '""', "'a'"];
/** How many of a program's own literals are tried in the place of a name. */
const MOST_LITERALS = 6;

function isExpression(part: Part): boolean {
  return EXPRESSIONS.has(part.kind) && !isStatement(part) && !['name', 'callee', 'counter'].includes(part.field);
}

/** The ways to put a text in an expression's place: without its parentheses, with them, and with new ones. */
function inPlaceOf(outline: Outline, span: Span, text: string): TextEdit[][] {
  return [replacing(outline.bracketed(span), text), replacing(span, text), replacing(span, `(${text})`)].map((edit) => [
    edit,
  ]);
}

export const useOperands: Pass = (outline) =>
  outline.parts.filter(isExpression).flatMap((part) => {
    const inner = descendants(part).filter(
      (child) => isExpression(child) && [child.parent, child.parent?.parent].includes(part),
    );
    const bare = () => [[replacing(outline.bracketed(part), outline.slice(part))]];
    return [...inner.map((child) => () => inPlaceOf(outline, part, outline.slice(child))), bare];
  });

export const useLiterals: Pass = (outline) => {
  const own = new Set(outline.parts.filter(({ kind }) => LITERALS.has(kind)).map((part) => outline.slice(part)));
  const others = [...own].filter((text) => !SIMPLEST.includes(text)).slice(0, MOST_LITERALS);
  return outline.parts.filter(isExpression).flatMap((part) => {
    const texts = LITERALS.has(part.kind) ? SIMPLEST : [...SIMPLEST, ...others];
    return texts.map((text) => () => inPlaceOf(outline, part, text).slice(0, 2));
  });
};

/** The ways to be rid of one part while keeping the most of what it holds: its largest operand or its body, else a literal. */
export function* gentleReplacements(outline: Outline, part: Part): Generator<readonly TextEdit[]> {
  if (isStatement(part)) for (const move of unwrappings(outline, part).slice(0, 3)) yield* move();
  if (!isExpression(part)) return;
  const operands = part.children.filter(isExpression).sort((a, b) => b.end - b.start - (a.end - a.start));
  for (const child of operands) yield [replacing(part, operand(outline, child))];
  for (const text of ['2', '1.0', 'true', 'True', '"a"']) yield [replacing(part, text)];
}

function nameOf(outline: Outline, part: Part): string {
  const [name] = childrenIn(part, 'name', 'callee', 'target');
  return name ? outline.slice(name) : '';
}

/** A text that can stand as an operand. */
function operand(outline: Outline, part: Part): string {
  return ['Binary', 'Unary', 'In', 'Assign'].includes(part.kind) ? `(${outline.slice(part)})` : outline.slice(part);
}

function usesOf(outline: Outline, name: string, within: Span): Part[] {
  const isUse = (part: Part) => part.kind === 'Name' && isExpression(part) && outline.slice(part) === name;
  return outline.parts.filter((part) => holds(within, part) && isUse(part));
}

function enclosing(part: Part | undefined, test: (part: Part) => boolean): Part | undefined {
  return !part || test(part) ? part : enclosing(part.parent, test);
}

/** Drops `x = value`, and writes the value where `x` is read, up to its next assignment. */
export const inlineVariables: Pass = (outline) =>
  outline.parts.flatMap((part) => {
    const [value] = ['Variable', 'Assign'].includes(part.kind) ? childrenIn(part, 'initialiser', 'value') : [];
    const whole = enclosing(part, ({ isListed }) => isListed);
    if (!value || !whole?.parent) return [];
    return () => {
      const later = usesOf(outline, nameOf(outline, part), { start: part.end, end: whole.parent?.end ?? 0 });
      const next = later.find(({ field }) => field === 'target');
      const reads = later.filter((use) => use !== next && use.start < (next?.parent?.end ?? Number.POSITIVE_INFINITY));
      const edits = reads.map((use) => replacing(use, operand(outline, value)));
      return edits.length === 0 ? [] : [...[...cutsOf(outline, [whole])].map((cut) => [cut, ...edits]), edits];
    };
  });

function functionsOf(outline: Outline) {
  const calls = outline.parts.filter(({ kind }) => kind === 'Call');
  return outline.parts
    .filter(({ kind }) => kind === 'Function')
    .map((func) => ({
      func,
      parameters: childrenIn(func, 'parameters'),
      calls: calls.filter((call) => nameOf(outline, call) === nameOf(outline, func)),
    }));
}

/** Drops a parameter with its arguments, and writes the first of those where it was read. */
export const dropParameters: Pass = (outline) =>
  functionsOf(outline).flatMap(({ func, parameters, calls }) =>
    parameters.map((parameter, n) => () => {
      const passed = calls.flatMap((call) => childrenIn(call, 'arguments')[n] ?? []);
      const value = passed.find((argument) => !holds(func, argument));
      const uses = usesOf(outline, nameOf(outline, parameter), func);
      const edits = [
        ...passed.flatMap((argument) => cutsOf(outline, [argument]).next().value ?? []),
        ...(value ? uses.map((use) => replacing(use, operand(outline, value))) : []),
      ];
      return [...cutsOf(outline, [parameter])].map((cut) => [cut, ...edits]);
    }),
  );

/** Writes a function's body in the place of its only call. */
export const inlineFunctions: Pass = (outline) =>
  functionsOf(outline).flatMap(({ func, parameters, calls: [call, ...others] }) => {
    const statement = enclosing(call, isStatement);
    if (!call || others.length > 0 || holds(func, call)) return [];
    return () => {
      const { text } = outline;
      const passed = childrenIn(call, 'arguments');
      const bindings = parameters.flatMap((parameter, n) => {
        const value = passed[n];
        return value
          ? usesOf(outline, nameOf(outline, parameter), func).map((use) => replacing(use, operand(outline, value)))
          : [];
      });
      const bound = (span: Span) =>
        applyEdits(text.slice(0, span.end), [
          replacing({ start: 0, end: span.start }, ''),
          ...bindings.filter((edit) => holds(span, edit)),
        ]);
      const body = childrenIn(childrenIn(func, 'body')[0] ?? func, 'variables', 'statements');
      const last = body.at(-1)?.kind === 'Return' ? body.pop() : undefined;
      const [result] = last?.children ?? [];
      const isAlone = statement === call || (call.parent === statement && /Statement$/.test(statement?.kind ?? ''));
      // A declaration's keyword may stand before its first variable.
      const starts =
        body.length === 0
          ? [undefined]
          : [0, 2].map((before) => outline.ended(outline.widened(spanOf(body), before, 0)));
      return starts.flatMap((span) => {
        const steps = span && statement ? moved(text, bound(span), span.start, statement.start) : '';
        const edits: TextEdit[] = [];
        if (statement && isAlone) edits.push(replacing(outline.ended(statement), steps));
        else if (result) edits.push(replacing(call, `(${bound(result)})`));
        if (statement && !isAlone && steps) {
          edits.push({
            start: statement.start,
            end: statement.start,
            text: `${steps}\n${marginAt(text, statement.start)}`,
          });
        }
        return [...cutsOf(outline, [func])].slice(0, 2).map((cut) => [cut, ...edits]);
      });
    };
  });

/** Makes another function the `main`. */
export const replaceMain: Pass = (outline) => {
  const functions = functionsOf(outline).map(({ func }) => func);
  const main = functions.find((func) => nameOf(outline, func) === 'main');
  const others = functions.filter((func) => func !== main && func.parent === main?.parent);
  return others.flatMap((func) =>
    childrenIn(func, 'name').map(
      (name) => () => [...cutsOf(outline, main ? [main] : [])].map((cut) => [cut, replacing(name, 'main')]),
    ),
  );
};
