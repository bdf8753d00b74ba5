import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { command, scratch } from '../support/process.js';

const UNTIDY = '# café €\nif(1)\n\texit( 0 );';
const TIDY = '# café €\nif (1)\n  exit(0);\n';
const FAULTY = 'if(1\n\texit( 0 );';
const SILENT = { status: 0, stdout: '', stderr: '' };

function project(t, files) {
  const cwd = scratch(t, files);
  const path = (name) => join(cwd, name);
  const fmt = (...args) => command(['fmt', ...args], { cwd });
  return { cwd, path, fmt, read: (name) => fs.readFileSync(path(name), 'utf8') };
}

test('a folder is searched for programs, but not for what is hidden, installed or linked', (t) => {
  const kept = ['src/notes.txt', 'src/.old/a.bluejay', 'src/node_modules/a.bluejay', 'outside/a.bluejay'];
  const changed = ['src/A.BLUEJAY', 'src/deep/b.bluejay'];
  const { fmt, read, path } = project(t, Object.fromEntries([...kept, ...changed].map((name) => [name, UNTIDY])));
  fs.symlinkSync('../outside', path('src/link'));
  fs.symlinkSync('../outside/a.bluejay', path('src/link.bluejay'));
  assert.deepEqual(fmt('src', '--lang', 'kazm'), SILENT);
  assert.deepEqual(fmt('--check', 'src'), { status: 1, stdout: `${changed.join('\n')}\n`, stderr: '' });
  assert.deepEqual(changed.map(read), [UNTIDY, UNTIDY]);
  assert.deepEqual(fmt('src'), SILENT);
  assert.deepEqual([...kept, ...changed].map(read), [...kept.map(() => UNTIDY), TIDY, TIDY]);
  assert.deepEqual(fmt('--check', 'src'), SILENT);
});

test('a faulty or missing file is left, and does not stop the others', (t) => {
  const { fmt, read } = project(t, { 'a.bluejay': FAULTY, 'b.bluejay': UNTIDY, c: UNTIDY });
  const { status, stderr } = fmt('a.bluejay', 'b.bluejay');
  assert.equal(status, 1);
  assert.match(stderr, /^a.bluejay:1:\d+: error/);
  assert.deepEqual(fmt('gone.bkit', 'c'), {
    ...SILENT,
    status: 2,
    stderr: 'transpile: cannot read gone.bkit: no such file or folder\n',
  });
  assert.deepEqual(['a.bluejay', 'b.bluejay', 'c'].map(read), [FAULTY, TIDY, TIDY]);
  assert.equal(fmt('--check', 'a.bluejay').status, 1);
  assert.equal(fmt().status, 2);
});

test('`-` is a filter, which hands a faulty program back', () => {
  const filter = (input, ...flags) => command(['fmt', '-', '--lang', 'bluejay', ...flags], { input });
  assert.deepEqual(filter(UNTIDY), { ...SILENT, stdout: TIDY });
  assert.deepEqual(filter(TIDY), { ...SILENT, stdout: TIDY });
  assert.deepEqual(filter(UNTIDY, '--check'), { ...SILENT, status: 1, stdout: '<stdin>\n' });
  const { status, stdout } = filter(FAULTY);
  assert.deepEqual([status, stdout], [1, FAULTY]);
});

test('a file keeps its encoding, its byte-order mark, its stray bytes and its line endings', (t) => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const forms = {
    marked: (text) => Buffer.from(`\uFEFF${text}`),
    crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    cr: (text) => Buffer.from(text.replaceAll('\n', '\r')),
    dos: (text) => Buffer.from(`${text.replace('€', '\x80').replaceAll('\n', '\r\n')}\x1a`, 'latin1'),
    little: (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    big: (text) => utf16(`\uFEFF${text}`).swap16(),
    mixed: (text) => {
      const [before, after] = text.split('€');
      return Buffer.concat([
        Buffer.from(`\uFEFF${before}\uFFFD `),
        Buffer.from([0xe2, 0x82, 0xfd, 32, 0xc0]),
        Buffer.from(after),
      ]);
    },
  };
  const files = Object.entries(forms).map(([name, encode]) => [`${name}.bluejay`, encode]);
  const { fmt, path } = project(t, Object.fromEntries(files.map(([name, encode]) => [name, encode(UNTIDY)])));
  assert.deepEqual(fmt('.'), SILENT);
  for (const [name, encode] of files) assert.deepEqual(fs.readFileSync(path(name)), encode(TIDY), name);
});

test('a file with a stray byte outside its comments is left as it is', (t) => {
  const bytes = Buffer.from('print_string( "Say\xFD" );', 'latin1');
  const { fmt, path } = project(t, { 'a.bluejay': bytes });
  const { status, stderr } = fmt('a.bluejay');
  assert.match(stderr, /^a.bluejay:1:19: error\[invalid-encoding\]/);
  assert.deepEqual([status, fs.readFileSync(path('a.bluejay'))], [1, bytes]);
  assert.deepEqual(command(['fmt', '-', '--lang', 'bluejay'], { input: bytes, encoding: 'buffer' }).stdout, bytes);
});

test('a file whose bytes cannot be given back is refused', (t) => {
  const damaged = Buffer.from(`\uFEFF#\uD800\n${UNTIDY}`, 'utf16le');
  const { fmt, path } = project(t, { 'a.bluejay': damaged });
  assert.match(fmt('a.bluejay').stderr, /cannot format a.bluejay: its UTF-16 is damaged/);
  assert.deepEqual(fs.readFileSync(path('a.bluejay')), damaged);
});

test('links and permissions are kept, and a tidy or read-only file is not written', (t) => {
  const names = ['target', 'hard', 'private', 'locked'].map((name) => `${name}.bluejay`);
  const { cwd, fmt, read, path } = project(t, {
    ...Object.fromEntries(names.map((name) => [name, UNTIDY])),
    'tidy.bluejay': TIDY,
  });
  fs.symlinkSync('target.bluejay', path('soft.bluejay'));
  fs.appendFileSync(path('hard.bluejay'), '\n'.repeat(50));
  fs.linkSync(path('hard.bluejay'), path('twin'));
  fs.chmodSync(path('private.bluejay'), 0o750);
  fs.chmodSync(path('locked.bluejay'), 0o444);
  fs.utimesSync(path('tidy.bluejay'), 1, 1);
  const before = fs.readdirSync(cwd);
  const { status, stderr } = fmt(...['soft', 'hard', 'private', 'locked', 'tidy'].map((name) => `${name}.bluejay`));
  assert.deepEqual([status, stderr], [2, 'transpile: cannot write locked.bluejay: it is read-only\n']);
  assert.deepEqual([...names, 'twin'].map(read), [TIDY, TIDY, TIDY, UNTIDY, TIDY]);
  assert.ok(fs.lstatSync(path('soft.bluejay')).isSymbolicLink());
  assert.equal(fs.statSync(path('private.bluejay')).mode & 0o777, 0o750);
  assert.equal(fs.statSync(path('tidy.bluejay')).mtimeMs, 1000);
  assert.deepEqual(fs.readdirSync(cwd), before);
});
