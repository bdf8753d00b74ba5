// Formatting as the least edits, so that an editor keeps its cursor, marks and folds.
import { hasErrors } from '../source/diagnostic.js';
import type { TextEdit } from '../source/edits.js';
import type { Document } from './document.js';
import { formatText } from './format/index.js';

const SPACE = /\s*/y;

/** Gives nothing for a text with syntax errors. */
export function formattingEdits({ source, language }: Document): TextEdit[] | undefined {
  const { text: formatted, diagnostics } = formatText(source.text, language, source.filename);
  if (hasErrors(diagnostics)) return undefined;
  // The two texts differ only in white space, so they can be walked side by side.
  const edits: TextEdit[] = [];
  for (let [start, from] = [0, 0]; start <= source.text.length; ) {
    const [old, text] = [spaceAt(source.text, start), spaceAt(formatted, from)];
    if (old !== text) edits.push({ start, end: start + old.length, text });
    start += old.length + 1;
    from += text.length + 1;
  }
  return edits;
}

function spaceAt(text: string, offset: number): string {
  SPACE.lastIndex = offset;
  return SPACE.exec(text)?.[0] ?? '';
}
