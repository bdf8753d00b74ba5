import type { Program } from '../ir/nodes.js';
import type { CheckContext } from '../semantics/context.js';
import type { Node } from '../syntax/node.js';
import type { Style } from '../syntax/style.js';
import type { Syntax } from '../syntax/syntax.js';

/** A front end. Each phase may assume that it is given what the same language's previous phase made. */
export interface Language<Ast extends Node = Node> extends Syntax<Ast> {
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Patterns that its programs have and the others' do not, for recognising a program that has errors. */
  readonly signs: readonly RegExp[];
  readonly style: Style;
  /** Resolves names and types, and notes them on the tree. */
  check(ast: Ast, context: CheckContext): void;
  /** Takes a checked tree that has no errors. */
  lower(ast: Ast): Program;
}
