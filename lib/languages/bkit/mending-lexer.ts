// The lexer for a program that is known to be faulty. Slips such as `Elseif` or `0xff` are made of good tokens, and the
// parser would stumble over their pieces. Where those can be part of no program, this reports the slip and hands on what
// was meant.
import { fix } from '../../source/problems.js';
import { SILENT } from '../../source/silent.js';
import { closest } from '../../source/suggest.js';
import { quote } from '../../source/wording.js';
import { notAKeyword } from '../../syntax/failure.js';
import { isDigit, type LexerReporter, Scanner, WORD } from '../../syntax/scanner.js';
import type { Token, TokenSource } from '../../syntax/token.js';
import { COMMENTS } from './hints.js';
import { capitalisedName, KEYWORDS, type Kind, scan } from './lexer.js';

const ATOMS = ['identifier', 'int-literal', 'float-literal', 'string-literal', 'True', 'False'];
const OPERAND_STARTS = new Set([...ATOMS, '{', '!']);
const BEFORE_STATEMENT = new Set(['Then', 'Do', 'Else']);
const BEFORE_EXPRESSION = new Set(['If', 'ElseIf', 'While', 'Return']);
/** What a keyword other than `True` and `False` can follow, apart from the `:` of `Body`. */
const BEFORE_KEYWORD = new Set([';', '.', ')', ']', '}', 'Body:', ...BEFORE_STATEMENT, ...ATOMS]);
const OTHER_SPELLINGS = new Map<string, Kind>([
  ['elif', 'ElseIf'],
  ['elsif', 'ElseIf'],
]);

const FURTHEST_AHEAD = 200;
const SPLIT_KEYWORD = /End[ \t]+(?:If|For|While|Do|Body)(?=\.)|Else[ \t]*if\b(?![ \t]*[=[])/y;
const GLUED_TO_NUMBER = /[a-z\d_XO]\w*/y;

export function mendingLexer(text: string, report: LexerReporter): TokenSource {
  let previous = ';';
  return new Scanner<Kind>(text, report, (s, first) => {
    const token = mended(s, first, previous);
    if (token.kind !== 'comment') previous = previous === 'Body' ? previous + token.kind : token.kind;
    return token;
  });
}

function mended(s: Scanner<Kind>, first: string, previous: string): Token<Kind> {
  if (first >= 'A' && first <= 'Z') return wholeKeyword(s) ?? capitalisedWord(s, previous);
  const token = (first === '/' || first === '#' ? s.foreignComment(COMMENTS) : undefined) ?? scan(s, first);
  if (isDigit(first) && s.match(GLUED_TO_NUMBER)) return faultyNumber(s, token.kind);
  const lacksDigit = first === '.' && !previous.startsWith('End') && s.match(/\d+/y);
  return lacksDigit ? faultyNumber(s, 'float-literal') : token;
}

/** A keyword, unless it is only the start of a word such as `Whilee` or `Format`. */
function wholeKeyword(s: Scanner<Kind>): Token<Kind> | undefined {
  const keyword = s.match(SPLIT_KEYWORD) && !isCallStatement(s) ? undefined : keywordAtStart(s);
  const standsAlone = keyword && (!s.match(/[a-z]\w*/y) || mayPrecedeName(s, keyword.kind));
  s.offset = standsAlone ? keyword.end : s.start;
  return standsAlone ? keyword : undefined;
}

/** Whether a program can go on from the name, just consumed, that touches this keyword. */
function mayPrecedeName(s: Scanner<Kind>, keyword: string): boolean {
  const [next = ''] = kindsAhead(s);
  if (BEFORE_STATEMENT.has(keyword)) return next === '=' || next === '[' || (next === '(' && isCallStatement(s));
  return BEFORE_EXPRESSION.has(keyword) && !OPERAND_STARTS.has(next);
}

/** It is taken for a keyword only where one can be. A name is reported where it first stands. */
function capitalisedWord(s: Scanner<Kind>, previous: string): Token<Kind> {
  if (!s.match(SPLIT_KEYWORD)) s.match(WORD);
  const name = s.token('identifier');
  const word = name.text.replace(/\s/g, '').toLowerCase();
  const [next] = kindsAhead(s);
  const fitsKeyword = BEFORE_KEYWORD.has(previous) && next !== '=' && next !== '[';
  const keyword = fitsKeyword
    ? (OTHER_SPELLINGS.get(word) ?? closest(word, KEYWORDS.all))
    : closest(word, ['True', 'False'] as const);
  if (!keyword) return s.isFirst(name.text) ? capitalisedName(s) : name;
  const { code, message, hint } = notAKeyword(name, name.text, `did you mean ${quote(keyword)}?`);
  s.report.error(code, name, message, { hint, fixes: [fix(`write ${quote(keyword)}`, name, keyword)] });
  return { ...name, kind: keyword, text: keyword };
}

function keywordAtStart(s: Scanner<Kind>): Token<Kind> | undefined {
  s.offset = s.start;
  return s.symbol(KEYWORDS);
}

/** Whether arguments and then the end of a statement follow. */
function isCallStatement(s: Scanner<Kind>): boolean {
  let depth = 0;
  for (const kind of kindsAhead(s)) {
    if (depth === 0 && kind !== '(') return kind === ';';
    if (kind === ';') break;
    depth += kind === '(' ? 1 : kind === ')' ? -1 : 0;
  }
  return false;
}

/** The tokens from here on, without comments, and without consuming or reporting anything. */
function* kindsAhead({ text, offset }: Scanner<Kind>): Iterable<string> {
  const ahead = new Scanner(text, SILENT, scan);
  ahead.offset = offset;
  for (let n = 0; n < FURTHEST_AHEAD; n++) {
    const { kind } = ahead.next();
    if (kind !== 'comment') yield kind;
  }
}

function faultyNumber(s: Scanner<Kind>, kind: Token<Kind>['kind']): Token<Kind> {
  return { ...s.invalidNumber(numberHint(s.token(kind).text)), kind, text: '1' };
}

function numberHint(text: string): string {
  if (text.startsWith('.')) return `a float starts with a digit: write ${quote(`0${text}`)}`;
  if (/^\d+$/.test(text)) return `write ${quote(text.replace(/^0+(?=\d)/, ''))}; an octal number starts with \`0o\``;
  const [, prefix, digits] = /^(0x(?=[\da-f]+$)|0o(?=[0-7]+$))0*(.*)/i.exec(text) ?? [];
  if (prefix === undefined) {
    return /^0o\d+$/i.test(text)
      ? 'octal digits go from 0 to 7'
      : 'a name cannot start with a digit, or follow a number';
  }
  const meant = digits ? prefix + digits.toUpperCase() : '0';
  return `write ${quote(meant)}: the digits are in upper case, and the first is not 0`;
}
