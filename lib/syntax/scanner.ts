import type { Fix } from '../source/diagnostic.js';
import { fix, type Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import { codePointName, lookalike, plainTwins } from './lookalikes.js';
import type { CommonKind, Token, TokenSource } from './token.js';

/** A language's fixed spellings, arranged for longest-match lookup. */
export class Spellings<Kind extends string> {
  /** By the code of their first character, longest first. */
  private readonly byFirst: Kind[][] = Array.from({ length: 128 }, () => []);
  private readonly byText = new Map<string, Kind>();

  constructor(readonly all: readonly Kind[]) {
    for (const spelling of all.toSorted((a, b) => b.length - a.length)) {
      this.byFirst[spelling.charCodeAt(0)]?.push(spelling);
      this.byText.set(spelling, spelling);
    }
  }

  exactly(text: string): Kind | undefined {
    return this.byText.get(text);
  }

  longestAt(text: string, offset: number): Kind | undefined {
    const candidates = this.byFirst[text.charCodeAt(offset)] ?? [];
    const second = text.charCodeAt(offset + 1);
    // This runs for most tokens of a file, mostly before the engine has optimised it, so it avoids calls.
    for (let n = 0, spelling = candidates[0]; spelling; spelling = candidates[++n]) {
      if (spelling.length === 1) return spelling;
      if (spelling.charCodeAt(1) === second && text.startsWith(spelling, offset)) return spelling;
    }
    return undefined;
  }
}

/** An escape sequence: how much of the text it takes, and what it stands for (nothing, if it is illegal). */
export interface Escape {
  length: number;
  value: string | undefined;
}

/** How a language writes a string or a char. */
export interface Quoting {
  quote: '"' | "'";
  /** A sticky pattern for a run of characters that stand for themselves. It must not match a line break. */
  plain: RegExp;
  /** Reads what `plain` stopped at, unless that is the closing quote or the end of the line. */
  escape(text: string, offset: number): Escape;
  /** Lists the legal escapes. */
  hint: string;
}

export const WORD = /\w+/y;
const FOREIGN_COMMENT = /\/\*.*?(?:\*\/|$)|(?:\/\/|#)[^\n]*/sy;

export type LexerReporter = Pick<Reporter, 'error' | 'warning'>;

/** Scans one token or comment, whose first character is given and not yet consumed. */
export type Scan<Kind extends string> = (s: Scanner<Kind>, first: string) => Token<Kind>;

/** What the lexers of all languages work on. A language writes its `scan`. */
export class Scanner<Kind extends string> implements TokenSource<Kind> {
  offset = 0;
  /** Where the token being scanned starts. */
  start = 0;
  private seen: Set<string> | undefined;

  constructor(
    readonly text: string,
    readonly report: LexerReporter,
    private readonly scan: Scan<Kind>,
  ) {}

  next(): Token<Kind> {
    this.skipSpace();
    this.start = this.offset;
    return this.offset < this.text.length ? this.scan(this, this.text.charAt(this.offset)) : this.token('end-of-file');
  }

  /** Whether this is the first time that it is asked about `key`, so that a repeated mistake is reported once. */
  isFirst(key: string): boolean {
    this.seen ??= new Set();
    return this.seen.size < this.seen.add(key).size;
  }

  private skipSpace(): void {
    const { text } = this;
    let { offset } = this;
    for (; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === 32 || code === 10 || code === 9 || code === 12) continue;
      if (code < 128 || lookalike(text.charAt(offset))?.twin.trim() !== '') break;
      this.reportLookalike(offset, offset);
    }
    this.offset = offset;
  }

  get span(): Span {
    return { start: this.start, end: this.offset };
  }

  lookingAt(text: string): boolean {
    return this.text.startsWith(text, this.offset);
  }

  /** Consumes what a sticky pattern matches here, if it does. */
  match(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  /** The text consumed since `start`, as a token. */
  token(kind: Kind | CommonKind, value?: string): Token<Kind> {
    const text = this.text.slice(this.start, this.offset);
    return { kind, text, value: value ?? text, start: this.start, end: this.offset };
  }

  /** The word just consumed, as a keyword or an identifier. */
  word(keywords: Spellings<Kind>): Token<Kind> {
    const text = this.text.slice(this.start, this.offset);
    return { kind: keywords.exactly(text) ?? 'identifier', text, value: text, start: this.start, end: this.offset };
  }

  /** Consumes the longest of the spellings that stands here. */
  symbol(spellings: Spellings<Kind>): Token<Kind> | undefined {
    const kind = spellings.longestAt(this.text, this.offset);
    if (kind === undefined) return undefined;
    this.offset += kind.length;
    return { kind, text: kind, value: kind, start: this.start, end: this.offset };
  }

  lineComment(): Token<Kind> {
    this.offset = this.lineEnd();
    return this.token('comment');
  }

  blockComment(open: string, close: string): Token<Kind> {
    const closing = this.text.indexOf(close, this.start + open.length);
    this.offset = closing < 0 ? this.text.length : closing + close.length;
    if (closing >= 0) return this.token('comment');
    const opening = { start: this.start, end: this.start + open.length };
    this.report.error('unterminated-comment', opening, 'this comment never ends', {
      hint: `close it with ${quote(close)}`,
    });
    return this.token('invalid');
  }

  /** Reports a comment of C or Python, if one starts here, and passes over it. The language's own must be tried first. */
  foreignComment(hint: string): Token<Kind> | undefined {
    if (!this.match(FOREIGN_COMMENT)) return undefined;
    const opening = { start: this.start, end: this.start + (this.text[this.start] === '#' ? 1 : 2) };
    const message = `${quote(this.text.slice(opening.start, opening.end))} does not start a comment`;
    this.report.error('foreign-comment', opening, message, { hint });
    return this.token('comment');
  }

  /** Reports the text just consumed, which starts as a number does. */
  invalidNumber(hint: string): Token<Kind> {
    const token = this.token('invalid');
    this.report.error('invalid-number', token, `${quote(token.text)} is not a valid number`, { hint });
    return token;
  }

  /** Scans a string or a char from its opening quote. */
  quoted(kind: 'string-literal' | 'char-literal', quoting: Quoting): Token<Kind> {
    const parts: string[] = [];
    for (this.offset++; ; ) {
      const from = this.offset;
      if (this.match(quoting.plain)) parts.push(this.text.slice(from, this.offset));
      const next = this.text.charAt(this.offset);
      if (next === '' || next === '\n') return this.unclosed(kind, quoting);
      if (next === quoting.quote) break;
      parts.push(this.escape(quoting));
    }
    this.offset++;
    return this.token(kind, parts.join(''));
  }

  /** Reports the character that starts no token, and consumes it. */
  unexpected(hint?: string): Token<Kind> {
    const character = String.fromCodePoint(this.text.codePointAt(this.start) ?? 0);
    this.offset = this.start + character.length;
    const twin = lookalike(character)?.twin;
    // Whatever a curly quote encloses was meant as text, so it deserves no errors of its own.
    if (twin === '"') this.match(/[^\n"\u201C\u201D]*["\u201C\u201D]/y);
    else if (twin === "'") this.match(/\\?.['\u2018\u2019]/y);
    if (twin !== undefined) this.reportLookalike(this.start, this.offset - 1);
    else {
      const name = /[!-~]/.test(character) ? quote(character) : `${quote(character)} (${codePointName(character)})`;
      const isQuote = character === "'";
      const { span } = this;
      const isString = isQuote && this.match(/[^'\n]*'/y);
      this.report.error('unexpected-character', span, `unexpected character ${name}`, {
        hint: isQuote ? 'strings stand in double quotes' : hint,
        fixes: isString ? this.doubleQuoted() : undefined,
      });
      if (character > '~') this.match(/[\p{L}\p{M}\p{N}_]+/uy);
      else if (!isQuote) while (this.lookingAt(character)) this.offset++;
    }
    return this.token('invalid');
  }

  /** The fix for text in single quotes that has just been consumed, if other quotes are all that it needs. */
  doubleQuoted(): Fix<number>[] {
    const inner = this.text.slice(this.start + 1, this.offset - 1);
    return /"|\\'|\\$/.test(inner) ? [] : [fix('write double quotes', this.span, `"${inner}"`)];
  }

  private lineEnd(): number {
    const newline = this.text.indexOf('\n', this.offset);
    return newline < 0 ? this.text.length : newline;
  }

  private escape(quoting: Quoting): string {
    const start = this.offset;
    const { length, value } = quoting.escape(this.text, start);
    if (value !== undefined) {
      this.offset += length;
      return value;
    }
    const written = this.text.slice(start, start + length).replace(/\n.*/s, '');
    this.offset += written.length;
    const message = `${quote(written)} is not an escape sequence`;
    this.report.error('illegal-escape', { start, end: this.offset }, message, { hint: quoting.hint });
    return '?';
  }

  private unclosed(kind: CommonKind, quoting: Quoting): Token<Kind> {
    const curly = this.text
      .slice(this.start, this.offset)
      .search(quoting.quote === '"' ? /[\u201C\u201D]/ : /[\u2018\u2019]/);
    const found = curly < 0 ? undefined : lookalike(this.text.charAt(this.start + curly));
    // Brackets and a `;` at the end of the line were hardly meant as text.
    const end = this.start + this.text.slice(this.start, this.offset).search(/\){0,8};? {0,80}$/);
    const closing = fix(`insert ${quote(quoting.quote)}`, { start: end, end }, quoting.quote);
    const noun = kind === 'char-literal' ? 'char' : 'string';
    this.report.error('unclosed-string', this.span, `this ${noun} is not closed on its line`, {
      notes: [found && { message: found.message, span: { start: this.start + curly, end: this.start + curly + 1 } }],
      hint: found?.hint ?? `end it with ${quote(quoting.quote)}`,
      fixes: [found ? plainTwins(this.text, [this.start + curly]) : closing],
    });
    return this.token('invalid');
  }

  /** Reports the look-alike at `start`. If it is a quote, its partner at `last` is mended with it. */
  private reportLookalike(start: number, last: number): void {
    const { message = '', hint } = lookalike(this.text.charAt(start)) ?? {};
    const fixes = [plainTwins(this.text, [...new Set([start, last])])];
    this.report.error('lookalike-character', { start, end: start + 1 }, message, { hint, fixes });
  }
}

export function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

export function isLetter(character: string): boolean {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}
