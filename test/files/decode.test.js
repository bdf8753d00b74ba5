// Bytes that are not UTF-8, in a source and in a program's input.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, courseReport } from 'lectern-js';
import { decode, losslessText } from '#lib/files/decode.js';
import { $text } from '../../runtime-js/values/encoding.js';
import { eachLanguage, programOf } from '../support/dialects.js';
import { ROOT } from '../support/fixtures.js';
import { command, node, scratch } from '../support/process.js';
import { runUnmeasured } from '../support/results.js';

/** UTF-8, but with each `¤` as the byte that Turkish Windows has for `ı`. */
const saved = (text) => $text(text.replaceAll('¤', '\uDCFD'));
const ADVICE = /not UTF-8; save the (?:file|input) as UTF-8/;

test('any bytes come back from their lossless text', () => {
  const piece = fc.oneof(
    fc.constantFrom([0xed, 0xb3, 0xbd], [0xe0, 0x80, 0x80], [0xf4, 0x90, 0x80, 0x80], [0xef, 0xbf, 0xbd]),
    fc.constantFrom('\uFEFF', '\u{10480}', 'é').map((text) => [...Buffer.from(text)]),
    fc.array(fc.nat(255), { maxLength: 3 }),
  );
  const comesBack = (pieces) => assert.deepEqual([...$text(losslessText(Buffer.from(pieces.flat())))], pieces.flat());
  fc.assert(fc.property(fc.array(piece), comesBack), { seed: 1, numRuns: 500 });
  assert.equal(losslessText(saved('é¤😀')), 'é\uDCFD😀');
});

eachLanguage((language, d, file) => {
  test(`in ${language}, a stray byte in a comment changes nothing`, async () => {
    const source = decode(saved(programOf(language, [d.comment('say¤'), d.say('Sayı €'), d.comment('¤ ¤')])));
    assert.deepEqual(await runUnmeasured(source, { language }), { stdout: 'Sayı €', exitCode: 0, diagnostics: [] });
  });

  test(`in ${language}, stray bytes elsewhere are one error, at the first`, () => {
    for (const line of [d.say('Say¤ ¤'), d.assign('say¤', 1), d.assign('x', '¤1'), d.assign('x', "'¤'")]) {
      const text = programOf(language, [d.comment('¤'), line, line]);
      const [{ code, message, start, fixes }, ...others] = check(decode(saved(text)), { language });
      assert.deepEqual([code, fixes, others], ['invalid-encoding', undefined, []], line);
      assert.match(message, ADVICE);
      const lines = text.split('\n');
      const row = lines.findIndex((each) => each.includes(line));
      assert.deepEqual(start, { line: row + 1, column: lines[row].indexOf('¤') + 1 });
    }
  });

  if (!d.read) return;
  test(`${language} reads no number from input that is not UTF-8`, (t) => {
    const cwd = scratch(t, { [file]: programOf(language, [d.read, d.print('x')]) });
    command([file, '-o', 'out.js'], { cwd });
    for (const input of [saved('¤12\n'), Buffer.from('12\n', 'utf16le'), Buffer.from('12\n', 'utf16le').swap16()]) {
      const { status, stdout, stderr } = node(['out.js'], { cwd, input });
      assert.deepEqual([status, stdout], [70, '']);
      assert.match(stderr, ADVICE);
    }
  });
});

test('every command, and the loader, names the cause', (t) => {
  const text = programOf('bkit', ['print("Say¤");']);
  const cwd = scratch(t, { 'a.bkit': saved(text), 'wide.bkit': Buffer.from(text, 'utf16le') });
  for (const words of [[], ['run'], ['check'], ['tokens'], ['ast'], ['ir'], ['course', 'lex'], ['course', 'check']]) {
    const { status, stdout, stderr } = command([...words, 'a.bkit'], { cwd });
    assert.equal(status, 1, String(words));
    assert.match(stdout + stderr, ADVICE, String(words));
  }
  assert.match(command(['wide.bkit'], { cwd }).stderr, /a binary file, or text that must be saved as UTF-8/);
  assert.match(node(['--require', 'lectern-js/register', `${cwd}/a.bkit`], { cwd: ROOT }).stderr, ADVICE);
});

test("the course's reports pass over a stray byte only in a comment", () => {
  assert.equal(courseReport('x ** \uFFFD **', 'lex'), 'x,<EOF>');
  const tree = 'Program([VarDecl(Id(s),StringLiteral(** \uFFFD **))])';
  assert.match(courseReport(tree, 'check'), /^Invalid Encoding on line 1: /);
});

test('no fix replaces a stray byte', () => {
  const fixesOf = (word) =>
    check(`#"one\n${word}"\nfunc main() {}\n`, { language: 'gojolink' }).flatMap(({ fixes = [] }) => fixes);
  assert.equal(fixesOf('two').length, 1);
  assert.deepEqual(fixesOf('tw\uFFFD'), []);
});

test('a line is read as its very text, or not at all', (t) => {
  const cwd = scratch(t, { 'a.bkit': programOf('bkit', ['printStrLn(read());', 'printStrLn(read());']) });
  const echo = (input) => command(['run', 'a.bkit'], { cwd, input });
  assert.equal(echo('Sayı\n\uFFFD').stdout, 'Sayı\n\uFFFD\n');
  assert.equal(echo('é\rb\r').stdout, 'é\nb\n');
  assert.equal(echo('a\rb\nc\rd').stdout, 'a\rb\nc\rd\n');
  const { status, stdout, stderr } = echo(saved('é\nSay¤\n'));
  assert.deepEqual([status, stdout], [70, 'é\n']);
  assert.match(stderr, ADVICE);
});
