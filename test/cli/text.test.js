// Files as people save them, and text that must stay text.
import assert from 'node:assert/strict';
import test from 'node:test';
import { check, transpile } from 'lectern-js';
import { decode } from '#lib/files/decode.js';
import { render } from '#lib/source/render.js';
import { SourceFile } from '#lib/source/source-file.js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { command, node, scratch } from '../support/process.js';
import { runUnmeasured } from '../support/results.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVINGS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => utf16(`\uFEFF${text}`),
  'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
  'trailing spaces': (text) => Buffer.from(text.replaceAll('\n', ' \t\n')),
  'a final Ctrl+Z': (text) => Buffer.from(`${text}\x1a`),
};

const HOSTILE = `</script><!-- */ \${x} \` $runScript \u2028\u2029 \x1b[2J \x9b \u202e //# sourceMappingURL=x`;
const STEERING = /[^\P{Cc}\n]|[\u2028\u2029\u202e]/u;

function rendered(source, language, filename = 'p') {
  const file = new SourceFile(source, filename);
  return check(source, { language, filename })
    .map((diagnostic) => render(diagnostic, file))
    .join('');
}

eachLanguage((language, d, file) => {
  test(`${language} runs the same however it was saved`, async () => {
    const source = programOf(language, [...d.branch([['x == 0', [d.say('café €5')]]]), d.print(1), d.comment('naïve')]);
    for (const [name, save] of Object.entries(SAVINGS)) {
      const result = await runUnmeasured(decode(save(source)), { language });
      assert.deepEqual(result, { stdout: 'café €51\n', exitCode: 0, diagnostics: [] }, name);
    }
  });

  test(`${language} names a pasted character and its plain twin`, () => {
    const pasted = [
      [d.say('hi').replace('"hi"', '“hi”'), /U\+201C.*`"`/s],
      [d.assign('x', '2 – 1'), /U\+2013.*`-`/s],
      [d.assign('x', '\u00A01'), /U\+00A0.*space/s],
    ];
    for (const [line, expected] of pasted) {
      const diagnostics = check(programOf(language, [line]), { language });
      assert.deepEqual(
        diagnostics.map(({ code }) => code),
        ['lookalike-character'],
      );
      assert.match(`${diagnostics[0].message} ${diagnostics[0].hint}`, expected);
    }
  });

  test(`${language} keeps strings, comments and file names as text`, async () => {
    const source = programOf(language, [d.say(HOSTILE), d.comment(HOSTILE), d.print(1)]);
    for (const minify of [false, true]) {
      const { code } = await transpile(source, { language, filename: `${HOSTILE}\n`, minify });
      assert.doesNotMatch(code, /<\/script|<!--|\/\/# sourceMappingURL/i);
      assert.doesNotMatch(code, STEERING);
      assert.deepEqual(node(['-'], { input: code }), { status: 0, stdout: `${HOSTILE}1\n`, stderr: '' });
    }
    const faulty = programOf(language, [`${d.print('nowhere')} ${d.comment('\x1b[2J\u202e')}`]);
    assert.match(rendered(faulty, language, HOSTILE), /\\u\{1B\}\[2J\\u\{202E\}/);
    assert.doesNotMatch(rendered(faulty, language, HOSTILE), STEERING);
  });

  if (!d.read) return;
  test(`${language} reads its input however it was saved`, (t) => {
    const cwd = scratch(t, { [file]: programOf(language, [d.read, d.print('x'), d.read, d.print('x')]) });
    command([file, '-o', 'out.js'], { cwd });
    for (const name of ['a byte-order mark', 'UTF-16', 'big-endian UTF-16', 'CRLF', 'CR', 'no final newline']) {
      const result = node(['out.js'], { cwd, input: SAVINGS[name]('12\n34\n') });
      assert.deepEqual(result, { status: 0, stdout: '12\n34\n', stderr: '' }, name);
    }
  });
});

test('no command lets a program or its name steer the terminal', (t) => {
  const file = '\x1b[2J\u202e.kazm';
  const cwd = scratch(t, { [file]: programOf('kazm', [`// ${HOSTILE}`, `String s = "${HOSTILE}";`, 'x = 1 / x;']) });
  for (const args of [
    ['tokens'],
    ['tokens', '--json'],
    ['ast'],
    ['ast', '--json'],
    ['ir'],
    ['run'],
    ['run', 'extra'],
  ]) {
    const { stdout, stderr } = command([...args, file], { cwd });
    assert.match(stdout + stderr, /\\u\{?(00)?1B/i, String(args));
    assert.doesNotMatch(stdout + stderr, STEERING, String(args));
  }
});

test('a column counts characters, and the mark stands under its text', () => {
  const lines = rendered('void main() {\n\tprint("é😀漢",\ty);\n}\n', 'kazm').split('\n');
  assert.match(lines[0], /^p:2:15: /);
  assert.deepEqual(lines.slice(1, 3), [' 2 |     print("é😀漢",    y);', `   | ${' '.repeat(22)}^`]);
});

test('offsets and positions are inverses', () => {
  const source = new SourceFile('😀a😀😀\n\nb😀c\n', 'p');
  let offset = 0;
  for (const character of source.text) {
    assert.equal(source.offset(source.position(offset)), offset);
    offset += character.length;
  }
});

test('the frame of a megabyte-long line is short', () => {
  const padding = ' '.repeat(2 ** 19);
  const text = rendered(`void main() {${padding}${'y'.repeat(2 ** 16)} = 1;${padding}}`, 'kazm');
  assert.match(text, /^p:1:524302: .*\n 1 \| … +y+…\n +\| +\^+\n/);
  assert.ok(text.length < 600);
});
