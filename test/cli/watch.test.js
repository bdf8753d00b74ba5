// Each test waits for what the watcher says, and never for a time, so that a slow machine only makes it slower.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { watchedByTests } from '#lib/cli/watch/tests.js';
import { BIN, command, node, scratch } from '../support/process.js';

const PATIENT = { timeout: 300_000 };
const IDLE = /waiting for changes\n$/;
const printing = (text) => `print_string("${text}\\n");\n`;
/** It prints more than a buffer holds, so that it is heard although it never ends. */
const ENDLESS = 'repeat (20000) print_string("busy\\n");\nwhile (1) print_string("");\n';

function watcher(t, args, files) {
  let stop;
  // The watcher must end before its folder goes.
  t.after(() => stop());
  const folder = scratch(t, files);
  const child = spawn(process.execPath, [BIN, ...args], { cwd: folder });
  // The pipes close only when every process that holds them has ended.
  const closed = once(child, 'close');
  stop = (signal) => {
    child.kill(signal);
    return closed;
  };
  const heard = { stdout: '', stderr: '' };
  for (const name of Object.keys(heard)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      heard[name] += text;
      child.emit('heard');
    });
  }
  const path = (name) => join(folder, name);
  return {
    child,
    stop,
    path,
    /** Saves as careful editors do, so that no run sees half a file. */
    save(name, text) {
      fs.writeFileSync(path('.draft'), text);
      fs.renameSync(path('.draft'), path(name));
    },
    /** Waits until the streams have said this since the last wait, and gives all that they said. */
    async until(stdout, stderr = IDLE) {
      while (!stdout.test(heard.stdout) || !stderr.test(heard.stderr)) {
        const ended = await Promise.race([once(child, 'heard').then(() => false), closed]);
        assert.equal(ended, false, `the watcher ended: ${heard.stdout}${heard.stderr}`);
      }
      const said = { ...heard };
      Object.assign(heard, { stdout: '', stderr: '' });
      return said;
    },
  };
}

test('check survives errors, a missing file, and each way of saving', PATIENT, async (t) => {
  const w = watcher(t, ['check', 'a.bluejay', '--watch', 'sub/b.bluejay'], {
    'a.bluejay': 'x := 1;',
    'sub/b.bluejay': '',
  });
  await w.until(/^$/, /undeclared-name.*\ntranspile: ended with code 1; waiting for changes\n$/s);
  w.save('a.bluejay', 'exit(0);');
  await w.until(/^$/, /^transpile: a.bluejay changed; starting again\ntranspile: ended with code 0; waiting/);
  fs.appendFileSync(w.path('a.bluejay'), ' exit("");');
  await w.until(/^$/, /type-mismatch.*waiting for changes\n$/s);
  fs.renameSync(w.path('sub'), w.path('old'));
  await w.until(/^$/, /cannot read sub.b.bluejay.*code 2; waiting for changes\n$/s);
  fs.mkdirSync(w.path('sub'));
  w.save('sub/b.bluejay', 'if');
  await w.until(/^$/, /b.bluejay:1:.*code 1; waiting for changes\n$/s);
});

test('compiling follows a link, and keeps the last good output', PATIENT, async (t) => {
  const w = watcher(t, ['--watch', 'link.bluejay', '-o', 'out.js'], { 'a.bluejay': printing('one') });
  const output = () => node([w.path('out.js')]).stdout;
  await w.until(/^$/);
  fs.symlinkSync('a.bluejay', w.path('link.bluejay'));
  await w.until(/^$/, /code 0; waiting/);
  assert.equal(output(), 'one\n');
  w.save('a.bluejay', '(');
  await w.until(/^$/, /code 1; waiting/);
  assert.equal(output(), 'one\n');
  w.save('a.bluejay', printing('two'));
  await w.until(/^$/, /code 0; waiting/);
  assert.equal(output(), 'two\n');
});

for (const flags of [['--watch'], ['--watch', '--timeout', '3600', '--max-memory', '200']]) {
  test(`run ${flags.join(' ')} stops a program that is still running, and a signal ends both`, PATIENT, async (t) => {
    const w = watcher(t, ['run', ...flags, 'a.bluejay'], { 'a.bluejay': ENDLESS });
    await w.until(/busy/, /^$/);
    w.save('a.bluejay', printing('done'));
    await w.until(/done\n$/, /stopped the run, and starting again\n.*code 0; waiting for changes\n$/);
    w.save('a.bluejay', ENDLESS);
    await w.until(/busy/, /starting again/);
    assert.deepEqual(await w.stop('SIGINT'), [null, 'SIGINT']);
  });
}

test('every run gets the same input, also one that waits for more', PATIENT, async (t) => {
  const reading = (sign) => `func main() { cin >> a; cout << a; cin >> b; cout << "${sign}"; cout << b; return 0; }`;
  const w = watcher(t, ['run', 'a.gojo', '--watch'], { 'a.gojo': reading('+') });
  w.child.stdin.write('12\n');
  await w.until(/^12$/, /^$/);
  w.save('a.gojo', reading('-'));
  await w.until(/^12$/, /stopped the run/);
  w.child.stdin.end('34\n');
  await w.until(/^-34$/);
  w.save('a.gojo', reading('*'));
  await w.until(/^12\*34$/);
});

test('test notices expected files, new tests and the compiler', PATIENT, async (t) => {
  const w = watcher(t, ['test', 'cases', '--watch', '--with', `"${process.execPath}" mine.cjs {file}`], {
    'cases/a.bluejay': printing('one'),
    'cases/a.expected': 'other\n',
    'mine.cjs': 'console.log("one")',
  });
  await w.until(/./, /code 1; waiting/);
  w.save('cases/a.expected', 'one\n');
  await w.until(/./, /a.expected changed.*code 0; waiting/s);
  fs.mkdirSync(w.path('cases/more'));
  w.save('cases/more/b.bluejay', printing('two'));
  await w.until(/./, /b.bluejay changed.*code 1; waiting/s);
  w.save('mine.cjs', 'console.log(/one|two/.exec(require("fs").readFileSync(process.argv[2], "utf8"))[0])');
  await w.until(/./, /mine.cjs changed.*code 0; waiting/s);
});

test('test does not watch what a compiler writes', (t) => {
  const folder = scratch(t, { 'my cc': '', built: '', log: '', after: '', 'a.bkit': '' });
  const [compiler, built, log, after, a] = ['my cc', 'built', 'log', 'after', 'a'].map((name) => join(folder, name));
  const { paths, isInput } = watchedByTests(
    [`${a}.bkit`],
    `"${compiler}" -o '${built}' >'${log}' {file} && '${after}'`,
  );
  assert.deepEqual(paths, [`${a}.bkit`, `${a}.in`, `${a}.expected`, `${a}.out`, compiler]);
  const names = ['a.kazm', 'a.in', 'test-a.out', '101.txt', 'lectern-tests.json', 'a.out', 'a.s', 'a.class'];
  assert.deepEqual(names.filter(isInput), names.slice(0, 5));
});

test('a command line that can never work is refused at once', (t) => {
  const cwd = scratch(t, { '--watch': printing('named so') });
  for (const [args, message] of [
    [['check', '--watch'], /no file is named/],
    [['run', '-', '--watch'], /cannot watch standard input/],
    [['a.bkit', '--watch', '--format', 'umd'], /--format must be/],
    [['tokens', 'a.bkit', '--watch'], /no option `--watch`/],
  ]) {
    const { status, stderr } = command(args, { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  assert.equal(command(['run', '--lang', 'bluejay', '--', '--watch'], { cwd }).stdout, 'named so\n');
});
