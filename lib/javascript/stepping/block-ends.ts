// Finds where the source's blocks end in the IR, which keeps their statements but not their closing words.
import * as b from '../../ir/build.js';
import { completes } from '../../ir/control.js';
import type * as ir from '../../ir/nodes.js';
import type { Span } from '../../source/span.js';

/** The span is that of its statements. */
export interface SourceBlock extends Span {
  /** Where its `}`, or the keyword that ends it, stands. */
  readonly closer: number | undefined;
  /** The next block of the same statement, as an `else` has. */
  readonly next: SourceBlock | undefined;
}

/** For each word of a heading, by its place, the block that follows. */
export type SourceBlocks = ReadonlyMap<number, SourceBlock>;

type Body = readonly ir.Statement[];

/** Rewrites one function. */
export class BlockEnds {
  /**
   * The closers of the blocks that end at a statement, innermost first. The statement is a jump that leaves them, or an
   * empty block that has been put after their last.
   */
  readonly closers = new Map<ir.Statement, readonly number[]>();
  /** One statement of the source may be several in the IR, one inside the other. The innermost has its block. */
  private readonly found = new Set<number>();

  constructor(private readonly blocks: SourceBlocks) {}

  /** Marks the ends inside these statements, and that of `block` if they are its own. */
  mark(nodes: Body, block: SourceBlock | undefined): Body {
    const body = nodes.map((node) => this.statement(node));
    if (block?.closer === undefined || this.found.has(block.start)) return body;
    const isInside = ({ at }: { at: number }) => block.start <= at && at < block.end;
    const isOwn = (node: ir.Statement) => isInside(node) || (node.kind === 'if' && node.arms.some(isInside));
    if (body.length > 0 && !body.some(isOwn)) return body;
    this.found.add(block.start);
    return this.close(body, block.closer);
  }

  private statement(node: ir.Statement): ir.Statement {
    const { blocks } = this;
    if (node.kind === 'loop' || node.kind === 'block')
      return { ...node, body: this.mark(node.body, blocks.get(node.at)) };
    if (node.kind !== 'if') return node;
    const arms = node.arms.map((arm) => ({ ...arm, body: this.mark(arm.body, blocks.get(arm.at)) }));
    return { ...node, arms, otherwise: this.mark(node.otherwise, blocks.get(arms.at(-1)?.at ?? -1)?.next) };
  }

  /** A block whose end cannot be reached ends at the jumps that stand last in it. */
  private close(body: Body, closer: number): Body {
    const last = body.findIndex((node) => !completes([node]));
    const node = body[last];
    if (!node) return [...body, this.note({ ...b.block([], closer) }, [closer])];
    return body.with(last, this.leave(node, closer));
  }

  private leave(node: ir.Statement, closer: number): ir.Statement {
    if (node.kind === 'loop') return node;
    if (node.kind === 'block') return { ...node, body: this.close(node.body, closer) };
    if (node.kind !== 'if') return this.note({ ...node }, [...(this.closers.get(node) ?? []), closer]);
    const arms = node.arms.map((arm) => ({ ...arm, body: this.close(arm.body, closer) }));
    return { ...node, arms, otherwise: this.close(node.otherwise, closer) };
  }

  private note(node: ir.Statement, closers: readonly number[]): ir.Statement {
    this.closers.set(node, closers);
    return node;
  }
}
