import type { Plan, Point } from '../../javascript/stepping/plan.js';

/**
 * Lays breakpoints on lines. A line without a step hands its breakpoint to the next that has one. The breakpoint is on
 * the line's first statement, so a line such as `if (done) return;` stops once.
 */
export function breakpointsAt(
  { points }: Plan,
  lines: readonly number[],
): { placed: (number | undefined)[]; points: Uint8Array } {
  const firsts = new Map<number, Point>();
  for (const point of points) {
    const first = firsts.get(point.line);
    if (point.kind !== 'call' && (!first || point.at < first.at)) firsts.set(point.line, point);
  }
  const stepped = [...firsts.keys()].sort((a, b) => a - b);
  const placed = lines.map((line) => stepped.find((candidate) => candidate >= line));
  const chosen = new Set(placed);
  const isChosen = ({ line, at, kind }: Point) =>
    chosen.has(line) && firsts.get(line)?.at === at && firsts.get(line)?.kind === kind;
  return { placed, points: Uint8Array.from(points, (point) => Number(isChosen(point))) };
}
