// Where a breakpoint on each line would stop. It never leaves the block that its line is in, except into one that the
// line opens.
import type { Plan, Point } from '../../javascript/stepping/plan.js';
import type { SourceFile } from '../../source/source-file.js';
import { tokenFrom } from '../../syntax/token.js';
import type { Blocks, Part } from './blocks.js';

/** What a breakpoint comes to: the line on which it stops, and the points there. */
export interface Stop {
  readonly line: number;
  readonly points: readonly number[];
}

/** A point, with its number. Its place is a span so that it can be searched for. */
type Found = Point & { readonly index: number; readonly start: number; readonly end: number };

/** By line. A line on which no breakpoint can be placed has no entry. */
export function stopsOf(plan: Plan, blocks: Blocks, source: SourceFile): Map<number, Stop> {
  const finder = new Finder(plan, blocks, source);
  const stops = new Map<number, Stop>();
  const lines = groupBy(blocks.parts, ({ word }) => source.lineOf(word.start));
  let above = 0;
  for (const [line, parts] of lines) {
    const stop = finder.onLine(line) ?? finder.near(parts);
    if (stop) stops.set(line, stop);
    // Blank lines and comments go with the code below them, unless they are the last of a block.
    const [first] = parts;
    const isCloser = blocks.closers.has(first.word.start);
    const below = isCloser ? (finder.closing(first.word.start) ?? stop) : first.follows ? undefined : stop;
    const margin = first.word.start - source.lineStart(line);
    for (let empty = above + 1; below && empty < line; empty++) {
      if (isCloser || source.lineText(empty).search(/\S/) <= margin) stops.set(empty, below);
    }
    above = source.lineOf(parts.at(-1)?.word.end ?? 0);
  }
  return stops;
}

class Finder {
  /** In the order of the text. */
  private readonly points: Found[];
  private readonly lines: Map<number, Found[]>;

  constructor(
    private readonly plan: Plan,
    private readonly blocks: Blocks,
    private readonly source: SourceFile,
  ) {
    this.points = plan.points
      .flatMap((point, index) => (point.kind === 'call' ? [] : { ...point, index, start: point.at, end: point.at }))
      .sort((a, b) => a.at - b.at);
    this.lines = groupBy(this.points, ({ line }) => line);
  }

  /** The line's first step, so that `if (done) return;` stops once. A function's closer stops at each way out too. */
  onLine(line: number): Stop | undefined {
    const all = this.lines.get(line) ?? [];
    const first = all.find(({ kind }) => kind !== 'end');
    if (!first) return undefined;
    const closes = this.blocks.closers.has(this.source.lineStart(line) + this.source.lineText(line).search(/\S/));
    const isWayOut = ({ kind, at, routine }: Found) => kind === 'end' && at === this.plan.routines[routine]?.end;
    return stopAt(all.filter((it) => (it.at === first.at && it.kind === first.kind) || (closes && isWayOut(it))));
  }

  /** For a line that has words, but no step. */
  near(parts: readonly [Part, ...Part[]]): Stop | undefined {
    const { closers, after } = this.blocks;
    const [first] = parts;
    const closes = closers.has(first.word.start);
    // In `} else {` the block that opens counts.
    const heading = parts.find(({ word }) => !closers.has(word.start) && after.has(word.start));
    if (closes) return heading ? this.inside(heading) : this.closing(first.word.start);
    const own = first.opens ? undefined : this.stepBefore(first);
    if (own) return this.onLine(own.line);
    // A block may end with several words.
    return heading ? this.inside(heading) : closers.has(first.from) ? this.closing(first.from) : undefined;
  }

  closing(closer: number): Stop | undefined {
    const line = this.source.lineOf(closer);
    const ends = this.lines.get(line)?.filter(({ kind }) => kind === 'end') ?? [];
    const isFunctions = ends[0] && ends[0].at === this.plan.routines[ends[0].routine]?.end;
    return (isFunctions ? this.onLine(line) : undefined) ?? stopAt(ends.filter(({ at }) => at === ends[0]?.at));
  }

  /** The step of the statement that this word continues. */
  private stepBefore({ word, from }: Part): Found | undefined {
    const point = this.points[tokenFrom(this.points, word.start) - 1];
    return point && point.at >= from && point.kind !== 'end' ? point : undefined;
  }

  /** The first stop of the block under a heading. A class has none, since its functions are not run by it. */
  private inside({ word }: Part): Stop | undefined {
    const block = this.blocks.after.get(word.start);
    const point = block && this.points[tokenFrom(this.points, block.start)];
    const routine = point && this.plan.routines[point.routine];
    if (!routine || (!routine.isTopLevel && routine.at >= block.start)) return undefined;
    if (point.at >= block.end && point.line !== this.source.lineOf(block.closer ?? 0)) return undefined;
    if (point.kind !== 'end') return this.onLine(point.line);
    return stopAt(this.lines.get(point.line)?.filter(({ kind, at }) => kind === 'end' && at === point.at) ?? []);
  }
}

function stopAt(points: readonly Found[]): Stop | undefined {
  return points[0] && { line: points[0].line, points: points.map(({ index }) => index) };
}

function groupBy<T>(items: readonly T[], lineOf: (item: T) => number): Map<number, [T, ...T[]]> {
  const groups = new Map<number, [T, ...T[]]>();
  for (const item of items) {
    const line = lineOf(item);
    if (groups.get(line)?.push(item) === undefined) groups.set(line, [item]);
  }
  return groups;
}
