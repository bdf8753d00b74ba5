import { limits } from '../../source/limits.js';
import { fix } from '../../source/problems.js';
import { SILENT } from '../../source/silent.js';
import { quote } from '../../source/wording.js';
import { tableEscape } from '../../syntax/escapes.js';
import { hashComment, wholeNumber } from '../../syntax/lexemes.js';
import type * as syntax from '../../syntax/parser.js';
import { isDigit, isLetter, type Quoting, Scanner, Spellings, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { HABITS } from './hints.js';

export const KEYWORDS = new Spellings([
  'function',
  'func',
  'int',
  'if',
  'elif',
  'else',
  'while',
  'return',
  'cin',
  'cout',
] as const);

/** No rule of the grammar has `!=`. It is a token so that the parser can say what to write. */
export const SYMBOLS = new Spellings([
  ...(['+', '-', '*', '/', '%', '**', '==', '<', '<=', '>', '>=', '&&', '||', '!='] as const),
  ...(['=', '<<', '>>', '(', ')', '[', ']', '{', '}', ',', ';', '.', ':', '::'] as const),
]);

export type Kind = (typeof KEYWORDS.all)[number] | (typeof SYMBOLS.all)[number];
export type Parser = syntax.Parser<Kind>;

const INTEGER = /^\d+$/;
/** After code on its line. */
const QUOTED_COMMENT = /(?<=\S[^\S\n]*)#"[^\n]*"/y;
/** A comment's opening quote, and its partner alone at the end of one of the next lines, where it can only be a fault. */
const LONG_COMMENT = /#"[^"\n]*\n(?:[^"\n;{}]*\n){0,20}?[^"\n#;<]*"(?=[ \t]*;?[ \t]*(?:\n|$))/y;
/** None of these can follow a name. */
const OPERAND_STARTS = new Set(['identifier', 'int-literal']);
const AFTER_FUNCTION = /(?<=\bfunc(?:tion)?\s+)/y;

const ESCAPES = { n: '\n', t: '\t', '"': '"', '\\': '\\' };
const STRING: Quoting = {
  quote: '"',
  plain: /[^"\\\n]+/y,
  escape: (text, offset) => tableEscape(ESCAPES, text, offset),
  hint: 'the escapes are \\n \\t \\" \\\\',
};

export function scan(s: Scanner<Kind>, first: string): Token<Kind> {
  const token = scanInIsolation(s, first);
  return token.kind === 'elif' && !startsArm(s) ? { ...token, kind: 'identifier' } : token;
}

/** `elif` came with the language's revision, so it is still a name unless a condition and a block follow. */
function startsArm({ text, start, offset }: Scanner<Kind>): boolean {
  AFTER_FUNCTION.lastIndex = start;
  if (AFTER_FUNCTION.test(text)) return false;
  const ahead = new Scanner(text, SILENT, scanInIsolation);
  ahead.offset = offset;
  const first = ahead.next();
  if (OPERAND_STARTS.has(first.kind)) return true;
  for (let { kind } = first, depth = 0; depth <= limits.nesting + 1; { kind } = ahead.next()) {
    if (kind === '(' || kind === ')') depth += kind === '(' ? 1 : -1;
    else if (kind !== 'comment' && (depth <= 0 || /^(?:[{};]|end-of-file)$/.test(kind)))
      return kind === '{' && depth >= 0;
  }
  return false;
}

function scanInIsolation(s: Scanner<Kind>, first: string): Token<Kind> {
  if (isLetter(first) || first === '_') return name(s);
  if (isDigit(first))
    return wholeNumber(s, INTEGER, () => 'a number is decimal digits, and a name starts with a letter');
  if (first === '"') return s.quoted('string-literal', STRING);
  if (first === '#' && s.match(QUOTED_COMMENT)) return s.token('comment');
  if (first === '#' && s.match(LONG_COMMENT)) return longComment(s);
  return hashComment(s, first) ?? s.symbol(SYMBOLS) ?? s.unexpected(HABITS.spelt.get(first)?.hint);
}

function longComment(s: Scanner<Kind>): Token<Kind> {
  const start = s.text.indexOf('\n', s.start) + 1;
  const lines = s.text.slice(start, s.offset);
  s.report.error(
    'unterminated-comment',
    { start: start + lines.search(/\S/), end: s.offset },
    'a comment ends with its line, so this is no part of it',
    {
      notes: [{ message: 'the comment starts here', span: { start: s.start, end: s.start + 2 } }],
      hint: 'start each of its lines with `#`',
      fixes: [fix('start each line with `#`', { start, end: s.offset }, lines.replace(/^[ \t]*(?=\S)/gm, '$&# '))],
    },
  );
  s.match(/[ \t]*;/y);
  return s.token('comment');
}

/** A name with `_` is passed on as a name, which spares follow-on errors. */
function name(s: Scanner<Kind>): Token<Kind> {
  s.match(WORD);
  const token = s.word(KEYWORDS);
  if (token.text.includes('_') && s.isFirst(token.text)) {
    const joined = token.text.replace(/^_+/, '').replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
    s.report.error('invalid-name', token, `${quote(token.text)} has a \`_\`, but a name is letters and digits`, {
      hint: isLetter(joined.charAt(0)) ? `write ${quote(joined)}` : undefined,
    });
  }
  return token;
}
