// What a compiler itself tells of why it fails, without the particulars of the program.
import { differsInForm } from '../../course/form.js';
import { isReport } from '../../course/stages.js';
import { SILENT } from '../../source/silent.js';
import { drain } from '../../syntax/token.js';
import { open } from '../reference.js';
import type { Question, Symptom, Trial } from '../test-case.js';
import { tracebackIn } from './traceback.js';

/** Words that are kept of a message. The rest is likely to quote the program. */
const MOST_WORDS = 6;
const LONGEST_LINE = 160;
const QUOTED = /`.*?`|'.*?'|".*?"|‘.*?’/g;

/** A report without its particulars: `Type Mismatch In Statement`, `Unclosed String`, `Program`, `<EOF>`. */
export function sortOf({ stage }: Question, report: string): string {
  const text = report.trim();
  if (stage === 'lex')
    return /(?<=^|,)(?:Error Token|Unclosed String|Illegal Escape|Unterminated Comment|<EOF>$)/.exec(text)?.[0] ?? '';
  if (stage === 'parse') return /^successful$|^Error(?= on line)/.exec(text)?.[0] ?? 'a lexical error';
  return /^(?:[A-Z][a-z]+ ?)*/.exec(text)?.[0].trim() ?? '';
}

export function symptomOf({ question, failure, answer, reference }: Trial): Symptom {
  const { kind, expected = '', actual = '' } = failure;
  const silent = { gist: '', words: kind };
  if (kind === 'timeout' || kind === 'limit' || kind === 'accepted') return silent;
  if (answer === reference) return { gist: answer.diagnostics?.[0]?.code ?? '', words: kind };
  const hasFailed = answer.exitCode !== 0 && kind !== 'wrong-exit-code';
  const said = answer.errors?.trim() || (hasFailed && kind !== 'wrong-output' ? answer.output : '');
  const traceback = tracebackIn(said);
  if (traceback?.isAccident) {
    const { exception, place } = traceback;
    const words = `${kind} ${place} ${wordsOf(exception, question)}`;
    return { said: exception.slice(0, LONGEST_LINE), place, gist: /^[\w.]*/.exec(exception)?.[0] ?? '', words };
  }
  if (kind === 'wrong-output' && !traceback) {
    const form = differsInForm(question.stage, expected, actual);
    if (isReport(question)) {
      const sort = sortOf(question, answer.output);
      const isAlarm = !['lex', 'ast'].includes(question.stage) && sort !== 'successful';
      return { gist: isAlarm ? sort : '', words: `${kind} ${sort}`, form };
    }
    if (!hasFailed || said === '') return { ...silent, form };
  }
  if (!hasFailed && !traceback) return silent;
  const lines = said.split(/\r?\n/).filter((line) => line.trim() !== '');
  const line =
    traceback?.exception ??
    lines.findLast((line) => /^[\w.]*(?:Error|Exception)\b/.test(line)) ??
    lines.find((line) => /error|exception/i.test(line)) ??
    lines[0] ??
    '';
  const sign = [answer.signal, traceback?.place].filter(Boolean).join(' ');
  return {
    said: line.trim().slice(0, LONGEST_LINE) || undefined,
    gist: `${sign} ${wordsOf(line.replace(QUOTED, ''), question)}`.trim(),
    words: `${kind} ${sign} ${wordsOf(line, question)}`,
  };
}

/** The start of a message, without paths, numbers, and the names and texts of the program. */
export function wordsOf(message: string, question: Question): string {
  const [file, language] = open(question);
  const tokens = drain(language.lexer(file.text, SILENT));
  const chosen = tokens.filter(({ kind }) => kind === 'identifier' || kind.endsWith('literal'));
  const own = new Set((tokens.length > 0 ? chosen.map(({ text }) => text).join(' ') : file.text).match(/\w+/g));
  const words = message
    .slice(0, 1000)
    .replace(/\S*[/\\]\S*\w|\S+\.\w+:\S*/g, '')
    .match(/[A-Za-z_]\w*/g);
  return (words ?? [])
    .filter((word) => !own.has(word))
    .slice(0, MOST_WORDS)
    .join(' ');
}
