import * as lsp from 'vscode-languageserver/node';
import { type Category, highlights, LEXICAL } from '../../editor/highlighting.js';
import { KINDS } from './kinds.js';
import type { OpenFile } from './open-file.js';

const TYPES: Partial<Record<Category, { token: string }>> = KINDS;

export const LEGEND: lsp.SemanticTokensLegend = {
  tokenTypes: [...new Set([...Object.values(KINDS).map(({ token }) => token), ...Object.values(LEXICAL)])] as string[],
  tokenModifiers: ['declaration', 'modification', 'defaultLibrary'],
};

/** An editor with a grammar of its own gets no keywords or literals, as that colours them in more detail. */
export function semanticTokens(file: OpenFile, hasGrammar: boolean): lsp.SemanticTokens {
  const { source } = file.document;
  const builder = new lsp.SemanticTokensBuilder();
  for (const { start, end, category, role, isBuiltIn } of highlights(file.document)) {
    if (hasGrammar && !role && category !== 'comment') continue;
    const type = LEGEND.tokenTypes.indexOf(TYPES[category]?.token ?? category);
    const modifiers = (role === 'declaration' ? 1 : 0) | (role === 'write' ? 2 : 0) | (isBuiltIn ? 4 : 0);
    // Few editors take a token of several lines.
    for (let from = start; from < end; ) {
      const { line, character } = file.position(from);
      const next = source.lineStart(line + 2);
      const length = Math.min(end, next - 1) - from;
      if (length > 0) builder.push(line, character, length, type, modifiers);
      from = next;
    }
  }
  return { data: builder.build().data };
}
