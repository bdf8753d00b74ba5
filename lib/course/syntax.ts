// The course's wording of tokens and of lexical and syntax errors. It knows only the first fault in the text.

import type * as ast from '../languages/bkit/ast.js';
import { bkit } from '../languages/bkit/index.js';
import { KEYWORDS } from '../languages/bkit/lexer.js';
import { type Problem, Problems } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { SyntaxFailure } from '../syntax/failure.js';
import { parseStrictly } from '../syntax/parse.js';
import type { Token } from '../syntax/token.js';
import { readTree } from './read-tree.js';
import { TreeFailure } from './tree-cursor.js';

/** Ends a stage with the course's text for an error. */
export class Verdict {
  constructor(
    readonly text: string,
    /** The node that it quotes. */
    readonly node?: Span,
  ) {}
}

/** The course has no text for a program that is too large to read, so this one is ours. */
export function overLimit(reason: string): Verdict {
  return new Verdict(`Limit Exceeded: ${reason}`);
}

const LEXER_WORDS = /^(?:Error Token |Unclosed String: |Illegal Escape In String: |Unterminated Comment)/;

interface Lexed {
  /** Up to the first fault, or else up to and with the end of the file. */
  tokens: Token[];
  fault?: string;
}

/** The lexer's report with a number after each token, as the kits of the second assignment write it. */
export function numberedTokens(source: SourceFile, numbers: (offset: number) => string): string {
  const { tokens, fault } = lexUntilFault(source);
  let text = '';
  for (const token of tokens) {
    text += tokenText(token);
    if (token.kind !== 'end-of-file') text += `,${numbers(text.length + 1)},`;
  }
  return text + (fault ?? '');
}

export function listTokens(source: SourceFile): string {
  const { tokens, fault } = lexUntilFault(source);
  const listed = tokens.map(tokenText);
  if (fault !== undefined) throw new Verdict([...listed, fault].join(','));
  return listed.join(',');
}

export interface Wording {
  /** The parser's test writes only the text that a lexer's error quotes. */
  readonly quotesOnly?: boolean;
  /** A fault in a `While` header is blamed on its own token, as some of the course's parsers do. */
  readonly blamesToken?: boolean;
}

export function parseProgram(source: SourceFile, { quotesOnly, blamesToken }: Wording = {}): ast.Program {
  // The course blames the token that the grammar cannot take, so no slip is repaired on the way there.
  const { outcome, found, isSound } = parseStrictly(bkit, source);
  const failure = outcome instanceof SyntaxFailure ? outcome : undefined;
  if (!(outcome instanceof SyntaxFailure) && isSound) return outcome;
  const { tokens, fault } = lexUntilFault(source);
  const complaint = found.find(({ phase }) => phase === 'parse');
  if (!complaint && failure?.reason === 'limit') {
    const { span, message } = failure.describe();
    if (fault === undefined || span.start <= (tokens.at(-1)?.start ?? -1)) throw overLimit(message);
  }
  const offender = complaint?.offender ?? failure?.token;
  // The course's parsers lex on demand, so a syntax error counts only if it comes before the lexer's fault.
  const index = tokens.findIndex(({ start }) => start === offender?.start);
  const blamed = (blamesToken ? undefined : whileOf(tokens, index)) ?? tokens[index];
  if (!blamed) throw new Verdict((quotesOnly ? fault?.replace(LEXER_WORDS, '') : fault) ?? '');
  const { line, column } = source.position(blamed.start);
  throw new Verdict(`Error on line ${line} col ${column - 1}: ${tokenText(blamed)}`);
}

/** The course has no text for a tree that cannot be read either. */
export function parseTree(source: SourceFile): ast.Program {
  try {
    return readTree(source.text);
  } catch (error) {
    if (!(error instanceof TreeFailure)) throw error;
    if (error.isLimit) throw overLimit(error.message);
    const { line, column } = source.position(error.offset);
    throw new Verdict(`Invalid Tree on line ${line} col ${column - 1}: ${error.message}`);
  }
}

/** The `While` in whose header a token stands. The course's parsers blame it, unless it could end a `Do` body. */
function whileOf(tokens: readonly Token[], index: number): Token | undefined {
  const open: string[] = [];
  let last: Token | undefined;
  for (const token of tokens.slice(0, Math.max(index, 0))) {
    const { kind } = token;
    if (!KEYWORDS.exactly(kind) || kind === 'True' || kind === 'False') continue;
    if (kind === 'Do') open.push(last?.kind === 'While' || last?.kind === 'For' ? last.kind : kind);
    else if (kind === 'If' || kind === 'Body') open.push(kind);
    else if (kind.startsWith('End')) open.pop();
    last = token;
  }
  return last?.kind === 'While' && open.at(-1) !== 'Do' ? last : undefined;
}

function tokenText({ kind, text }: Token): string {
  if (kind === 'end-of-file') return '<EOF>';
  return kind === 'string-literal' ? text.slice(1, -1) : text;
}

function lexUntilFault(source: SourceFile): Lexed {
  const problems = new Problems(source);
  const lexer = bkit.lexer(
    source.text,
    problems.reporter('lex', () => !problems.hasErrors),
  );
  const tokens: Token[] = [];
  while (tokens.at(-1)?.kind !== 'end-of-file') {
    const token = lexer.next();
    const [problem] = problems.all;
    if (problem) return { tokens, fault: faultText(source.text, token, problem) };
    if (token.kind !== 'comment') tokens.push(token);
  }
  return { tokens };
}

function faultText(text: string, token: Token, { code, span }: Problem): string {
  if (code === 'unterminated-comment') return 'Unterminated Comment';
  // An escape takes the next character even if that ends the line. At the end of the file it has none.
  const escapeEnd = Math.max(span.end, span.start + 2);
  if (code === 'illegal-escape' && escapeEnd <= text.length) {
    return `Illegal Escape In String: ${text.slice(token.start + 1, escapeEnd)}`;
  }
  if (code === 'illegal-escape' || code === 'unclosed-string') return `Unclosed String: ${token.text.slice(1)}`;
  return `Error Token ${String.fromCodePoint(text.codePointAt(span.start) ?? 0)}`;
}
