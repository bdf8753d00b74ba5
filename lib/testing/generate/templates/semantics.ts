// The tests of a checker: each error in each place that can have it, and sound programs that look as if they had one.
import { dealt, filled, type Point } from '../plan.js';
import { certain, type Some } from '../random.js';
import type { Piece } from './grammar.js';
import { soundPoint, type Tools } from './syntax.js';

/** An error is a diagnostic's code, or how the course's report starts. */
export interface Semantics {
  /** The statements and declarations that take an int, at `@`. Where it is `(@)`, an operator needs parentheses. */
  readonly places: Some<Piece>;
  /** The int expressions that take one. */
  readonly operands: Some<string>;
  /** For each error that an expression can have, ints that have it. */
  readonly anywhere: Readonly<Record<string, Some<string>>>;
  /** For each error, the pieces that have it only in one place. */
  readonly faults: Readonly<Record<string, readonly Piece[]>>;
  /** Sound, although a checker with a common mistake refuses them. */
  readonly traps: readonly Piece[];
}

function hasOperator(expression: string): boolean {
  const outer = expression.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, '');
  return outer === expression ? expression.includes(' ') : hasOperator(outer);
}

function put(expression: string, text: string): string {
  const holder = hasOperator(expression) ? text : text.replace(/(?<!\w|^(?:if|while|repeat) )\(@\)/, '@');
  return holder.replaceAll('@', () => expression);
}

export function faultPoint({ deriver, judge }: Tools, error: string, piece: Piece, liberties = 2): Point {
  return {
    name: `${error}: ${piece[1]}`,
    make: (attempt) => judge.faulty(deriver.derive(piece, liberties, attempt).source, error),
  };
}

export function semanticPoints({ places, operands, anywhere, faults, traps }: Semantics, tools: Tools): Point[] {
  // One test has a place, an operand and a form of the error at once, so that a hundred meet all of each.
  const spread = Object.entries(anywhere).flatMap(([error, forms]) => {
    const count = Math.max(places.length, operands.length, forms.length);
    const [holders, cores] = [dealt(tools.choices, operands, count), dealt(tools.choices, forms, count)];
    return dealt(tools.choices, places, count).map(([rule, text], n) =>
      faultPoint(tools, error, [rule, put(put(certain(cores[n]), certain(holders[n])), text)]),
    );
  });
  const placed = Object.entries(faults).flatMap(([error, pieces]) =>
    pieces.map((piece) => faultPoint(tools, error, piece)),
  );
  const sound = soundPoint(tools);
  return filled([...spread, ...placed, ...traps.map((piece) => soundPoint(tools, piece))], [sound]);
}
