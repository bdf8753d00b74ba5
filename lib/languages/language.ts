import type { Program } from '../ir/nodes.js';
import type { CheckContext } from '../semantics/context.js';
import type { Node } from '../syntax/node.js';
import type { Style } from '../syntax/style.js';
import type { Syntax } from '../syntax/syntax.js';

export interface Notation {
  readonly truths: readonly [whenFalse: string, whenTrue: string];
  /** Around an array's elements. */
  readonly brackets: readonly [open: string, close: string];
  /** A double quote inside a string. */
  readonly quote: string;
}

export interface LowerOptions {
  /** Keeps every statement in its place, for a debugger. */
  readonly asWritten?: boolean;
  /** The program may become a module, whose host can call back in. */
  readonly hosted?: boolean;
}

/** A front end. Each phase may assume that it is given what the same language's previous phase made. */
export interface Language<Ast extends Node = Node> extends Syntax<Ast> {
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Patterns that its programs have and the others' do not, for recognising a program that has errors. */
  readonly signs: readonly RegExp[];
  readonly style: Style;
  /** How it writes values, where that is not as `true`, `[1, 2]` and `"a \"word\""`. */
  readonly notation?: Notation;
  /** Its course compares a text at each stage before `run`. `lib/course/` makes those texts, and knows one course. */
  readonly hasReports?: boolean;
  /** The programs whose expected output its course keeps in a `.out` file, by their names. */
  readonly outFiles?: RegExp;
  /** Resolves names and types, and notes them on the tree. */
  check(ast: Ast, context: CheckContext): void;
  /** Takes a checked tree that has no errors. */
  lower(ast: Ast, options?: LowerOptions): Program;
}
