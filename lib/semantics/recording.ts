import type { Span } from '../source/span.js';
import type { Declared, Scope } from './scope.js';
import type { Description } from './symbols.js';

/** What a checker does with names, noted as it goes, for a `SymbolTable` to be made from. */
export class Recording {
  /** The opening of each scope, and each entry that one gets, in the checker's order. */
  readonly steps: { scope: Scope<Declared>; entry?: Declared }[] = [];
  /** By where the name starts. */
  readonly mentions = new Map<number, { span: Span; entry: Declared; extent: Span | undefined }>();
  readonly writes = new Set<number>();
  language: { describe(entry: Declared): Description<Declared> } | undefined;

  describeWith<Entry extends Declared>(describe: (entry: Entry) => Description<Entry>): void {
    this.language = { describe };
  }

  /** Notes a use, or with an `extent` a declaration. A name that is checked twice keeps its first meaning. */
  mention(span: Span, entry: Declared, extent?: Span): void {
    // A name that a repair put in is nowhere in the text.
    if (span.start < span.end && !this.mentions.has(span.start)) this.mentions.set(span.start, { span, entry, extent });
  }

  /** Notes that the variable or field named here is given a value. */
  write(name: Span): void {
    this.writes.add(name.start);
  }
}
