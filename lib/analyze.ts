// The front half of the pipeline, the same for every language: text → AST → checked AST.
import type { Language } from './languages/language.js';
import type { CheckContext } from './semantics/context.js';
import { limits } from './source/limits.js';
import { ALWAYS_FITS, HEAP_COSTS, heapSize, RESERVED_HEAP } from './source/memory.js';
import { Problems, type Reporter } from './source/problems.js';
import { SILENT } from './source/silent.js';
import type { SourceFile } from './source/source-file.js';
import { grouped } from './source/wording.js';
import { Damage } from './syntax/damage.js';
import type { Node } from './syntax/node.js';
import type { Token } from './syntax/token.js';

export interface Analysis {
  /** Missing only where parsing had to be given up. */
  ast: Node | undefined;
  problems: Problems;
}

export function tokenize(source: SourceFile, language: Language): { tokens: Token[]; problems: Problems } {
  const problems = new Problems(source);
  const lexing = problems.reporter('lex');
  const tokens: Token[] = [];
  problems.attempt(() => {
    refuseIfTooLarge(source, language, lexing);
    const lexer = language.lexer(source.text, lexing);
    for (let token = lexer.next(); token.kind !== 'end-of-file'; token = lexer.next()) tokens.push(token);
  });
  return { tokens, problems };
}

export function parseSource(source: SourceFile, language: Language): Analysis & { damage: Damage } {
  const problems = new Problems(source);
  const damage = new Damage(source);
  const lexing = problems.reporter('lex');
  const ast = problems.attempt(() => {
    refuseIfTooLarge(source, language, lexing);
    return language.parse({ source, lexing, report: problems.reporter('parse'), damage });
  });
  return { ast, problems, damage };
}

/** Parses and checks. After syntax errors it still checks what it could read, and keeps the findings that are sure. */
export function analyze(source: SourceFile, language: Language, options: Omit<CheckContext, 'report'>): Analysis {
  const { ast, problems, damage } = parseSource(source, language);
  if (ast && !damage.structureLost) {
    const syntaxErrors = problems.all.filter(({ severity }) => severity === 'error');
    const report = problems.reporter('check', problems.hasErrors ? damage.independentOf(syntaxErrors) : undefined);
    problems.attempt(() => language.check(ast, { ...options, report }));
  }
  return { ast, problems };
}

/** Why the source is more than the compiler can take, if it is. */
export function tooLarge({ text }: SourceFile, language: Language): string | undefined {
  if (text.length > limits.sourceSize) {
    return `the source is longer than the limit of ${grouped(limits.sourceSize)} characters`;
  }
  if (text.length <= ALWAYS_FITS) return undefined;
  const heap = heapSize();
  let room = heap - RESERVED_HEAP - text.length * HEAP_COSTS.character;
  if (text.length * (HEAP_COSTS.token + HEAP_COSTS.name / 2) < room) return undefined;
  const lexer = language.lexer(text, SILENT);
  const names = new Set<string>();
  let count = 0;
  for (let token = lexer.next(); token.kind !== 'end-of-file'; token = lexer.next()) {
    if (token.kind === 'comment') continue;
    room -= HEAP_COSTS.token;
    if (token.kind === 'identifier' && names.size < names.add(token.text).size) room -= HEAP_COSTS.name;
    if (room < 0) {
      const size = `${grouped(Math.round(heap / 2 ** 20))} MiB`;
      return `the source has more than ${grouped(count)} tokens, which is too many for a heap of ${size}`;
    }
    count++;
  }
  return undefined;
}

function refuseIfTooLarge(source: SourceFile, language: Language, lexing: Reporter): void {
  const reason = tooLarge(source, language);
  if (reason === undefined) return;
  const needsHeap = source.text.length <= limits.sourceSize;
  const hint = needsHeap ? 'give Node more, as with NODE_OPTIONS=--max-old-space-size=8192' : undefined;
  lexing.fatal('source-too-large', { start: 0, end: 0 }, reason, { hint });
}
