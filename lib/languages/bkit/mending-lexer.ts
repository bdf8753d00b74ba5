import { SILENT } from '../../source/silent.js';
import { closest } from '../../source/suggest.js';
import { quote } from '../../source/wording.js';
import { notAKeyword } from '../../syntax/hints.js';
import { isDigit, isLetter, WORD } from '../../syntax/scanner.js';
import type { Token } from '../../syntax/token.js';
import { COMMENTS } from './hints.js';
import { KEYWORDS, type Keyword, type Kind, Lexer } from './lexer.js';

const ATOMS = ['identifier', 'int-literal', 'float-literal', 'string-literal', 'True', 'False'];
const OPERAND_STARTS = new Set([...ATOMS, '{', '!']);
const OPERAND_ENDS = new Set([...ATOMS, ')', ']', '}']);
/** What a statement can follow, apart from the `:` of `Body`. */
const BEFORE_STATEMENT = new Set([';', '.', 'Then', 'Do', 'Else']);
const BEFORE_EXPRESSION = new Set(['If', 'ElseIf', 'While', 'Return']);

const BY_LOWER_CASE = new Map<string, Keyword>([
  ...KEYWORDS.all.map((keyword) => [keyword.toLowerCase(), keyword] as const),
  ['elif', 'ElseIf'],
  ['elsif', 'ElseIf'],
]);
/** A shorter name is too often near a keyword by chance, as `foo` is to `For`. */
const SHORTEST_MISSPELLING = 5;

const SPLIT_END = /End[ \t]+(?:If|For|While|Do|Body)(?=\.)/y;
const THEN_IF = /[ \t]+if\b/iy;
const GLUED_TO_NUMBER = /[a-z\d_XO]\w*/y;

/**
 * The lexer that the parser reads from. Slips such as `endif`, `Elseif` or `0xff` are made of good tokens, and the
 * parser would stumble only later and with a puzzling message. Where those tokens cannot be part of any program, this
 * reports the slip and hands on what was meant. It never changes how a correct program is read.
 */
export class MendingLexer extends Lexer {
  private previous: string = ';';
  private atStatement = true;
  private readonly capitalised = new Set<string>();

  override next(): Token<Kind> {
    const token = super.next();
    if (token.kind === 'comment') return token;
    this.atStatement = BEFORE_STATEMENT.has(token.kind) || (token.kind === ':' && this.previous === 'Body');
    this.previous = token.kind;
    return token;
  }

  protected override scan(first: string): Token<Kind> {
    const comment = first === '/' || first === '#' ? this.foreignComment(COMMENTS) : undefined;
    const token = comment ?? super.scan(first);
    if (token.kind === 'identifier') return first >= 'a' ? this.afterName(token) : token;
    if (isDigit(first)) return this.match(GLUED_TO_NUMBER) ? this.faultyNumber(token.kind) : token;
    if (isLetter(first)) return this.afterKeyword(token);
    const lacksDigit = first === '.' && !this.previous.startsWith('End') && this.match(/\d+/y);
    return lacksDigit ? this.faultyNumber('float-literal') : token;
  }

  /** A capitalised name is reported where it first stands, and is not taken for a keyword where none can be. */
  protected override capitalisedWord(): Token<Kind> {
    if (!this.match(SPLIT_END)) this.match(WORD);
    const name = this.token('identifier');
    if (this.capitalised.has(name.text)) return name;
    const fitsKeyword = (this.atStatement || OPERAND_ENDS.has(this.previous)) && !this.isAssigned();
    const keyword = fitsKeyword
      ? (BY_LOWER_CASE.get(name.text.replace(/\s/g, '').toLowerCase()) ?? closest(name.text, KEYWORDS.all))
      : closest(name.text, ['True', 'False'] as const);
    if (keyword) return this.mend(keyword);
    this.capitalised.add(name.text);
    return this.capitalisedName();
  }

  /** `endif`, `then`, `retrun`. */
  private afterName(name: Token<Kind>): Token<Kind> {
    const followsOperand = OPERAND_ENDS.has(this.previous);
    if (!this.atStatement && !followsOperand) return name;
    const exact = BY_LOWER_CASE.get(name.text.toLowerCase());
    if (exact) {
      if (followsOperand ? this.isAssigned() : this.continuesStatement()) return name;
      if (exact === 'True' || exact === 'False') return name;
      return this.mend(exact === 'Else' && this.match(THEN_IF) ? 'ElseIf' : exact);
    }
    const used = name.text.length < SHORTEST_MISSPELLING || this.lookingAt('(') || this.isAssigned();
    const near = used ? undefined : closest(name.text, KEYWORDS.all);
    return near && this.ahead().next().kind !== '(' ? this.mend(near) : name;
  }

  /** `Elseif`, `Else if`, `Whilee`, `Format`: a keyword, and then what is read as a name. */
  private afterKeyword(keyword: Token<Kind>): Token<Kind> {
    const { kind, text } = keyword;
    if (kind !== text) return keyword;
    if (kind === 'Else' && this.match(/[ \t]*if\b/y) && !this.continuesStatement()) return this.mend('ElseIf');
    this.offset = keyword.end;
    if (!this.match(/[a-z]\w*/y)) return keyword;
    const isWhole = BEFORE_STATEMENT.has(kind)
      ? !this.continuesStatement()
      : !BEFORE_EXPRESSION.has(kind) || OPERAND_STARTS.has(this.ahead().next().kind);
    this.offset = isWhole ? this.start : keyword.end;
    return isWhole ? this.capitalisedWord() : keyword;
  }

  private mend(keyword: Keyword): Token<Kind> {
    const token = this.token(keyword);
    this.report.error(...notAKeyword(token, token.text, `did you mean ${quote(keyword)}?`));
    return token;
  }

  private isAssigned(): boolean {
    const { kind } = this.ahead().next();
    return kind === '=' || kind === '[';
  }

  /** Whether an assignment or a call can go on from here, after its first name. */
  private continuesStatement(): boolean {
    const tokens = this.ahead();
    let { kind } = tokens.next();
    if (kind !== '(') return kind === '=' || kind === '[';
    for (let depth = 1; depth > 0; ) {
      ({ kind } = tokens.next());
      if (kind === ';' || kind === '.' || kind === 'end-of-file') return false;
      if (kind === '(') depth++;
      else if (kind === ')') depth--;
    }
    ({ kind } = tokens.next());
    return kind === ';' || kind === '[';
  }

  /** The tokens from here on, without comments, and without consuming or reporting anything. */
  private ahead(): { next(): Token<Kind> } {
    const lexer = new Lexer(this.text, SILENT).from(this.offset);
    return {
      next() {
        let token = lexer.next();
        while (token.kind === 'comment') token = lexer.next();
        return token;
      },
    };
  }

  private faultyNumber(kind: Token<Kind>['kind']): Token<Kind> {
    return { ...this.invalidNumber(numberHint(this.token(kind).text)), kind, text: '1' };
  }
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
