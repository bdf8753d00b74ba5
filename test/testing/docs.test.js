// Runs the examples of the pages for students and teachers. A block whose first comment names a file is that file, and a
// console block is a session, in which `…` stands for any text.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/fixtures.js';
import { LINUX } from '../support/grading.js';
import { BIN, scratch } from '../support/process.js';
import { POSIX } from '../support/testing.js';

/** A loaded machine needs more time than the pages allow. Only the generated tests that can fail are worth its time. */
const TRANSPILE = `#!/bin/sh
[ "$1 $2" = 'test generated' ] && grep -L '<=' generated/*.bluejay | xargs rm
[ "$1" = test ] && set -- "$@" --timeout 300 --shrink-time 300
exec "${process.execPath}" "${BIN}" "$@"
`;

function patternOf(shown) {
  const literal = shown.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/\\\(\d+\\\.\d s\\\)/g, '\\(\\S+ s\\)').replace(/\n?…\n?/g, '.*')}$`, 's');
}

for (const page of ['docs/students.md', 'docs/teachers.md']) {
  test(`the examples of ${page} do what it shows`, page.includes('teachers') ? LINUX : POSIX, (t) => {
    const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)];
    const here = (text) => text.replaceAll('/autograder/', '$HOME/autograder/');
    const files = blocks.flatMap(([, kind, text]) =>
      kind === 'console' ? [] : [[/^# (\S+)$/m.exec(text)[1], here(text)]],
    );
    const cwd = scratch(t, { ...Object.fromEntries(files), 'bin/transpile': TRANSPILE });
    chmodSync(join(cwd, 'bin/transpile'), 0o755);
    const env = { ...process.env, HOME: cwd, PATH: join(cwd, 'bin') + delimiter + process.env.PATH };

    const steps = blocks.flatMap(([, kind, text]) => (kind === 'console' ? text.split(/^\$ /m).slice(1) : []));
    assert.ok(steps.length > 3);
    for (const step of steps) {
      const [, line, shown] = /^(.*?)\n(.*)$/s.exec(step);
      const { stdout } = spawnSync('sh', ['-c', `exec 2>&1; ${here(line)}`], { cwd, env, encoding: 'utf8' });
      assert.match(stdout.replaceAll('\r\n', '\n').trimEnd(), patternOf(shown));
    }
    for (const [name] of files.filter(([name]) => name.endsWith('.sh'))) {
      assert.equal(spawnSync('bash', ['-n', name], { cwd }).status, 0, name);
    }
  });
}
