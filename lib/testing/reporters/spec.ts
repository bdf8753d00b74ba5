// The report for people.
import { $printable } from '../../../runtime-js/values/printable.js';
import { type Paint, painter } from '../../source/colours.js';
import { width } from '../../source/render.js';
import { count } from '../../source/wording.js';
import { type Cause, causesOf } from '../causes/index.js';
import { marks } from '../score.js';
import type { Result, Sheet } from '../test-case.js';
import { allResults, details, indent, NOTHING_EXPECTED, printableLines, type Report, summaryLine } from './common.js';

/** Causes beyond these are only named, unless they were shrunk. */
const MOST_DETAILED = 20;
/** How many of a cause's other tests are named. */
const MOST_NAMED = 5;
const SIGNS = { passed: '✓', failed: '✗', skipped: '-' };

export function spec(report: Report, colour: boolean): string {
  const paint = painter(colour);
  const results = allResults(report);
  const time = paint('faint', ` (${report.seconds.toFixed(1)} s)`);
  const style = results.some(({ status }) => status === 'failed') ? 'failed' : 'passed';
  const parts = report.isClass
    ? classParts(report.sheets, paint)
    : [...testParts(results, paint), ...verdictParts(report)];
  const summary = `${report.isClass ? `${count(report.sheets.length, 'submission')}, ` : ''}${summaryLine(results)}`;
  return `${[...parts, paint(style, summary) + time].join('\n\n')}\n`;
}

function verdictParts({ sheets: [sheet] }: Report): string[] {
  return [sheet?.verdict?.log, sheet?.verdict?.message].flatMap((text) => (text ? printableLines(text) : []));
}

/** The causes come last, where the reader's eye is. */
function testParts(results: readonly Result[], paint: Paint): string[] {
  const causes = causesOf(results);
  const saidOnce = new Set(causes.flatMap(({ isOfForm, results }) => (isOfForm ? results : [])));
  const lines = results.flatMap((result) => (saidOnce.has(result) ? [] : line(result, paint)));
  const shown = causes.map((cause, n) => {
    const heading = `Cause ${n + 1} of ${causes.length}, in ${count(cause.results.length, 'test')}: ${cause.title}`;
    const body = n < MOST_DETAILED || cause.shrunk ? causeInFull(cause, paint) : line(cause.example, paint);
    return `${paint('bold', $printable(heading))}\n${body}`;
  });
  return [lines.join('\n'), ...shown].filter(Boolean);
}

function causeInFull({ example, results, shrunk }: Cause, paint: Paint): string {
  const others = results.filter((result) => result !== example).map(({ test }) => test.name);
  const rest = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
  const also = others.length > 0 ? `\n\n    Also in ${$printable(others.slice(0, MOST_NAMED).join(', '))}${rest}.` : '';
  return inFull({ ...example, shrunk }, paint).trimEnd() + also;
}

function line({ test, status, failure, reason, nothingExpected }: Result, paint: Paint, prefix = ''): string {
  const remark = failure?.message ?? (nothingExpected ? NOTHING_EXPECTED : reason && `skipped: ${reason}`);
  return `${paint(status, SIGNS[status])} ${$printable(prefix + test.name + (remark ? `: ${remark}` : ''))}`;
}

function inFull(result: Result, paint: Paint, prefix = ''): string {
  const text = details(result)
    .replace(/^(?:expected: |- +\d+ \|).*/gm, (row) => paint('passed', row))
    .replace(/^(?:actual: |\+ +\d+ \|).*/gm, (row) => paint('failed', row))
    .replace(/^Shrunk to .*/m, (row) => paint('bold', row));
  return `${line(result, paint, prefix)}\n${indent(text, '    ')}`;
}

function classParts(sheets: readonly Sheet[], paint: Paint): string[] {
  const names = sheets.map(({ compiler }) => $printable(compiler.name));
  const nameWidth = Math.max(...names.map(width));
  const rows = sheets.map(({ results, verdict }, n) => {
    const name = names[n] ?? '';
    const { score, maxScore } = marks(results);
    const first = results.find(({ failure }) => failure);
    const status = first || maxScore === 0 ? 'failed' : 'passed';
    const remark = verdict
      ? `  ${$printable(verdict.message)}`
      : first
        ? `  first: ${$printable(`${first.test.name}: ${first.failure?.message}`)}`
        : '';
    const mark = `${String(score).padStart(String(maxScore).length)}/${maxScore}`;
    return `${paint(status, SIGNS[status])} ${name}${' '.repeat(nameWidth - width(name))}  ${mark}${paint('faint', remark)}`;
  });
  // A test is skipped for all alike.
  const skipped = sheets[0]?.results.filter(({ status }) => status === 'skipped') ?? [];
  const shrunk = sheets.flatMap(({ compiler, results }) =>
    results.filter((result) => result.shrunk).map((result) => inFull(result, paint, `${compiler.name}: `)),
  );
  return [...shrunk, skipped.map((result) => line(result, paint)).join('\n'), rows.join('\n')].filter(Boolean);
}
