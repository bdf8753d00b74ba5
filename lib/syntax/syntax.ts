import { SyntaxFailure } from './failure.js';
import type { Habits } from './habits.js';
import type { Node } from './node.js';
import type { Parser } from './parser.js';
import type { LexerReporter } from './scanner.js';
import type { TokenSource } from './token.js';

/** How a language is written. */
export interface Syntax<Ast extends Node = Node> {
  /** The language's name, as people write it. */
  readonly title: string;
  readonly keywords: readonly string[];
  readonly symbols: readonly string[];
  lexer(text: string, report: LexerReporter): TokenSource;
  /** The grammar's first production, which reads up to the end of the file. */
  program(p: Parser<string>): Ast;
  readonly recovery: Recovery;
}

/** All that the repair of syntax errors knows of a language besides its grammar. Tokens are given as source text. */
export interface Recovery {
  /** Tokens that the grammar treats alike, by their common name. Only the first of each is tried. */
  readonly alike: Readonly<Record<string, readonly string[]>>;
  /** What can start and end the block under a heading. */
  readonly blocks: readonly (readonly [open: string, close: string])[];
  /** Keywords of which a sound program has as many openers as closers. Brackets need no entry. */
  readonly pairs?: readonly (readonly [open: string, ...close: string[]])[];
  /** In a language that infers its types, the keywords that declare. */
  readonly declarers?: readonly string[];
  /** Tokens that are forgotten together, besides those in `blocks`. */
  readonly phrases?: readonly string[];
  /** Sound headings, to stand in for one that cannot be read, so that its block still can be. */
  readonly headings: readonly string[];
  readonly habits: Habits;
  /** What opens and closes a comment that may span lines. */
  readonly comment?: readonly [open: string, close: string];
  /** Reads a program that is known to be faulty, if the language's own lexer would split its slips in puzzling ways. */
  lexer?(text: string, report: LexerReporter): TokenSource;
}

/** Runs a grammar over a parser's tokens, and gives the tree or what stopped it. */
export function attempt<Ast extends Node>(syntax: Syntax<Ast>, p: Parser<string>): Ast | SyntaxFailure {
  try {
    return syntax.program(p);
  } catch (thrown) {
    if (thrown instanceof SyntaxFailure) return thrown;
    throw thrown;
  }
}
