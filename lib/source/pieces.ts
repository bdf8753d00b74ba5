const PIECES_PER_JOIN = 4096;

/** Builds a long text. A string built by `+=` would keep 32 bytes of heap for each small piece. */
export class Pieces {
  length = 0;
  private joined = '';
  private pieces: string[] = [];

  write(piece: string): void {
    this.length += piece.length;
    if (this.pieces.push(piece) < PIECES_PER_JOIN) return;
    this.joined = this.toString();
    this.pieces = [];
  }

  toString(): string {
    return this.joined + this.pieces.join('');
  }
}

/** `text.replace` with a global pattern, for a text that may have millions of matches. */
export function replaceMany(text: string, pattern: RegExp, replace: (match: string) => string): string {
  const result = new Pieces();
  let done = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    result.write(text.slice(done, match.index));
    result.write(replace(match[0]));
    done = pattern.lastIndex;
  }
  return result.toString() + text.slice(done);
}
