// Made-up classes for the tests of grading. Their compilers are shell scripts, for programs of one line.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { report } from './testing.js';

/** The sandbox is the real one. */
export const LINUX = { skip: process.platform !== 'linux' };

/** Programs that print the numbers from 1, and programs that must be refused. */
export function numberTests(sound, faulty = 0, folder = 'tests') {
  const files = {};
  for (let n = 1; n <= sound; n++) {
    files[`${folder}/pass${n}.bluejay`] = `print_int(${n});\n`;
    files[`${folder}/pass${n}.expected`] = `${n}\n`;
  }
  for (let n = 1; n <= faulty; n++) files[`${folder}/fail${n}.bluejay`] = `print_int(${n};\n`;
  return files;
}

/** Refuses what it should, and prints a number rightly if it is at most `most`. */
export const compilerUpTo = (most = 1000) => `n=$(sed -n 's/^print_int(\\([0-9]*\\));.*/\\1/p' "$1")
[ -n "$n" ] || { echo 'syntax error' >&2; exit 1; }
if [ "$n" -le ${most} ]; then echo "$n"; else echo 0; fi
`;

export function shell(cwd, line) {
  const { status, stderr } = spawnSync('sh', ['-ec', line], { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
}

/** Grades `class` on `tests`, and gives each submission's report by its name. */
export function graded(cwd, ...args) {
  const given = (flag, value) => (args.includes(flag) ? [] : [flag, value]);
  const command = args.includes('--program') ? [] : given('--with', 'sh run.sh {file}');
  const whole = report(cwd, 'tests', ...given('--submissions', 'class'), ...command, ...args);
  const by = Object.fromEntries(whole.submissions.map((each) => [each.name, each]));
  return { ...whole, by, scores: Object.fromEntries(whole.submissions.map(({ name, score }) => [name, score])) };
}

/** Every path below a folder, with its mode and contents. */
export function fingerprint(folder) {
  return readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => {
      const stats = lstatSync(join(folder, name));
      const bytes = stats.isFile() ? readFileSync(join(folder, name)) : '';
      return `${name} ${stats.mode} ${stats.uid} ${createHash('sha256').update(bytes).digest('hex')}`;
    });
}
