import type { Problem } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';

/** How far the statement around a problem is looked for, to each side. */
const REACH = 200;
/** What a use can get for meaning the other declaration. */
const OF_A_USE =
  /^(?:type-mismatch|wrong-(?:argument-count|index-count|length)|(?:not-an|whole|fixed)-array|void-value|unknown-member|call-before-definition|index-out-of-range|cannot-infer|discarded-result)$/;

/** Keeps a faulty declaration from causing errors at its uses: which of two declarations a use means cannot be told. */
export class Fallout {
  private readonly tainted = new Map<string, Span[]>();

  constructor(private readonly source: SourceFile) {}

  /** Whether a problem stands by itself. Problems must be given in the order in which they are found. */
  keeps({ code, span, taints, notes }: Problem): boolean {
    const isOfWrongKind =
      code.startsWith('undeclared-') && notes !== undefined && this.tainted.has(this.source.slice(span));
    if (taints) this.tainted.set(taints.name, [...(this.tainted.get(taints.name) ?? []), taints.within]);
    if (taints || this.tainted.size === 0 || !(OF_A_USE.test(code) || isOfWrongKind)) return true;
    const { text } = this.source;
    const before = /[^;{}\n]*$/.exec(text.slice(Math.max(0, span.start - REACH), span.start))?.[0];
    const rest = /^[^;{}\n]*/.exec(text.slice(span.start, span.start + REACH))?.[0];
    const isTainted = (word: string) =>
      this.tainted.get(word)?.some(({ start, end }) => start <= span.start && span.start < end);
    return !`${before}${rest}`.match(/\w+/g)?.some(isTainted);
  }
}
