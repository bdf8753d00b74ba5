// The front half of the pipeline, the same for every language: text → AST → checked AST.

import type { Language } from '../languages/language.js';
import type { CheckContext } from '../semantics/context.js';
import { Fallout } from '../semantics/fallout.js';
import { Slips } from '../semantics/slips.js';
import { Problems } from '../source/problems.js';
import type { SourceFile } from '../source/source-file.js';
import type { Node } from '../syntax/node.js';
import { parse } from '../syntax/parse.js';
import { Damage } from '../syntax/repair/damage.js';
import { strayByte } from '../syntax/stray-bytes.js';
import type { Token } from '../syntax/token.js';
import { refuseIfTooLarge } from './capacity.js';
import { objections } from './objections.js';

export interface Analysis {
  /** Missing only where parsing had to be given up. */
  ast: Node | undefined;
  problems: Problems;
}

/** Hands out the tokens one by one, comments included. The problems are complete once the last has been taken. */
export function scan(source: SourceFile, language: Language): { tokens: Iterable<Token>; problems: Problems } {
  const problems = new Problems(source);
  const stray = strayByte(source.text, language);
  if (stray) problems.add({ ...stray, severity: 'error', phase: 'lex' });
  const lexing = problems.reporter('lex', () => !stray);
  function* tokens() {
    const lexer = language.lexer(source.text, lexing);
    const next = () => problems.attempt(() => lexer.next());
    for (let token = next(); token && token.kind !== 'end-of-file'; token = next()) yield token;
  }
  return { tokens: tokens(), problems };
}

export function tokenize(source: SourceFile, language: Language): { tokens: Token[]; problems: Problems } {
  const { tokens, problems } = scan(source, language);
  return { tokens: [...tokens], problems };
}

export function parseSource(
  source: SourceFile,
  language: Language,
  needsMain = true,
  problems = new Problems(source),
): Analysis & { damage: Damage } {
  const damage = new Damage(source, language.keywords);
  const ast = problems.attempt(() => {
    const lexing = problems.reporter('lex');
    refuseIfTooLarge(source, language, lexing);
    const stray = strayByte(source.text, language);
    if (stray) lexing.fatal(stray.code, stray.span, stray.message, stray);
    return parse(language, problems, damage, needsMain, (tree) => objections(source, language, needsMain, tree));
  });
  return { ast, problems, damage };
}

/** Parses and checks. After syntax errors it still checks what it could read, and keeps the findings that are sure. */
export function analyze(
  source: SourceFile,
  language: Language,
  options: Omit<CheckContext, 'report' | 'source'>,
): Analysis {
  const problems = new Problems(source, options.recording !== undefined);
  const { ast, damage } = parseSource(source, language, options.needsMain, problems);
  if (ast) {
    const syntaxErrors = problems.all.filter(({ severity }) => severity === 'error');
    const isIndependent = problems.hasErrors ? damage.independentOf(syntaxErrors) : () => true;
    const fallout = new Fallout(source);
    const report = problems.reporter('check', (problem) => fallout.keeps(problem) && isIndependent(problem));
    const slips = new Slips(report, source);
    problems.attempt(() => {
      language.check(ast, { ...options, source, report, slips });
      // A call that is wrong, or calls what is wrong, may have been meant to act.
      if (!problems.hasErrors) slips.finish();
    });
  }
  return { ast, problems };
}
