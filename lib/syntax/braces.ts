import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { Indentation } from './indentation.js';
import type { TokenSource } from './token.js';

/** Tells from the count of a file's braces and from its indentation where one is missing or extra. */
export class Braces {
  private unmatched: number | undefined;
  private readonly indented: boolean;
  private readonly indentation: Indentation;

  /** `lexer` gives the file's tokens anew, and reports nothing. */
  constructor(
    private readonly source: SourceFile,
    private readonly lexer: () => TokenSource<string>,
  ) {
    this.indented = /\n[ \t]/.test(source.text);
    this.indentation = new Indentation(source);
  }

  /** Whether the file has one of these too many, in which case it counts as mended from now on. */
  takeSurplus(brace: '{' | '}'): boolean {
    const sign = brace === '{' ? 1 : -1;
    this.unmatched ??= this.count();
    if (Math.sign(this.unmatched) !== sign) return false;
    this.unmatched -= sign;
    return true;
  }

  /** Whether a token that starts its line stands too far left to be in the block that `open` began. */
  isOutside(token: Span, open: Span): boolean {
    if (!this.indented) return false;
    const difference = this.indentation.of(token) - this.indentation.of(open);
    return this.source.text[token.start] === '}' ? difference < 0 : difference <= 0;
  }

  /** Whether the layout shows that the token is in no block. */
  isAtMargin({ start }: Span): boolean {
    return this.indented && this.source.text[start - 1] === '\n';
  }

  private count(): number {
    const lexer = this.lexer();
    let open = 0;
    for (let { kind } = lexer.next(); kind !== 'end-of-file'; { kind } = lexer.next()) {
      if (kind === '{' || kind === '}') open += kind === '{' ? 1 : -1;
    }
    return open;
  }
}
