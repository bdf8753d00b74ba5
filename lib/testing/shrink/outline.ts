// A program as the shrinker sees it in any language: tokens, and a tree of stretches of the text.
import type { Language } from '../../languages/language.js';
import { parseSource, tokenize } from '../../pipeline/front-end.js';
import type { Problems } from '../../source/problems.js';
import { SILENT } from '../../source/silent.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import type { Node } from '../../syntax/node.js';
import { drain, type Token } from '../../syntax/token.js';
import { open } from '../reference.js';
import type { Question } from '../test-case.js';

export interface Part extends Span {
  readonly kind: string;
  readonly operator: string | undefined;
  /** The length of each of its lists. */
  readonly lists: Record<string, number>;
  /** The field of its parent that holds it. */
  readonly field: string;
  readonly isListed: boolean;
  readonly parent: Part | undefined;
  /** In the order of the text. */
  readonly children: Part[];
}

export class Outline {
  readonly text: string;
  /** Without comments, and without those that stand for indentation. */
  readonly tokens: Token[];
  readonly comments: Token[];
  /** Outer ones first. Of a faulty program, those that its repair gives. */
  readonly parts: Part[] = [];
  readonly parses: boolean;
  /** Its lexical and syntax errors. */
  readonly problems: Problems;

  /** A lexer's tests are no programs, and repairing them would take long. */
  static of(question: Question): Outline {
    return new Outline(...open(question), question.stage !== 'lex');
  }

  constructor(
    source: SourceFile,
    readonly language: Language,
    hasTree = true,
  ) {
    this.text = source.text;
    const all = drain(language.lexer(this.text, SILENT)).filter(({ text }) => text.trim() !== '');
    this.tokens = all.filter(({ kind }) => kind !== 'comment');
    this.comments = all.filter(({ kind }) => kind === 'comment');
    const { ast, problems } = hasTree
      ? parseSource(source, language)
      : { ast: undefined, ...tokenize(source, language) };
    this.problems = problems;
    this.parses = !problems.hasErrors;
    if (ast) this.add(ast, '', false, undefined);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The index of the first token that starts at or after an offset. */
  tokenAt(offset: number): number {
    let [low, high] = [0, this.tokens.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.tokens[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** With so many more tokens on each side. */
  widened({ start, end }: Span, before: number, after: number): Span {
    return {
      start: (before > 0 ? this.tokens[this.tokenAt(start) - before]?.start : undefined) ?? start,
      end: (after > 0 ? this.tokens[this.tokenAt(end) + after - 1]?.end : undefined) ?? end,
    };
  }

  /** With the parentheses around it, if it has any. */
  bracketed(span: Span): Span {
    const [before, after] = [this.tokens[this.tokenAt(span.start) - 1], this.tokens[this.tokenAt(span.end)]];
    return before?.kind === '(' && after?.kind === ')' ? this.widened(span, 1, 1) : span;
  }

  /** With the `;` after it, which some grammars leave out of a statement. */
  ended(span: Span): Span {
    return this.tokens[this.tokenAt(span.end)]?.kind === ';' ? this.widened(span, 0, 1) : span;
  }

  private add(node: Node, field: string, isListed: boolean, parent: Part | undefined): void {
    const operator = 'operator' in node && typeof node.operator === 'string' ? node.operator : undefined;
    const part: Part = {
      kind: node.kind,
      operator,
      lists: {},
      field,
      isListed,
      parent,
      children: [],
      ...this.balanced(node),
    };
    parent?.children.push(part);
    this.parts.push(part);
    for (const [key, value] of Object.entries(node)) {
      if (Array.isArray(value)) part.lists[key] = value.length;
      for (const child of [value].flat()) if (isNode(child)) this.add(child, key, Array.isArray(value), part);
    }
    part.children.sort((a, b) => a.start - b.start);
  }

  /** The node of `(a + b) * c` starts at `a`. */
  private balanced(span: Span): Span {
    let [depth, unopened] = [0, 0];
    for (const { kind } of this.tokens.slice(this.tokenAt(span.start), this.tokenAt(span.end))) {
      if (kind === '(') depth++;
      else if (kind === ')' && depth > 0) depth--;
      else if (kind === ')') unopened++;
    }
    return this.widened(span, unopened, depth);
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value && 'start' in value;
}

export function childrenIn({ children }: Part, ...fields: string[]): Part[] {
  return children.filter(({ field }) => fields.includes(field));
}

export function descendants({ children }: Part): Part[] {
  return children.flatMap((child) => [child, ...descendants(child)]);
}

export function isStatement({ field, isListed, kind, parent }: Part): boolean {
  if (!isListed || kind === 'Function' || kind === 'Class') return false;
  return ['statements', 'body', 'otherwise'].includes(field) || (field === 'items' && parent?.kind === 'Program');
}

export function spanOf(parts: readonly Span[]): Span {
  return { start: parts[0]?.start ?? 0, end: parts.at(-1)?.end ?? 0 };
}

export const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
