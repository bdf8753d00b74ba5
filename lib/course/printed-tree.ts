// A kit's checker and code generator may be given a tree that was built in Python, which the kit stores as it prints.
import type * as ast from '../languages/bkit/ast.js';
import { bkit } from '../languages/bkit/index.js';
import type { Language } from '../languages/language.js';
import type { SourceFile } from '../source/source-file.js';
import { SyntaxFailure } from '../syntax/failure.js';
import { readTree } from './read-tree.js';
import { TreeFailure } from './tree-cursor.js';

/** No BKIT source starts so, as `P` starts no token there but `Parameter`. */
export function isPrintedTree({ text }: SourceFile, stage: string): boolean {
  return ['check', 'honours', 'run'].includes(stage) && /^\s*Program\s*\(\s*\[/.test(text);
}

/** BKIT with the trees' notation for its grammar, so that the whole pipeline takes them. It has no tokens to repair. */
const bkitTrees: Language<ast.Program> = {
  ...bkit,
  lexer: (_, report) => bkit.lexer('', report),
  program(p) {
    try {
      return readTree(p.setting.source.text);
    } catch (error) {
      if (!(error instanceof TreeFailure)) throw error;
      const span = { start: error.offset, end: error.offset };
      const token = { kind: 'end-of-file', text: '', value: '', ...span };
      const finding = { code: error.isLimit ? 'nesting-too-deep' : 'unexpected-token', span, message: error.message };
      throw new SyntaxFailure('limit', { token, position: 0 }, () => finding);
    }
  },
};

export function readerOf(source: SourceFile, stage: string): Language {
  return isPrintedTree(source, stage) ? bkitTrees : bkit;
}
