// How a language writes its comments and texts, found by asking its lexer, so that no tool keeps a table of its own.
import type { Language } from '../languages/language.js';
import { Findings } from '../syntax/findings.js';
import type { CommonKind } from '../syntax/token.js';

const LINE_COMMENTS = [...'/#-;%!'].flatMap((sign) => [sign, sign + sign]);

/** Whether a text starts with a faultless token of this kind, and then has just `rest`. */
export function readsAs(language: Language, kind: CommonKind, text: string, rest = ''): boolean {
  const findings = new Findings('lex');
  const token = language.lexer(text + rest, findings).next();
  return token.kind === kind && token.text === text && findings.counts.error === 0;
}

export function commentMarks(language: Language) {
  return {
    line: LINE_COMMENTS.find((mark) => readsAs(language, 'comment', `${mark} a`)),
    block: language.recovery.comment,
  };
}
