// RFC 4180: a row for each submission, or else for each test.
import { stringify } from 'csv-stringify/sync';
import { $printable } from '../../../runtime-js/values/printable.js';
import { hundredths, marks, scores } from '../score.js';
import type { Result } from '../test-case.js';
import { allResults, type Report, rounded } from './common.js';

export type Row = readonly (string | number)[];

export function csv(report: Report): string {
  return csvText(report.isClass ? classRows(report) : testRows(allResults(report)));
}

/** Without a byte-order mark, Excel reads a file in the system's old encoding. */
export function csvText(rows: readonly Row[], bom = false): string {
  const cells = rows.map((row) => row.map((value) => (typeof value === 'number' ? value : asText(value))));
  return stringify(cells, { bom, record_delimiter: 'windows', quoted_match: ';' });
}

function testRows(results: readonly Result[]): Row[] {
  const points = scores(results);
  const rows = results.map(({ test, status, seconds, failure, reason = '' }, n) => {
    const { score = 0, maxScore = 0 } = points[n] ?? {};
    return [test.name, status, hundredths(score), hundredths(maxScore), rounded(seconds), failure?.message ?? reason];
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
      ...scores(results).map((part, n) => (results[n]?.status === 'skipped' ? '' : hundredths(part.score))),
    ];
  });
  return [['student', 'score', 'max_score', ...(sheets[0]?.results ?? []).map(({ test }) => test.name)], ...rows];
}

/**
 * A spreadsheet takes a cell that starts with `=`, `+`, `-` or `@` for a formula, unless an apostrophe comes first.
 * One that separates cells by semicolons may also start a cell after one.
 */
function asText(value: string): string {
  return $printable(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
