import { Document } from '#lib/editor/document.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { SourceFile } from '#lib/source/source-file.js';

/** A document and a cursor, from a text in which `§` marks the cursor. It needs no main part. */
export function editing(language, marked) {
  const source = new SourceFile(marked.replace('§', ''), '');
  return [new Document(source, LANGUAGES[language], false), marked.indexOf('§')];
}
