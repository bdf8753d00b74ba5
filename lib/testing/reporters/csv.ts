// RFC 4180: a row for each submission, or else for each test.
import { $printable } from '../../../runtime-js/values/printable.js';
import type { Result } from '../test-case.js';
import { allResults, marks, type Report, rounded } from './common.js';

type Row = (string | number)[];

export function csv(report: Report): string {
  const rows = report.isClass ? classRows(report) : testRows(allResults(report));
  return rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('');
}

function testRows(results: readonly Result[]): Row[] {
  const rows = results.map((result) => {
    const { test, status, seconds, failure, reason = '' } = result;
    const { score, maxScore } = marks([result]);
    return [test.name, status, score, maxScore, rounded(seconds), failure?.message ?? reason];
  });
  return [['test', 'status', 'score', 'max_score', 'seconds', 'message'], ...rows];
}

function classRows({ sheets }: Report): Row[] {
  const rows = sheets.map(({ compiler, results }) => {
    const { score, maxScore } = marks(results);
    return [
      compiler.name,
      score,
      maxScore,
      ...results.map(({ status }) => ({ passed: 1, failed: 0, skipped: '' })[status]),
    ];
  });
  return [['student', 'score', 'max_score', ...(sheets[0]?.results ?? []).map(({ test }) => test.name)], ...rows];
}

/**
 * A spreadsheet takes a cell that starts with `=`, `+`, `-` or `@` for a formula, unless an apostrophe comes first.
 * One that separates cells by semicolons may also start a cell after one.
 */
function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = $printable(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
