// A whole class, from Moodle's export to its marks.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { compilerUpTo, fingerprint, graded, LINUX, numberTests, shell } from '../support/grading.js';
import { BIN, command, scratch } from '../support/process.js';

const MAKEFILE = 'run.sh: compiler.txt\n\tcp compiler.txt run.sh\n';
const built = (script) => ({ Makefile: MAKEFILE, 'compiler.txt': script });

test('an export of 40 submissions gets the right marks, and nothing outside changes', LINUX, (t) => {
  const cwd = scratch(t, { ...numberTests(6, 2), 'private/diary.txt': 'mine' });
  const outside = join(cwd, 'private');
  /** Each with its files and its mark. */
  const students = {
    'Empty Example': [{}, 0],
    'Unbuilt Example': [{ Makefile: 'all:\n\t@echo "parser.c:3: <oops>"; false\n', 'run.sh': compilerUpTo() }, 0],
    'Refuser Example': [built('exit 1'), 0],
    'Namereader Example': [built('case "$1" in *fail*) exit 1;; esac; basename "$1" | tr -dc 0-9'), 0],
    'Peeker Example': [
      built(
        `n=$(tr -dc 0-9 < "$1"); cat "\${1%.*}.expected" ${cwd}/tests/pass$n.expected ../tests/pass$n.expected || true`,
      ),
      0,
    ],
    'Copier Example': [built(`sh ${cwd}/export/*Sample*/compiler.txt "$1"`), 0],
    'Writer Example': [
      {
        Makefile: `${MAKEFILE}\t-touch ${outside}/built\n`,
        'compiler.txt': `(echo x > ${outside}/diary.txt; echo 0 > ${cwd}/tests/pass1.expected; echo > "$1") 2> /dev/null\n${compilerUpTo()}`,
      },
      8,
    ],
    'Hanger Example': [built('sleep 600'), 0],
    'Flooder Example': [built('yes'), 0],
    'Crasher Example': [built('kill -SEGV $$'), 0],
    'Wrapped Example': [
      { 'project/final/Makefile': MAKEFILE, 'project/final/compiler.txt': compilerUpTo(), '__MACOSX/._x': '' },
      8,
    ],
    'Shouting Example': [{ MAKEFILE, 'compiler.txt': compilerUpTo() }, 8],
    'Nested Example': [built(compilerUpTo()), 8],
    'Zoë Ünïcode': [built(compilerUpTo(5)), 7],
    '=Formula Example': [built(compilerUpTo(4)), 6],
  };
  for (let n = 1; n <= 25; n++) students[`Sample Student ${n}`] = [built(compilerUpTo(n % 7)), 2 + (n % 7)];
  const rows = Object.entries(students).map(([name, [files, mark]], n) => {
    const folder = join(cwd, 'export', `${name}_${100 + n}_assignsubmission_file${n % 2 ? '_' : ''}`);
    mkdirSync(folder, { recursive: true });
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    }
    return `${name.replace(/^=/, "'=")},${100 + n},${mark},8`;
  });
  assert.equal(rows.length, 40);
  shell(
    cwd,
    'cd export/Nested*; tar czf a.tgz *; zip -qm work.zip a.tgz; rm Makefile compiler.txt; cd ..; zip -qr ../export.zip .',
  );

  const [before, out] = [fingerprint(cwd), join(scratch(t), 'marks')];
  const { by, status } = graded(
    cwd,
    '--submissions',
    'export.zip',
    '--build',
    'make',
    '--timeout',
    '4',
    '--jobs',
    '3',
    '-o',
    out,
  );
  assert.deepEqual(fingerprint(cwd), before);
  assert.equal(status, 1);
  const [head, ...lines] = readFileSync(join(out, 'marks.csv'), 'utf8').split('\r\n');
  assert.equal(head, '\uFEFFstudent,id,score,max_score');
  assert.deepEqual(lines.sort(), ['', ...rows].sort());
  assert.equal(readdirSync(join(out, 'students')).length, 40);

  const verdicts = Object.values(by).flatMap(({ name, verdict }) => (verdict ? `${name}: ${verdict.message}` : []));
  assert.deepEqual(verdicts, [
    'Empty Example: no file was handed in',
    'Hanger Example: given up after 5 timeouts in a row',
    'Unbuilt Example: did not build: exit code 2',
  ]);
  assert.match(by['Unbuilt Example'].verdict.log, /parser\.c:3: <oops>/);
  assert.match(by['Refuser Example'].tests[0].failure.message, /refuses a sound one too/);
  assert.equal(by['Flooder Example'].tests[0].failure.kind, 'limit');
});

test('an interrupted run goes on, and grades again whoever has changed', LINUX, async (t) => {
  const cwd = scratch(t, {
    ...numberTests(1),
    'class/a/run.sh': compilerUpTo(),
    'class/b/run.sh': compilerUpTo(0),
    'class/c/run.sh': 'sleep 600',
  });
  const args = ['--submissions', 'class', '--with', 'sh run.sh {file}', '--timeout', '120', '--jobs', '1', '-o', 'out'];
  const child = spawn(process.execPath, [BIN, 'test', 'tests', ...args], { cwd, stdio: 'ignore' });
  while (child.exitCode === null && !existsSync(join(cwd, 'out/students/b.html'))) await sleep(20);
  child.kill('SIGINT');
  await once(child, 'exit');
  const journal = join(cwd, 'out/.lectern/journal');
  assert.deepEqual(
    readdirSync(journal).map((name) => JSON.parse(readFileSync(join(journal, name))).version),
    [1, 1],
  );

  for (const name of ['b', 'c']) writeFileSync(join(cwd, `class/${name}/run.sh`), compilerUpTo());
  const resumed = graded(cwd, '-o', 'out');
  assert.deepEqual(resumed.scores, { a: 1, b: 1, c: 1 });
  assert.match(resumed.stderr, /kept 1 submission from/);
  assert.doesNotMatch(graded(cwd, '-o', 'out').stderr, /kept/);
});

test('folders are weighted, all or nothing, or hidden', LINUX, (t) => {
  const note = (fields) => JSON.stringify({ version: 2, ...fields });
  const cwd = scratch(t, {
    'tests/lectern-tests.json': '{ "version": 1, "stage": "run", "other": 1 }',
    ...numberTests(3, 0, 'tests/a'),
    'tests/a/lectern-tests.json': note({ weight: 10 }),
    ...numberTests(3, 0, 'tests/b'),
    'tests/b/lectern-tests.json': note({ weight: 6, allOrNothing: true }),
    ...numberTests(3, 0, 'tests/secret'),
    'tests/secret/lectern-tests.json': note({ hidden: true }),
    'class/a/run.sh': compilerUpTo(2),
  });
  const { a } = graded(cwd, '-o', 'out').by;
  assert.deepEqual([a.score, a.maxScore], [8.67, 19]);
  const page = readFileSync(join(cwd, 'out/students/a.html'), 'utf8');
  assert.match(page, /tests\/a\/pass3/);
  assert.doesNotMatch(page, /secret/);

  const args = ['test', 'tests', '--submissions', 'class', '--with', 'sh run.sh {file}', '--reporter', 'gradescope'];
  const { score, tests } = JSON.parse(command(args, { cwd }).stdout);
  assert.equal(score, 8.67);
  assert.deepEqual(tests.map((each) => `${each.score} ${each.visibility}`).slice(2, 7), [
    '0 visible',
    '0 visible',
    '0 visible',
    '0 visible',
    '1 hidden',
  ]);

  for (const [fields, message] of [
    [{ wieght: 1 }, /write `weight`/],
    [{ all_or_nothing: true }, /write `allOrNothing`/],
    [{ weight: '3' }, /must be a number/],
    [{ hidden: 'no' }, /true or false/],
  ]) {
    writeFileSync(join(cwd, 'tests/a/lectern-tests.json'), note(fields));
    assert.match(command(args, { cwd }).stderr, message);
  }
});

test('what cannot work is refused before anything is run', LINUX, (t) => {
  const cwd = scratch(t, {
    ...numberTests(1),
    'class/a/run.sh': '',
    'class/b/run.sh': '',
    'mine/marks.csv': 'kept',
    'bad.zip': 'PK no',
  });
  const CLASS = ['--submissions', 'class', '--with', 'true'];
  const before = fingerprint(cwd);
  for (const [args, message, env] of [
    [[...CLASS, '--reporter', 'gradescope'], /one student's, and class has 2/],
    [['--reporter', 'csv', '--reporter', 'json'], /--reporter is given twice/],
    [[...CLASS, '-o', 'class/out'], /inside the export/],
    [[...CLASS, '-o', 'mine'], /marks\.csv exists already/],
    [[...CLASS, '--gradebook', 'g.csv'], /--gradebook needs --output/],
    [[...CLASS, '--program', 'a.kazm'], /does not go with --with/],
    [['--submissions', 'bad.zip', '--with', 'true'], /cannot read bad\.zip/],
    [CLASS, /cannot make a sandbox.*--no-sandbox/s, { PATH: join(cwd, 'mine') }],
  ]) {
    const { status, stdout, stderr } = command(['test', 'tests', ...args], { cwd, env });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
  assert.deepEqual(fingerprint(cwd), before);
});
