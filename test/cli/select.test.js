import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMMANDS, COMPILE } from '#lib/cli/commands.js';
import { help } from '#lib/cli/help.js';
import { selectCommand } from '#lib/cli/select.js';
import { command, scratch } from '../support/process.js';

const grade = { FLAGS: { '--jobs': Number, '-j': '--jobs', '--only': [String], '--quiet': Boolean } };
const commands = new Map([...COMMANDS, ['grade', { load: async () => grade }]]);

/** The command's name, and then the arguments that it is given. */
async function selected(line) {
  const [command, argv] = await selectCommand(line.split(' '), commands);
  for (const [name, { load }] of [['compile', COMPILE], ...commands]) {
    if ((await load()) === command) return `${name}: ${argv.join(' ')}`;
  }
}

async function assertSelections(t, files, expected) {
  const home = process.cwd();
  process.chdir(scratch(t, files));
  try {
    for (const [line, selection] of Object.entries(expected)) assert.equal(await selected(line), selection, line);
  } finally {
    process.chdir(home);
  }
}

test("a command's own flags tell its name from their values", (t) =>
  assertSelections(
    t,
    {},
    {
      '--jobs 2 grade a': 'grade: --jobs 2 a',
      '-j 2 --quiet grade a': 'grade: -j 2 --quiet a',
      '--only grade grade a': 'grade: --only grade a',
      '--lang bkit run a': 'run: --lang bkit a',
      '--plain run a': 'run: --plain a',
      '-o run a': 'compile: -o run a',
      'a.bkit run': 'compile: a.bkit run',
      'run check': 'run: check',
      '-- run': 'compile: -- run',
    },
  ));

test("a command's name means the command, even where a file has that name", (t) =>
  assertSelections(
    t,
    { grade: '', test: '' },
    {
      grade: 'grade: ',
      '--lang bkit test': 'test: --lang bkit',
      './test --lang bkit': 'compile: ./test --lang bkit',
    },
  ));

test('`help` gives the help, even where a file has that name', (t) => {
  assert.match(command(['help'], { cwd: scratch(t, { help: 'print_int(1);' }) }).stdout, /^Usage:$/m);
});

test('the help names every command and every flag', async () => {
  const text = await help();
  for (const name of COMMANDS.keys()) assert.ok(text.includes(`transpile ${name} `), name);
  for (const { load } of [COMPILE, ...COMMANDS.values()]) {
    for (const flag of Object.keys((await load()).FLAGS)) assert.ok(text.includes(flag), flag);
  }
});
