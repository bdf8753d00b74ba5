// The tests of a checker: each error in each place that can have it, and sound programs that look as if they had one.
import { certain, type Piece } from '../../dialect/notation.js';
import type { Semantics } from '../../dialect/subject.js';
import { dealt, filled, type Point } from '../plan.js';
import { described } from './grammar.js';
import { soundPoint, type Tools } from './syntax.js';

function hasOperator(expression: string): boolean {
  const outer = expression.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, '');
  return outer === expression ? expression.includes(' ') : hasOperator(outer);
}

function put(expression: string, text: string): string {
  const holder = hasOperator(expression) ? text : text.replace(/(?<!\w|^(?:if|while|repeat) )\(@\)/, '@');
  return holder.replaceAll('@', () => expression);
}

function faultPoint({ deriver, judge }: Tools, error: string, piece: Piece): Point {
  return {
    name: `finds ${error} in ${described(piece)}`,
    make: (attempt) => judge.faulty(deriver.derive(piece, 2, attempt).source, error),
  };
}

export function faultPoints(tools: Tools, faults: Semantics['faults']): Point[] {
  return Object.entries(faults).flatMap(([error, pieces]) => pieces.map((piece) => faultPoint(tools, error, piece)));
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
  const sound = traps.map((piece) => soundPoint(tools, piece));
  return filled([...spread, ...faultPoints(tools, faults), ...sound], [soundPoint(tools)]);
}
