// Hover text, in which what the user wrote stays text.
import type * as lsp from 'vscode-languageserver/node';
import type { Hover } from '../../editor/hover.js';

export function hoverText(
  { signature, documentation, inference }: Hover,
  fence: string | undefined,
): lsp.MarkupContent {
  const parts =
    fence === undefined
      ? [signature, documentation, inference]
      : [`\`\`\`${fence}\n${signature}\n\`\`\``, documentation && prose(documentation), inference && prose(inference)];
  return { kind: fence === undefined ? 'plaintext' : 'markdown', value: parts.filter(Boolean).join('\n\n') };
}

/** Keeps `code` as code, and takes the meaning from every other mark. */
function prose(text: string): string {
  return text.replace(/(?<!`)`[^`\n]+`(?!`)|[\\`*_[\]<>#|~&$]|^[-+=]/gm, (found) => (found[1] ? found : `\\${found}`));
}
