// The numbers, texts and comments that several languages have. Each gives nothing where none of its kind starts.
import { byteOf, C_CHAR, C_STRING } from './escapes.js';
import { isDigit, type Scanner } from './scanner.js';
import type { Token } from './token.js';

const DIGITS = /\d+/y;
/** A dot that another follows is no decimal point, so `1..5` holds two ints. */
const FLOAT = /(?:\d+\.(?!\.)\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/y;
const NUMBER_LIKE = /\w+(?:\.\d+)?/y;

/** One of C's decimal numbers. */
export function cNumber<Kind extends string>(s: Scanner<Kind>, first: string): Token<Kind> | undefined {
  if (!isDigit(first) && first !== '.') return undefined;
  if (s.match(FLOAT)) return s.token('float-literal');
  return s.match(DIGITS) ? s.token('int-literal') : undefined;
}

/** One of C's strings, chars or comments. `lacking` names the directives that the language does not have. */
export function cTextOrComment<Kind extends string>(
  s: Scanner<Kind>,
  first: string,
  lacking: string,
): Token<Kind> | undefined {
  switch (first) {
    case '"':
      return s.quoted('string-literal', C_STRING);
    case "'":
      return cChar(s);
    case '#':
      return s.foreignComment(`a comment starts with \`//\`; there is no ${lacking}`);
    case '/':
      if (s.lookingAt('//')) return s.lineComment();
      return s.lookingAt('/*') ? cComment(s) : undefined;
    default:
      return undefined;
  }
}

function cComment<Kind extends string>(s: Scanner<Kind>): Token<Kind> {
  const token = s.blockComment('/*', '*/');
  const secondLine = token.text.indexOf('\n');
  const inner = token.kind === 'comment' && secondLine >= 0 ? token.text.indexOf('/*', secondLine) : -1;
  if (inner < 0 || inner > token.text.length - 4) return token;
  s.report.warning(
    'nested-comment',
    { start: token.start, end: token.start + 2 },
    'this comment takes in the start of another',
    {
      notes: [{ message: 'the other starts here', span: { start: token.start + inner, end: token.start + inner + 2 } }],
      hint: 'comments do not nest; if the lines between are code, close this one with `*/`',
    },
  );
  return token;
}

function cChar<Kind extends string>(s: Scanner<Kind>): Token<Kind> {
  const token = s.quoted('char-literal', C_CHAR);
  if (token.kind === 'invalid' || byteOf(token.value) !== undefined) return token;
  const isOneCharacter = [...token.value].length === 1;
  const message = isOneCharacter ? 'this character takes more than one byte' : 'a char holds exactly one character';
  s.report.error('invalid-char-literal', token, message, {
    hint: 'put text in double quotes',
    fixes: s.doubleQuoted(),
  });
  return token;
}

/** For a language without floats: scans all that looks like one number, and reports it unless it is `wellFormed`. */
export function wholeNumber<Kind extends string>(
  s: Scanner<Kind>,
  wellFormed: RegExp,
  hint: (text: string) => string,
): Token<Kind> {
  s.match(NUMBER_LIKE);
  const token = s.token('int-literal');
  if (wellFormed.test(token.text)) return token;
  return s.invalidNumber(token.text.includes('.') ? 'the only numbers are integers' : hint(token.text));
}

/** A comment from `#` to the end of the line, or one of C's, which is reported. */
export function hashComment<Kind extends string>(s: Scanner<Kind>, first: string): Token<Kind> | undefined {
  if (first === '#') return s.lineComment();
  return first === '/' ? s.foreignComment('a comment starts with `#`') : undefined;
}
