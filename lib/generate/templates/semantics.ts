// The tests of a checker: each error in each place that can have it, and sound programs that look as if they had one.
import { certain, type Piece } from '../../dialect/notation.js';
import type { Semantics } from '../../dialect/subject.js';
import { dealt, filled, type Point } from '../plan.js';
import { described } from './grammar.js';
import { faultyTest, soundPoint, type Tools } from './syntax.js';

function hasOperator(expression: string): boolean {
  const outer = expression.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, '');
  return outer === expression ? expression.includes(' ') : hasOperator(outer);
}

function put(expression: string, text: string): string {
  const holder = hasOperator(expression) ? text : text.replace(/(?<!\w|^(?:if|while|repeat) )\(@\)/, '@');
  return holder.replaceAll('@', () => expression);
}

function faultPoint(tools: Tools, error: string, piece: Piece, sound?: string): Point {
  return {
    name: `finds ${error} in ${described(piece)}`,
    make: (attempt) => faultyTest(tools, { piece, sound }, (source) => tools.judge.faulty(source, error), attempt),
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
    return dealt(tools.choices, places, count).map(([rule, text], n) => {
      const around = (core: string) => put(put(core, certain(holders[n])), text);
      return faultPoint(tools, error, [rule, around(certain(cores[n]))], around('1'));
    });
  });
  const sound = traps.map((piece) => soundPoint(tools, piece));
  return filled([...spread, ...faultPoints(tools, faults), ...sound], [soundPoint(tools)]);
}
