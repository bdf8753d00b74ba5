import { SILENT } from '../../../source/silent.js';
import type { Span } from '../../../source/span.js';
import { Lexer } from '../lexer.js';

/** Tells from the count of a file's braces and from its indentation where one is missing or extra. */
export class Braces {
  private unmatched: number | undefined;
  private readonly indented: boolean;

  constructor(private readonly text: string) {
    this.indented = /\n[ \t]/.test(text);
  }

  /** Whether the file has one of these too many, in which case it counts as mended from now on. */
  takeSurplus(brace: '{' | '}'): boolean {
    const sign = brace === '{' ? 1 : -1;
    this.unmatched ??= this.count();
    if (Math.sign(this.unmatched) !== sign) return false;
    this.unmatched -= sign;
    return true;
  }

  /** A test of whether a token that starts its line stands too far left to be in the block that `open` began. */
  outside(open: Span): (token: Span) => boolean {
    let margin: number | undefined;
    return (token) => {
      margin ??= this.indentation(open);
      const difference = this.indentation(token) - margin;
      return this.indented && (this.text[token.start] === '}' ? difference < 0 : difference <= 0);
    };
  }

  private indentation({ start }: Span): number {
    const line = this.text.lastIndexOf('\n', start) + 1;
    let end = line;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return end - line;
  }

  private count(): number {
    const lexer = new Lexer(this.text, SILENT);
    let open = 0;
    for (let { kind } = lexer.next(); kind !== 'end-of-file'; { kind } = lexer.next()) {
      if (kind === '{' || kind === '}') open += kind === '{' ? 1 : -1;
    }
    return open;
  }
}
