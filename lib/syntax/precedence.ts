// Binary expressions, by precedence climbing.
import type { Parser, Rule } from './parser.js';

/** Each binary operator's level. A higher one binds tighter, and all associate to the left. */
type Precedence<Operator extends string> = ReadonlyMap<string, { operator: Operator; level: number }>;

/** Builds a precedence table from its rows, loosest first. */
export function precedence<const Operator extends string>(...rows: (readonly Operator[])[]): Precedence<Operator> {
  return new Map(rows.flatMap((row, level) => row.map((operator) => [operator, { operator, level }] as const)));
}

/** A language's binary expressions. */
export interface Operators<Kind extends string, Operator extends string, E> {
  table: Precedence<Operator>;
  operand: Rule<Kind, E>;
  combine(operator: Operator, operatorStart: number, left: E, right: E, end: number, p: Parser<Kind>): E;
}

/** operand (operator operand)*, over operators of at least `minimum` level */
export function binary<Kind extends string, Operator extends string, E>(
  p: Parser<Kind>,
  operators: Operators<Kind, Operator, E>,
  minimum = 0,
): E {
  const outer = p.height;
  p.height = 0;
  let left = operators.operand(p);
  for (let next = operators.table.get(p.token.kind); next && next.level >= minimum; ) {
    const { start } = p.advance();
    left = operators.combine(next.operator, start, left, binary(p, operators, next.level + 1), p.end, p);
    p.link();
    next = operators.table.get(p.token.kind);
  }
  if (outer > p.height) p.height = outer;
  return left;
}
