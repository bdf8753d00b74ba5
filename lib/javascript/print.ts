import { generate } from 'astring';
import type * as es from 'estree';

/** Collects the text of a generated file. */
export class CodeWriter {
  code = '';

  /** Adds text that ends with a line break. */
  text(text: string): void {
    this.code += text;
  }

  /** Adds a statement on lines of its own. */
  statement(node: es.Statement | es.ModuleDeclaration, depth = 0): void {
    this.code += `${'  '.repeat(depth)}${generate(node, { startingIndentLevel: depth })}\n`;
  }
}
