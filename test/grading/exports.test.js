// Exports as they come, and the gradebooks that go back.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compilerUpTo, fingerprint, graded, LINUX, numberTests, shell } from '../support/grading.js';
import { command, scratch } from '../support/process.js';

const csv = (...rows) => `\uFEFF${rows.join('\r\n')}\r\n`;
const filled = (cwd) => readFileSync(join(cwd, 'out/gradebook.csv'), 'utf8');

test("Canvas's files are gathered by student, and its gradebook is filled", LINUX, (t) => {
  const book = (ada, bo) =>
    csv(
      'Student,ID,SIS User ID,Section,Lexer (71),Parser (72),Current Score',
      '    Points Possible,,,,5.00,30.00,(read only)',
      `"Example, Ada",11,007,A,4.00,${ada},80`,
      `"Example, Bo",12,008,A,,${bo},`,
      '"Example, Absent",14,009,A,1.00,2.00,20',
    );
  const cwd = scratch(t, {
    ...numberTests(3),
    'class/exampleada_11_901_run-2.sh': '#!/bin/sh\r\n. ./2_lib.sh\r\n',
    'class/exampleada_11_902_2_lib.sh': compilerUpTo(),
    'class/examplebo_LATE_12_903_RUN.SH': compilerUpTo(1),
    'class/examplecy_13_904_run.sh': compilerUpTo(),
    'book.csv': book('', ''),
  });
  const args = ['--with', './run.sh {file}', '-o', 'out', '--gradebook', 'book.csv'];
  assert.match(
    command(['test', 'tests', '--submissions', 'class', ...args], { cwd }).stderr,
    /--gradebook-column with `Lexer` or `Parser`/,
  );
  const { scores, by, stderr } = graded(cwd, ...args, '--gradebook-column', 'parser');
  assert.deepEqual(scores, { exampleada: 3, examplebo: 1, examplecy: 3 });
  assert.deepEqual(by.examplebo.notes, ['Canvas marks it as late.', 'RUN.SH was taken as run.sh.']);
  assert.equal(filled(cwd), book('30.00', '10.00'));
  assert.match(stderr, /matched no row.*examplecy \(13\)\n.*no submission: Example, Absent/);
});

test("Moodle's namesakes are kept apart, and its worksheet is filled in any language", LINUX, (t) => {
  const book = (first, second) =>
    csv(
      'ID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)',
      `Teilnehmer/in7;Ada Example;abgegeben;${first};10,00;-`,
      `Teilnehmer/in8;Ada Example;abgegeben;${second};10,00;-`,
    );
  const cwd = scratch(t, {
    ...numberTests(3),
    'course/Ada Example_7_assignsubmission_file_run.sh': compilerUpTo(1),
    'course/Ada Example_8_assignsubmission_file_run.sh': compilerUpTo(),
    'course/Ada Example_8_assignsubmission_onlinetext_onlinetext.html': '',
    'book.csv': book('', '1,00'),
  });
  shell(cwd, 'mkdir class; tar czf class/download.tar.gz course');
  graded(cwd, '-o', 'out', '--gradebook', 'book.csv');
  assert.equal(filled(cwd), book('3,33', '10,00'));
  assert.deepEqual(readdirSync(join(cwd, 'out/students')), ['ada-example-7.html', 'ada-example-8.html']);
});

test("Gradescope's groups get a row for each member", LINUX, (t) => {
  const cwd = scratch(t, {
    ...numberTests(1),
    'assignment_1_export/submission_5/run.sh': compilerUpTo(),
    'assignment_1_export/submission_metadata.yml': `---
submission_5:
  :submitters:
  - :name: Ada Example
    :sid: '007'
  - :name: Bo Example
    :sid: 0080
  :created_at: 2020-01-01 10:00:00.000000000 Z
submission_6:
  :submitters:
  - :name: Cy Example
    :sid:
`,
  });
  shell(cwd, 'zip -qr export.zip assignment_1_export');
  const { submissions } = graded(cwd, '--submissions', 'export.zip');
  assert.deepEqual(
    submissions.map(({ name, id, score }) => `${name}/${id}/${score}`),
    ['Ada Example/007/1', 'Bo Example/0080/1', 'Cy Example//0'],
  );
});

test('a large, damaged or escaping archive costs only its own student', LINUX, (t) => {
  const cwd = scratch(t, {
    ...numberTests(1),
    'class/right/run.sh': compilerUpTo(),
    'class/damaged/work.zip': 'PK\x03\x04 cut short',
    'class/large/big': Buffer.alloc(3 << 20),
    'class/packed/big': Buffer.alloc(3 << 20),
    'class/escaping/run.sh': compilerUpTo(),
    'outside/kept': '',
    'temporary/kept': '',
    'make.py': `import io, os, tarfile, zipfile
outside = os.path.abspath('outside')
with zipfile.ZipFile('class/escaping/a.zip', 'w') as z:
    for name in ['../../../../outside/a', '..\\\\..\\\\..\\\\..\\\\outside\\\\b', outside + '/c']: z.writestr(name, 'x')
with tarfile.open('class/escaping/b.tar', 'w') as t:
    link = tarfile.TarInfo('link'); link.type = tarfile.SYMTYPE; link.linkname = outside; t.addfile(link)
    for name in ['link/d', '../../../../outside/e']: t.addfile(tarfile.TarInfo(name), io.BytesIO())
`,
  });
  shell(cwd, 'python3 make.py; (cd class/packed; zip -qm a.zip big); zip -qr class.zip class; tar czf class.tgz class');
  const before = fingerprint(cwd);
  for (const path of ['class', 'class.zip', 'class.tgz']) {
    const args = [
      'test',
      'tests',
      '--submissions',
      path,
      '--with',
      'sh run.sh {file}',
      '--max-unpacked',
      '2',
      '--reporter',
      'json',
    ];
    const { submissions } = JSON.parse(
      command(args, { cwd, env: { ...process.env, TMPDIR: join(cwd, 'temporary') } }).stdout,
    );
    assert.deepEqual(
      submissions.map(({ name, score, verdict }) => `${name} ${verdict?.kind ?? score}`),
      ['damaged unreadable', 'escaping 1', 'large too-large', 'packed too-large', 'right 1'],
    );
    assert.match(submissions[1].notes.join(), /points outside/);
  }
  assert.deepEqual(fingerprint(cwd), before);
});
