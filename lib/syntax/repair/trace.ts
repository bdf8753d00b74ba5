import type { Observer, Parser, Setting } from '../parser.js';
import type { Token } from '../token.js';

/** A sequence that is being read. Its numbers but `width` count tokens. */
interface Frame {
  /** Where its current item starts, and the one before that. */
  start: number;
  previous: number;
  /** The indentation of the last line that one of its items started. */
  width: number | undefined;
}

/** A place where the layout disagrees with the parse, and the start of the item before it. */
export interface Suspect {
  position: number;
  offset: number;
  from: number;
}

/** A finished item, which the parse does not need, and the end of the one that follows it. */
export interface Spare {
  from: number;
  to: number;
  until: number;
}

/** What a parse showed of the program's shape. */
export class Trace implements Observer {
  readonly suspects: Suspect[] = [];
  readonly spare: Spare[] = [];
  /** The last place where an item could start. */
  boundary: { position: number; token?: Token } = { position: 0 };
  /** The offsets of all such places that are in no block. */
  readonly outermost: number[] = [];
  /** What the last token that a repair put in has closed. */
  closed: Token | undefined;
  private readonly open: Frame[] = [];
  private root: Frame | undefined;

  constructor(private readonly setting: Setting) {}

  /** Where each item starts that is still open, outermost first. */
  get starts(): number[] {
    return this.open.map(({ start }) => start).filter((start) => start >= 0);
  }

  enter(): void {
    this.open.push({ start: -1, previous: -1, width: undefined });
    this.root ??= this.open[0];
  }

  item(p: Parser<string>): void {
    const frame = this.finishItem(p);
    if (!frame || (p.position > 0 && !p.onNewLine())) return;
    const width = this.setting.indentation.of(p.token);
    const outer = this.open.at(-2)?.width ?? -1;
    if (frame.width === undefined ? width <= outer : width !== frame.width) this.complaint(p);
    frame.width = width;
  }

  leave(p: Parser<string>): void {
    this.finishItem(p);
    this.open.pop();
  }

  closing(p: Parser<string>, opening: Token): void {
    const { indentation } = this.setting;
    if (p.token.start === p.token.end) this.closed = opening;
    else if (p.position === this.boundary.position) {
      const isOutOfLine = indentation.of(p.token) !== indentation.of(opening);
      if (isOutOfLine && (p.onNewLine() || p.previous.kind === p.token.kind)) this.complaint(p);
    }
  }

  complaint({ position, token }: Parser<string>): void {
    const { start = -1, previous = -1 } = this.open.at(-1) ?? {};
    const from = start === position ? previous : start;
    this.suspects.push({ position, offset: token.start, from: from < 0 ? position : from });
  }

  private finishItem({ position, token }: Parser<string>): Frame | undefined {
    const frame = this.open.at(-1);
    this.boundary = { position, token };
    if (frame === this.root) this.outermost.push(token.start);
    if (!frame) return undefined;
    if (frame.previous >= 0) this.spare.push({ from: frame.previous, to: frame.start, until: position });
    frame.previous = frame.start;
    frame.start = position;
    return frame;
  }
}
