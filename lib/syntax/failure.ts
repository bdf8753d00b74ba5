// How a parse stops, and the words for it.
import type { Finding, Problem, Remark } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import { describeToken, type Token } from './token.js';

/** What a rule can say about the token that it needs. */
export interface Expectation {
  /** Names it better than its kind does: `a parameter's name`. */
  what?: string;
  /** A kind of token that would do, and is the shortest way to finish the rule. */
  wanted?: string;
  /** The token that opened what it closes. */
  closes?: Token;
  hint?: string | undefined;
  /** See `Details`. */
  cause?: string | undefined;
}

/** Unwinds a parse. It is no `Error`, as a repair throws hundreds and needs no stack traces. */
export class SyntaxFailure {
  /** The token that the grammar could not take, and how many stand before it. */
  readonly token: Token;
  readonly position: number;

  constructor(
    readonly reason: 'stuck' | 'refused' | 'limit',
    place: { token: Token; position: number },
    readonly describe: () => Finding,
    readonly wanted?: string,
  ) {
    this.token = place.token;
    this.position = place.position;
  }

  asProblem(): Problem {
    return { severity: 'error', phase: 'parse', ...this.describe() };
  }
}

/** `end` is that of the token before. */
export function unexpected(expected: string, token: Token, end: number, { closes, hint, cause }: Expectation): Finding {
  return {
    code: 'unexpected-token',
    span: token.kind === 'end-of-file' ? { start: end, end } : token,
    message: `expected ${expected}, but found ${describeToken(token)}`,
    notes: [toClose(closes)],
    hint,
    cause,
  };
}

export function toClose(opening: Token | undefined): Remark | undefined {
  return opening && { message: `to close this ${quote(opening.text)}`, span: opening };
}

/** For a word that stands in place of a keyword. */
export function notAKeyword(span: Span, text: string, hint: string | undefined): Finding {
  return { code: 'misspelled-keyword', span, message: `${quote(text)} is not a keyword`, hint };
}

/** For a keyword that continues or ends a statement that is not open. */
export function unmatchedKeyword(keyword: Token, owner: string, hint?: string): Finding {
  const message = `this ${quote(keyword.text)} has no ${quote(owner)} to belong to`;
  return { code: 'unmatched-keyword', span: keyword, message, hint };
}

/** For a name that starts a statement. `operator` is the binary one that follows it, if any. */
export function notAStatement(name: Span & { name: string }, assign: string, operator: string | undefined): Finding {
  const example = `${name.name} ${assign} ${operator ? `${name.name} ${operator} 1` : '1'};`;
  const message = `${quote(name.name)} starts neither an assignment nor a call`;
  return { code: 'not-a-statement', span: name, message, hint: `assign like ${quote(example)}` };
}
