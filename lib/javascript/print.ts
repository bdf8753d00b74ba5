import { GENERATOR, type Generator, generate, type State } from 'astring';
import type * as es from 'estree';
import { Pieces } from '../source/pieces.js';
import type { Mapped } from './estree.js';

/** From this offset in the code on, up to the next mark, it stands for that offset in the source. */
export interface Mark {
  code: number;
  source: number;
  /** Of the function that starts here, which a stack trace shows even if a minifier renames it. */
  name?: string | undefined;
}

type Printer = (node: es.Node & Mapped, state: State) => void;

/** Collects the text of a generated file. */
export class CodeWriter {
  code = '';
  readonly marks: Mark[] = [];
  private readonly generator: Generator;

  constructor(marking = false) {
    this.generator = marking ? this.markingGenerator() : GENERATOR;
  }

  /** Adds text that ends with a line break. */
  text(text: string): void {
    this.code += text;
  }

  /** Adds a statement on lines of its own. */
  statement(node: es.Statement | es.ModuleDeclaration, depth = 0): void {
    this.code += '  '.repeat(depth);
    const output = new Pieces();
    // astring asks for a stream, but only calls `write`.
    generate(node, { startingIndentLevel: depth, generator: this.generator, output: output as never });
    this.code += `${output}\n`;
  }

  /** astring's own source maps leave out most statements, so each of its printers is wrapped. */
  private markingGenerator(): Generator {
    const generator = { ...GENERATOR };
    let enclosing: number | undefined;
    const mark = (state: State, source: number, name?: string) => {
      const code = this.code.length + state.output.length;
      if (this.marks.at(-1)?.code === code) this.marks.pop();
      this.marks.push({ code, source, name });
    };
    const marking =
      (print: Printer): Printer =>
      (node, state) => {
        const outer = enclosing;
        enclosing = node.sourceOffset ?? outer;
        if (enclosing !== undefined && (node.sourceOffset !== undefined || node.type.endsWith('Statement'))) {
          mark(state, enclosing, node.type === 'FunctionDeclaration' ? node.id.name : undefined);
        }
        print.call(generator, node, state);
        if (outer !== undefined && outer !== enclosing) mark(state, outer);
        enclosing = outer;
      };
    for (const [type, print] of Object.entries(GENERATOR)) Reflect.set(generator, type, marking(print as Printer));
    return generator;
  }
}
