// TAP 13, since Debian's `prove` refuses 14.
import { $printable } from '../../../runtime-js/values/printable.js';
import { details, NOTHING_EXPECTED, namedResults, printableLines, type Report } from './common.js';

export function tap(report: Report): string {
  const points = namedResults(report).map(({ name, result }, n) => {
    const { failure, reason, nothingExpected } = result;
    const point = `ok ${n + 1} - ${description(name)}`;
    if (nothingExpected) return `${point}\n# ${NOTHING_EXPECTED}`;
    if (!failure) return reason ? `${point} # SKIP ${$printable(reason)}` : point;
    const fields = Object.entries({ message: failure.message, kind: failure.kind, details: details(result) });
    const yaml = fields.filter(([, text]) => text !== '').map(([key, text]) => `  ${key}: ${scalar(text)}`);
    return [`not ${point}`, '  ---', ...yaml, '  ...'].join('\n');
  });
  return `${['TAP version 13', `1..${points.length}`, ...points].join('\n')}\n`;
}

/** A bare `#` would start a directive, such as the `# TODO` that excuses a failure. */
function description(name: string): string {
  return $printable(name).replace(/[\\#]/g, '\\$&');
}

/** On one line, so that no text can end the block. JSON's strings are YAML's too, but for U+FFFE and U+FFFF. */
function scalar(text: string): string {
  return JSON.stringify(printableLines(text).replace(/[\uFFFE\uFFFF]/g, '\uFFFD'));
}
