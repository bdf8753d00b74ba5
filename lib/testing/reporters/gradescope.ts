// Gradescope's results.json, which is one student's.
import { $printable } from '../../../runtime-js/values/printable.js';
import { marks, scores } from '../score.js';
import { allResults, details, jsonText, printableLines, type Report, rounded, summaryLine } from './common.js';

export function gradescope(report: Report): string {
  const results = allResults(report);
  const points = scores(results);
  const tests = results.map((result, n) => {
    const { test, failure, reason } = result;
    const { score = 0, maxScore = 0 } = points[n] ?? {};
    const output = failure
      ? `${$printable(failure.message)}\n\n${details(result)}`.trimEnd()
      : reason
        ? `skipped: ${reason}`
        : score < maxScore
          ? 'passed, but its folder scores only if all its tests pass'
          : '';
    return {
      name: $printable(test.name),
      score: rounded(score),
      max_score: rounded(maxScore),
      status: failure ? 'failed' : 'passed',
      output,
      visibility: test.marking?.hidden ? 'hidden' : 'visible',
    };
  });
  const { verdict, notes = [] } = report.sheets[0] ?? {};
  const shown = results.filter(({ test }) => !test.marking?.hidden);
  return jsonText({
    score: marks(results).score,
    execution_time: rounded(report.seconds),
    output: printableLines([verdict?.message, verdict?.log, ...notes, summaryLine(shown)].filter(Boolean).join('\n')),
    // The other formats would read a student's text as HTML or Markdown.
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    tests,
  });
}
