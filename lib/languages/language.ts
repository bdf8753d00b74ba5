import type { Program } from '../ir/nodes.js';
import type { CheckContext } from '../semantics/context.js';
import type { Reporter } from '../source/problems.js';
import type { Node } from '../syntax/node.js';
import type { ParseContext } from '../syntax/parser.js';
import type { TokenSource } from '../syntax/token.js';

/** A front end. Each phase may assume that it is given what the same language's previous phase made. */
export interface Language<Ast extends Node = Node> {
  /** As people write it: `BKIT`. */
  readonly title: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Patterns that its programs have and the others' do not, for recognising a program that has errors. */
  readonly signs: readonly RegExp[];
  lexer(text: string, report: Reporter): TokenSource;
  /** Gives a tree even after errors, without the parts that had them. */
  parse(context: ParseContext): Ast;
  /** Resolves names and types, and notes them on the tree. */
  check(ast: Ast, context: CheckContext): void;
  /** Takes a checked tree that has no errors. */
  lower(ast: Ast): Program;
}
