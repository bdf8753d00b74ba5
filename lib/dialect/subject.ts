// What a language's `generate/index.ts` tells the generator: what its specification allows, forbids and leaves open.
import type { Dialect, Feature } from './dialect.js';
import type { Definition, Node } from './nodes.js';
import type { Piece, Some } from './notation.js';

export interface Subject {
  readonly syntax: Syntax;
  readonly semantics: Semantics;
  /** A sound program that even a half-finished compiler accepts. It ends at once, with exit code 0. */
  readonly minimal: string;
  readonly samples: Samples;
  /** What a half-finished compiler may lack, by the names that `--without` takes. */
  readonly features?: Readonly<Record<string, Optional>>;
  /** The built-ins that go by several names. */
  readonly builtIns?: readonly BuiltIn[];
  /** With these the generator writes programs of its own: any for the fuzzer, and portable ones for the `run` stage. */
  readonly dialect?: Dialect;
  readonly portable?: Portable;
  /** Only for a language with `hasReports`. */
  readonly reports?: Reports;
}

export interface Optional {
  /** What the text of a program that uses it shows. */
  readonly sign: RegExp;
  /** What the dialect lacks without it. */
  readonly lacks?: readonly Feature[];
  /** A use that a program can do without, and which is taken out of it. */
  readonly drops?: RegExp;
}

export interface BuiltIn {
  /** The tables are written with the first. */
  readonly names: Some<string>;
  /** Tests cannot do without it. Any other is used only once its name has been chosen. */
  readonly isNeeded?: boolean;
}

/** Each alternative is source text, in which `<name>` stands for a rule, and `<{one|other}>` for one of a few texts. */
export type Rules = Readonly<Record<string, Some<string>>>;

export interface Grammar {
  /** The first is `program`. */
  readonly rules: Rules;
  /** For each slot, written `$slot` in a rule, the declarations that go there if the program uses their names. */
  readonly library?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export interface Syntax extends Grammar {
  /** The rules each of whose alternatives is tried with a token missing. */
  readonly constructs: readonly string[];
  /** What a grammar that is too generous lets through. */
  readonly mistakes: readonly Piece[];
  /** What one that is too strict refuses: each list at its shortest, and rules within themselves. */
  readonly traps: readonly Piece[];
}

/** An error is a diagnostic's code, or how the course's report starts. */
export interface Semantics {
  /** The statements and declarations that take an int, at `@`. Where it is `(@)`, an operator needs parentheses. */
  readonly places: Some<Piece>;
  /** The int expressions that take one. */
  readonly operands: Some<string>;
  /** For each error that an expression can have, ints that have it. */
  readonly anywhere: Readonly<Record<string, Some<string>>>;
  /** For each error, the pieces that have it only in one place. */
  readonly faults: Readonly<Record<string, readonly Piece[]>>;
  /** Sound, although a checker with a common mistake refuses them. */
  readonly traps: readonly Piece[];
}

/** A whole program, in the notation of a grammar's rules, for what only one language has. */
export type Sample = string | { readonly source: string; readonly input: string };

/** By the point that each one checks. */
export type Samples = Readonly<Record<string, Sample>>;

/** The part of a dialect that the language's specification settles. */
export interface Portable {
  /** Its printer writes the forms of the specification's grammar, and is given each value with the separator. */
  readonly dialect: Dialect;
  readonly separator: '\n' | ' ';
  /** The names of loops' variables, where `i j k turn` will not do. */
  readonly counters?: string;
  /** Whether the specification says that operands go from left to right, and that `&&` and `||` stop early. */
  readonly ordersOperands?: boolean;
  readonly shortCircuits?: boolean;
  /** What else it refuses: functions and nodes. */
  readonly defines?: (definition: Definition) => boolean;
  readonly permits?: (node: Node) => boolean;
  /** The names of the topics that cannot be written without what it refuses. */
  readonly omits?: readonly string[];
}

/** What the stages of the course's reports need besides. */
export interface Reports {
  readonly lexemes: Grammar & Pick<Semantics, 'faults' | 'traps'>;
  readonly treeTraps: readonly Piece[];
  /** The grammar of programs that pass the checker, as those of `syntax` need not. */
  readonly typed: Grammar;
  readonly honours: Semantics;
}
