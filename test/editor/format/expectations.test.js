// A test whose expectations are in its comments passes after formatting, as it did before.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, run } from 'lectern-js';
import { Document } from '#lib/editor/document.js';
import { formattingEdits } from '#lib/editor/formatting.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { applyEdits } from '#lib/source/edits.js';
import { SourceFile } from '#lib/source/source-file.js';
import { readComments, summarise } from '#lib/testing/find/comments.js';
import { fixtures } from '../../support/fixtures.js';

function formatted(source, language = 'kazm') {
  const { text } = format(source, { language });
  assert.equal(format(text, { language }).text, text);
  return text;
}

test('every fixture expects the same once formatted, and gets the diagnostics that it expects', async () => {
  let moved = 0;
  for (const { path, language, source } of fixtures()) {
    const text = formatted(source, language);
    const [before, after] = [source, text].map(readComments);
    const withoutLines = ({ input, expected }) => ({
      ...expected,
      input,
      diagnostics: expected.diagnostics.map((line) => line.replace(/^\d+/, '')),
    });
    assert.deepEqual(withoutLines(after), withoutLines(before), path);
    if (text === source || after.expected.diagnostics.length === 0) continue;
    moved++;
    const { diagnostics } = await run(text, { language, stdin: after.input });
    assert.deepEqual(diagnostics.map(summarise).sort(), after.expected.diagnostics.toSorted(), path);
  }
  assert.ok(moved > 30, `only ${moved} fixtures were tried`);
});

test('a line that expects a diagnostic is spaced and indented, but not split', () => {
  assert.equal(
    formatted('void main(){\nint a=0;if(a==0){print(1/a);} // run-time error: division-by-zero\na=1;a=2;}'),
    'void main() {\n    int a = 0; if (a == 0) { print(1 / a); } // run-time error: division-by-zero\n    a = 1;\n    a = 2;\n}\n',
  );
  const long = `print(${'1000000 + 1, '.repeat(12)}x); // error: undeclared-name\n`;
  assert.equal(formatted(long), long);
});

test('a line that is named by its number gets its new number, in an editor too', () => {
  const source = `${'int a;a=1;'.repeat(5)}\n\n\nprint( 1,x ); a=2;\n// error: undeclared-name at line 4, no-such at line 99\n`;
  const text = formatted(source.replace('int a;a=1;'.repeat(5), `int a;${'a=1;'.repeat(9)}`));
  assert.deepEqual(text.split('\n').slice(11), [
    'print(1, x); a = 2;',
    '// error: undeclared-name at line 12, no-such at line 99',
    '',
  ]);
  const edits = formattingEdits(new Document(new SourceFile(source, 'a'), LANGUAGES.kazm));
  assert.equal(applyEdits(source, edits), formatted(source));
});

test('no comment stops or starts being an expectation', () => {
  assert.equal(formatted('print(1 /* output: 1 */\n);'), 'print(1 /* output: 1 */\n);\n');
  assert.equal(formatted('print(1); /* output: 7 */ print(2);'), 'print(1); /* output: 7 */ print(2);\n');
});

test('a test of a warning about the layout keeps its layout', () => {
  const source = 'if (1)\n    exit(0);\n  exit(1); # warning: inconsistent-indentation\n';
  assert.equal(formatted(source, 'bluejay'), source);
  assert.notEqual(formatted(source.replace('warning', 'note'), 'bluejay'), source.replace('warning', 'note'));
});
