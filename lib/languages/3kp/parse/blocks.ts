import { BracedGrammar } from '../../../syntax/braced-grammar.js';
import type { Expectation } from '../../../syntax/cursor.js';
import type { Landmarks } from '../../../syntax/parser.js';
import type { Token } from '../../../syntax/token.js';
import { hintForSlip } from '../hints.js';
import { isTypeName, type Kind, STATEMENT_KEYWORDS } from '../lexer.js';

/** None of these can follow a name, so a name before one was meant as a keyword. */
const NEVER_AFTER_NAME = new Set([
  ...['identifier', 'int-literal', 'float-literal', 'char-literal', 'string-literal', 'true', 'false', '{'],
  ...STATEMENT_KEYWORDS,
]);

/** How 3KP's parser explains an error and goes on after it. */
export abstract class BlockParser extends BracedGrammar<Kind> {
  protected readonly landmarks: Landmarks<Kind> = {
    terminator: ';',
    boundaries: new Set([...STATEMENT_KEYWORDS, '}']),
    block: ['{', '}'],
  };

  /** A habit from another language explains an error better than the rule at hand does. */
  protected override fail(expected: string, expectation?: Expectation): never {
    const hint = hintForSlip(this.source.text, this.previous, this.token) ?? expectation?.hint;
    return super.fail(expected, { ...expectation, hint });
  }

  /** Fails where a block starts or ends in the wrong place. */
  protected failStructure(expected: string, expectation?: Expectation): never {
    this.loseStructure();
    return this.fail(expected, expectation);
  }

  /** Like `failStructure`, but does not unwind. */
  protected lostStructure(expected: string, expectation?: Expectation): void {
    this.attempt(
      () => this.failStructure(expected, expectation),
      () => undefined,
    );
  }

  protected openBrace(): Token<Kind> {
    if (this.at('{')) return this.advance();
    this.lostStructure('`{`');
    return this.previous;
  }

  /** At a function, or at the `.` that ends the program. */
  protected atTopLevelOnly(): boolean {
    return this.atFunction() || (this.at('.') && this.peek().kind === 'end-of-file');
  }

  /** Cases are often level with their `switch`. */
  protected override isOutdented(open: Token): boolean {
    return !this.at('case') && !this.at('end') && super.isOutdented(open);
  }

  protected atBlockEnd(): boolean {
    return this.at('}') || this.atTopLevelOnly() || (this.at('.') && this.peek().kind === 'end');
  }

  /** At `type name (`. */
  protected atFunction(): boolean {
    return isTypeName(this.token.kind) && this.peek().kind === 'identifier' && this.peek(2).kind === '(';
  }

  /** At a name that stands where only a keyword can. */
  protected atMisplacedName(): boolean {
    return this.at('identifier') && NEVER_AFTER_NAME.has(this.peek().kind);
  }

  /** Mends a misspelling of one of the keywords, where a name could also start something. */
  protected repairLeadingKeyword(keywords: readonly Kind[]): void {
    if (!this.atMisplacedName()) return;
    const nameFollows = this.peek().kind === 'identifier';
    this.repairKeyword(keywords.filter((keyword) => nameFollows || !(keyword === 'for' || isTypeName(keyword))));
  }
}
