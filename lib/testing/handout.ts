// A test's program as a command gets it: neither its name nor its comments tell the answer.
import { extname } from 'node:path';
import { expectationIn } from '../editor/expectations.js';
import { applyEdits } from '../source/edits.js';
import { SILENT } from '../source/silent.js';
import { drain } from '../syntax/token.js';
import { open } from './reference.js';
import type { Question } from './test-case.js';

export function neutralName({ path }: Question): string {
  return `program${extname(path).replace(/[^\w.]/g, '_')}`;
}

/** Without the comments that hold expectations. Each ends its line, so every token stays in its place. */
export function withoutExpectations(question: Question): string {
  const { source } = question;
  if (!source.split(/\r\n?|\n/).some(expectationIn)) return source;
  const [, language] = open(question);
  const start = source.startsWith('\uFEFF') ? 1 : 0;
  const text = source.slice(start);
  const edits = drain(language.lexer(text, SILENT))
    .filter((token) => token.kind === 'comment')
    .map(({ start, end }) => ({ start, end, text: text.slice(start, end) }))
    .filter((comment) => comment.text.split(/\r\n?|\n/).some(expectationIn))
    .map((comment) => ({ ...comment, text: comment.text.replace(/[^\r\n]/g, ' ') }));
  return source.slice(0, start) + applyEdits(text, edits);
}
