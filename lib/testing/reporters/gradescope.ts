// Gradescope's results.json.
import { $printable } from '../../../runtime-js/values/printable.js';
import { allResults, details, jsonText, marks, namedResults, type Report, rounded, summaryLine } from './common.js';

export function gradescope(report: Report): string {
  const results = allResults(report);
  const tests = namedResults(report).map(({ name, result }) => {
    const { failure, reason } = result;
    const { score, maxScore } = marks([result]);
    const output = failure
      ? `${$printable(failure.message)}\n\n${details(result)}`.trimEnd()
      : reason
        ? `skipped: ${reason}`
        : '';
    return { name: $printable(name), score, max_score: maxScore, status: failure ? 'failed' : 'passed', output };
  });
  return jsonText({
    score: marks(results).score,
    execution_time: rounded(report.seconds),
    output: summaryLine(results),
    // The other formats would read a student's text as HTML or Markdown.
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    tests,
  });
}
