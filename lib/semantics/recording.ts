import type { Span } from '../source/span.js';
import type { Declared, Scope } from './scope.js';
import type { Description, Parts } from './symbols.js';

/** The literals that have members, by the kind of their first token. */
export type Literals<Entry> = Readonly<Record<string, Parts<Entry>>>;

/** What a checker does with names, noted as it goes, for a `SymbolTable` to be made from. */
export class Recording {
  /** The opening of each scope, and each entry that one gets, in the checker's order. */
  readonly steps: { scope: Scope<Declared>; entry?: Declared }[] = [];
  /** By where the name starts. */
  readonly mentions = new Map<number, { span: Span; entry: Declared; extent: Span | undefined }>();
  readonly writes = new Set<number>();
  language: { describe(entry: Declared): Description<Declared>; literals: Literals<Declared> } | undefined;

  describeWith<Entry extends Declared>(describe: (entry: Entry) => Description<Entry>, literals: Literals<Entry> = {}) {
    this.language = { describe, literals };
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
