// Passes that need no tree.
import type { Span } from '../../source/span.js';
import { cutting, type Pass, replacing, stretches } from './edits.js';
import { type Outline, spanOf } from './outline.js';

/** Up to this many, every short run of tokens is tried, and every single character. */
const FEW_TOKENS = 120;
const FEW_CHARACTERS = 200;
/** A block that fits in this many characters goes on one line. */
const FOLDED_WIDTH = 60;

function matches(text: string, pattern: RegExp, offset = 0): Span[] {
  return [...text.matchAll(pattern)].map(({ index, 0: found }) => ({
    start: offset + index,
    end: offset + index + found.length,
  }));
}

const deleting = (pieces: readonly Span[], more: [number, number][] = []) =>
  [...stretches(pieces.length), ...more].map((range) => () => [[replacing(spanOf(pieces.slice(...range)), '')]]);

export const removeComments: Pass = ({ text, comments }) =>
  stretches(comments.length).map((range) => () => [comments.slice(...range).map((comment) => cutting(text, comment))]);

export const removeLines: Pass = ({ text }) => deleting(matches(text, /[^\n]*\n|[^\n]+/g));

function shortRuns(length: number): [from: number, to: number][] {
  return [5, 4, 3, 2].flatMap((size) =>
    Array.from({ length: length - size + 1 }, (_, n): [number, number] => [n, n + size]),
  );
}

export const removeTokens: Pass = ({ text, tokens }) =>
  [...stretches(tokens.length), ...(tokens.length <= FEW_TOKENS ? shortRuns(tokens.length) : [])].map((range) => () => [
    [cutting(text, spanOf(tokens.slice(...range)))],
  ]);

export const removeCharacters: Pass = ({ text }) => {
  const characters = text.length <= FEW_CHARACTERS ? matches(text, /./gsu) : [];
  return deleting(characters, characters.length <= FEW_CHARACTERS / 10 ? shortRuns(characters.length) : []);
};

/** Within strings and the comments that matter. An escape goes whole. */
export const shortenTexts: Pass = ({ tokens, comments }) =>
  [...tokens.filter(({ kind }) => kind === 'string-literal'), ...comments].flatMap(({ text, start }) =>
    deleting(matches(text.slice(1, -1), /\\.|'"|./gsu, start + 1)),
  );

export const removeBlankLines: Pass = ({ text }) => {
  const blanks = matches(text, /^[ \t]*\n|(?<![ \t])[ \t]+$/gm);
  return stretches(blanks.length).map((range) => () => [blanks.slice(...range).map((blank) => replacing(blank, ''))]);
};

/** A program that was a string in a Python suite is indented as a whole. */
export const removeMargin: Pass = ({ text }) => {
  const margins = matches(text, /^[ \t]*(?=\S)/gm);
  const width = margins.reduce((least, { start, end }) => Math.min(least, end - start), text.length);
  return [() => [margins.map(({ start }) => ({ start, end: start + width, text: '' }))]];
};

/** Not where indentation makes the blocks. */
export const foldBlocks: Pass = (outline) => {
  if (outline.language.recovery.blocks.some((marks) => marks.join('') === '')) return [];
  return outline.parts.flatMap((part) => {
    const folded = foldedText(outline, part);
    return part.kind !== 'Program' && folded.length <= FOLDED_WIDTH ? () => [[replacing(part, folded)]] : [];
  });
};

function foldedText(outline: Outline, span: Span): string {
  return outline.slice(span).replace(/[ \t]*\n\s*/g, ' ');
}
