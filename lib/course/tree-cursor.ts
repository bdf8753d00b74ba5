// The place in a printed tree. Its strings have no quotes, so where one ends is a guess, which a failure revises.
import { limits } from '../source/limits.js';
import { grouped, quote } from '../source/wording.js';

/** Where a node starts, other than in a string. */
const NODE =
  /[,[](?:Id|\w+(?:Literal|Op|Decl)|Call(?:Expr|Stmt)|ArrayCell|Assign|If|For|While|Dowhile|Break|Continue|Return)\(/g;
/** The characters that all revisions together may read. */
const BUDGET = 4_000_000;
/** The places at which one string is thought to end. */
const MOST_ENDS = 64;
const DEPTHS = { blocks: limits.nesting, brackets: limits.nesting, chain: limits.chain };

export class TreeFailure {
  constructor(
    readonly offset: number,
    readonly message: string,
    readonly isLimit = false,
  ) {}
}

/** For each string so far, which of its likely ends is taken, and whether there is another. */
type Guess = { taken: number; isLast: boolean };

/** Tries the strings' ends like the digits of a counter, and at first only those before the next node. */
export function readAmbiguous<T>(text: string, read: (c: TreeCursor) => T): T {
  let failure: TreeFailure | undefined;
  let budget = BUDGET + 8 * text.length;
  for (const near of [true, false]) {
    const guesses: Guess[] = [];
    while (budget > 0) {
      const cursor = new TreeCursor(text, guesses, near);
      try {
        return read(cursor);
      } catch (error) {
        if (!(error instanceof TreeFailure) || error.isLimit) throw error;
        if (!failure || (near && error.offset > failure.offset)) failure = error;
      }
      budget -= cursor.effort + cursor.offset + 100;
      while (guesses.at(-1)?.isLast) guesses.pop();
      const revised = guesses.at(-1);
      if (!revised) break;
      revised.taken++;
    }
  }
  throw failure;
}

export class TreeCursor {
  offset = 0;
  /** Characters searched for the ends of strings. */
  effort = 0;
  private strings = 0;
  private readonly depths = { blocks: 0, brackets: 0, chain: 0 };

  constructor(
    private readonly text: string,
    private readonly guesses: Guess[],
    private readonly near: boolean,
  ) {}

  /** The word that comes next, if one does. */
  word(): string {
    return this.peek(/\w*/y);
  }

  at(piece: string): boolean {
    return /^\w/.test(piece) ? this.word() === piece : this.text.startsWith(piece, this.skipSpace());
  }

  take(piece: string): boolean {
    if (!this.at(piece)) return false;
    this.offset += piece.length;
    return true;
  }

  expect(piece: string): void {
    if (!this.take(piece)) this.fail(quote(piece));
  }

  expectEnd(): void {
    if (this.skipSpace() < this.text.length) this.fail('the end');
  }

  match(pattern: RegExp, wanted: string, accepts = (found: string) => found !== ''): string {
    const found = this.peek(pattern);
    if (!accepts(found)) this.fail(wanted);
    this.offset += found.length;
    return found;
  }

  /** Takes `Word(`, and gives its start. */
  open(word: string): number {
    const start = this.skipSpace();
    this.expect(word);
    this.expect('(');
    return start;
  }

  /** Takes `)`, and gives the node. */
  close<Kind extends string, Fields extends object>(kind: Kind, start: number, fields: Fields) {
    this.expect(')');
    return { kind, ...fields, start, end: this.offset };
  }

  /** Something, and the comma after it. */
  part<T>(read: (c: TreeCursor) => T): T {
    const value = read(this);
    this.expect(',');
    return value;
  }

  list<T>(item: (c: TreeCursor) => T): T[] {
    this.expect('[');
    const items = this.items(']', item);
    this.expect(']');
    return items;
  }

  items<T>(closer: string, item: (c: TreeCursor) => T): T[] {
    const items: T[] = [];
    if (!this.at(closer)) {
      do items.push(item(this));
      while (this.take(','));
    }
    return items;
  }

  deeper<T>(kind: keyof typeof DEPTHS, read: (c: TreeCursor) => T): T {
    if (this.depths[kind]++ > DEPTHS[kind]) {
      throw new TreeFailure(this.offset, `the tree is nested more than ${grouped(DEPTHS[kind])} deep`, true);
    }
    const value = read(this);
    this.depths[kind]--;
    return value;
  }

  /** A string's contents, up to a `)` that a node's end could follow. Those that balance its brackets come first. */
  string(): string {
    const { text, offset: start } = this;
    NODE.lastIndex = start;
    const limit = (this.near ? NODE.exec(text)?.index : undefined) ?? text.length;
    const ends: { end: number; open: number }[] = [];
    let end = start;
    for (let open = 0; end < limit && ends.length < MOST_ENDS; end++) {
      if (text[end] === ')' && /[,)\]\s]/.test(text.charAt(end + 1))) ends.push({ end, open: Math.abs(open) });
      if (text[end] === '(' || text[end] === ')') open += text[end] === '(' ? 1 : -1;
    }
    this.effort += end - start;
    ends.sort((a, b) => a.open - b.open);
    const guess = this.guesses[this.strings] ?? { taken: 0, isLast: true };
    this.guesses[this.strings++] = guess;
    guess.isLast = guess.taken >= ends.length - 1;
    this.offset = ends[guess.taken]?.end ?? this.fail('a string and its `)`');
    return text.slice(start, this.offset);
  }

  fail(wanted: string): never {
    const found = this.peek(/\w+|\S|/uy);
    throw new TreeFailure(this.offset, `expected ${wanted}, but found ${found ? quote(found) : 'the end'}`);
  }

  private peek(pattern: RegExp): string {
    pattern.lastIndex = this.skipSpace();
    return pattern.exec(this.text)?.[0] ?? '';
  }

  private skipSpace(): number {
    while (/\s/.test(this.text.charAt(this.offset))) this.offset++;
    return this.offset;
  }
}
