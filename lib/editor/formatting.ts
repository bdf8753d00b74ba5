// Formatting as the least edits, so that an editor keeps its cursor, marks and folds.
import { hasErrors } from '../source/diagnostic.js';
import type { TextEdit } from '../source/edits.js';
import type { Document } from './document.js';
import { formatText } from './format/index.js';

const CHANGEABLE = /[\s\d]*/y;
const NUMBER = /(\d+)/;

/** Gives nothing for a text with syntax errors. */
export function formattingEdits({ source, language }: Document): TextEdit[] | undefined {
  const { text: formatted, diagnostics } = formatText(source.text, language, source.filename);
  if (hasErrors(diagnostics)) return undefined;
  // The two texts differ only in white space and in the numbers of lines, so they can be walked side by side.
  const edits: TextEdit[] = [];
  for (let [start, from] = [0, 0]; start <= source.text.length; ) {
    const [old, text] = [changeableAt(source.text, start), changeableAt(formatted, from)];
    if (old !== text) edits.push(...editsWithin(start, old, text));
    start += old.length + 1;
    from += text.length + 1;
  }
  return edits;
}

function changeableAt(text: string, offset: number): string {
  CHANGEABLE.lastIndex = offset;
  return CHANGEABLE.exec(text)?.[0] ?? '';
}

/** Both texts are white space around the same count of numbers. */
function* editsWithin(offset: number, old: string, text: string): Iterable<TextEdit> {
  const pieces = text.split(NUMBER);
  let start = offset;
  for (const [n, piece] of old.split(NUMBER).entries()) {
    if (piece !== pieces[n]) yield { start, end: start + piece.length, text: pieces[n] ?? '' };
    start += piece.length;
  }
}
