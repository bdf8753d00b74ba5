// The `transpile` command, as a process.
import assert from 'node:assert/strict';
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { eachLanguage, programOf } from '../support/dialects.js';
import { ROOT } from '../support/fixtures.js';
import { BIN, command, node, scratch } from '../support/process.js';

const GOOD = programOf('bkit', ['printStrLn("hi");']);
const FILES = {
  'good.bkit': GOOD,
  'bad.bkit': programOf('bkit', ['y = 1;']),
  'endless.kazm': programOf('kazm', ['while (true) { x += 1; }']),
};
const HI = { status: 0, stdout: 'hi\n', stderr: '' };

/** A folder of programs, and the command run in it. */
function workspace(t, files = {}) {
  const cwd = scratch(t, { ...FILES, ...files });
  return {
    cwd,
    transpile: (line, options) => command(Array.isArray(line) ? line : line.split(' '), { cwd, ...options }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

eachLanguage((language, d, file) => {
  test(`${language} is compiled to standard output, and run`, (t) => {
    const { transpile, cwd } = workspace(t, { [file]: programOf(language, [d.print('6*7')]) });
    const expected = { status: 0, stdout: '42\n', stderr: '' };
    assert.deepEqual(node(['-'], { cwd, input: transpile(file).stdout }), expected);
    assert.deepEqual(transpile(`run ${file}`), expected);
  });
});

test('help names every command and option, as the manual does, and the version is the package’s', () => {
  const manual = ['command', 'students', 'teachers', 'generated-tests', 'editors']
    .map((page) => readFileSync(join(ROOT, `docs/${page}.md`), 'utf8'))
    .join('');
  const { status, stdout } = command(['--help']);
  assert.equal(status, 0);
  for (const word of [...stdout.match(/--[a-z-]+/g), 'run', 'check', 'tokens', 'ast', 'ir', 'course']) {
    assert.ok(stdout.includes(word) && manual.includes(word), word);
  }
  for (const args of [['help'], ['run', '-h']]) assert.equal(command(args).stdout, stdout);
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const flag of ['-v', '--version']) assert.equal(command([flag]).stdout, `${version}\n`);
});

test('flags may stand before the command, before the file or after it', (t) => {
  const { transpile } = workspace(t, { run: GOOD, '-odd': GOOD });
  for (const line of ['--lang bkit run run', 'run --lang=BKIT run', 'run run --max-steps 1e3', 'run -- -odd']) {
    assert.deepEqual(transpile(line), HI, line);
  }
  assert.equal(transpile('-o check good.bkit').status, 0);
});

test('a wrong command line or an unusable file gets one message and exit code 2', (t) => {
  const { transpile } = workspace(t, {
    'folder/a': '',
    'empty.txt': '',
    'prose.txt': 'Dear reader,\n',
    'image.bkit': Uint8Array.from({ length: 512 }, (_, n) => (n * n) % 251),
  });
  const cases = [
    [[], /no file is named/],
    ['check', /no file is named/],
    ['chek good.bkit', /no command `chek`\n hint: did you mean `check`/],
    ['good.bkit --minfy', /no option `--minfy`\n hint: did you mean `--minify`/],
    ['run good.bkit --json', /no option `--json`/],
    ['good.bkit -o', /`-o` needs a value/],
    [['good.bkit', '-o', ''], /`-o` needs a value/],
    ['good.bkit bad.bkit', /one file is expected/],
    ['good.bkit --lang kasm', /--lang must be .* not `kasm`\n hint: did you mean `kazm`/],
    ['good.bkit --format umd', /--format must be script, esm or cjs/],
    ['good.bkit --max-steps 1.5', /whole number/],
    ['good.bkit --declarations', /describes a module/],
    ['good.bkit --format esm --declarations', /name the output file with -o/],
    ['course lexx good.bkit', /did you mean `lex`/],
    ['gone.bkit', /cannot read gone.bkit: no such file/],
    ['folder', /cannot read folder: it is a folder/],
    ['image.bkit', /binary file/],
    ['empty.txt', /cannot tell the language of empty.txt: it is empty\n hint: name it with --lang/],
    ['prose.txt', /cannot tell the language of prose.txt\n hint: name it with --lang/],
    ['good.bkit -o folder', /cannot write folder: it is a folder/],
    ['good.bkit -o gone/out.js', /cannot write gone\/out.js: no such file/],
  ];
  for (const [line, message] of cases) {
    const { status, stdout, stderr } = transpile(line);
    assert.deepEqual([status, stdout], [2, ''], String(line));
    assert.match(stderr, /^transpile: .+\n( hint: .+\n)?$/);
    assert.match(stderr, message);
  }
});

test('errors in the program go to standard error, uncoloured, with exit code 1', (t) => {
  const { transpile } = workspace(t);
  for (const line of ['bad.bkit', 'run bad.bkit', 'check bad.bkit', 'ir bad.bkit']) {
    const { status, stdout, stderr } = transpile(line);
    assert.deepEqual([status, stdout], [1, ''], line);
    assert.match(stderr, /^bad.bkit:2:1: error\[undeclared-name\]: .+\n 2 \| y = 1;\n {3}\| \^\n/);
  }
});

test('check takes many files, goes on after an unreadable one, and gives JSON', (t) => {
  const { transpile } = workspace(t);
  assert.deepEqual(transpile('check good.bkit endless.kazm'), { status: 0, stdout: '', stderr: '' });
  assert.deepEqual(transpile('check --json good.bkit'), { status: 0, stdout: '[]\n', stderr: '' });
  const { status, stdout, stderr } = transpile('check gone.bkit bad.bkit --json');
  assert.equal(status, 2);
  assert.match(stderr, /^transpile: cannot read gone.bkit[^\n]*\n$/);
  assert.deepEqual(
    JSON.parse(stdout).map(({ filename, code, start }) => [filename, code, start]),
    [['bad.bkit', 'undeclared-name', { line: 2, column: 1 }]],
  );
});

test('- is standard input', (t) => {
  const { transpile } = workspace(t);
  assert.deepEqual(transpile('run -', { input: GOOD }), HI);
  assert.equal(transpile('course parse -', { input: GOOD }).stdout, 'successful\n');
  assert.match(transpile('check -', { input: FILES['bad.bkit'] }).stderr, /^<stdin>:2:1: /);
  assert.deepEqual(node(['-'], { input: transpile('- -o -', { input: GOOD }).stdout }), HI);
});

test('a run ends with the program’s exit code, or with 70 and no stack trace', (t) => {
  const { transpile, cwd } = workspace(t, { 'three.gojo': 'func main() { cout << 1; return 3; }' });
  assert.deepEqual(transpile('run three.gojo'), { status: 3, stdout: '1', stderr: '' });
  transpile('endless.kazm --max-steps 50 -o out.js');
  for (const { status, stderr } of [transpile('run endless.kazm --max-steps 50'), node(['out.js'], { cwd })]) {
    assert.equal(status, 70);
    assert.match(stderr, /^endless.kazm:2:1: error\[step-limit\]: .* 50\n/);
  }
});

test('-o writes the code, and the map and the declarations beside it', (t) => {
  const { transpile, read, cwd } = workspace(t);
  assert.equal(transpile('good.bkit --format esm --source-map --declarations --output m.mjs').status, 0);
  assert.match(read('m.mjs'), /sourceMappingURL=m.mjs.map\n$/);
  assert.equal(JSON.parse(read('m.mjs.map')).sources[0], 'good.bkit');
  assert.match(read('m.d.mts'), /export default/);
  transpile('good.bkit --minify -o small.js');
  assert.ok(read('small.js').length < transpile('good.bkit').stdout.length * 0.7);
  assert.deepEqual(node(['small.js'], { cwd }), HI);
});

test('-o replaces its file whole, and leaves it alone after an error', (t) => {
  const { transpile, read, cwd } = workspace(t, { 'out.js': 'old', 'out.js.map/in the way': '' });
  const before = readdirSync(cwd);
  assert.equal(transpile('bad.bkit -o out.js').status, 1);
  assert.equal(transpile('good.bkit --source-map -o out.js').status, 2);
  assert.equal(read('out.js'), 'old');
  assert.deepEqual(readdirSync(cwd), before);

  // A second name for the old file shows that it was replaced, and not written into.
  linkSync(join(cwd, 'out.js'), join(cwd, 'kept.js'));
  symlinkSync('out.js', join(cwd, 'link.js'));
  chmodSync(join(cwd, 'out.js'), 0o750);
  assert.equal(transpile('good.bkit -o link.js').status, 0);
  assert.deepEqual(node(['out.js'], { cwd }), HI);
  assert.equal(read('kept.js'), 'old');
  assert.equal(statSync(join(cwd, 'out.js')).mode & 0o777, 0o750);
  assert.ok(lstatSync(join(cwd, 'link.js')).isSymbolicLink());
});

test('-o follows a link to a file that does not exist yet', (t) => {
  const { transpile, cwd } = workspace(t, { 'links/keep': '' });
  symlinkSync('../new.js', join(cwd, 'links/out.js'));
  assert.equal(transpile('good.bkit -o links/out.js').status, 0);
  assert.deepEqual(node(['new.js'], { cwd }), HI);
});

test('-o refuses the source under any of its names', (t) => {
  const { transpile, read, cwd } = workspace(t);
  symlinkSync('good.bkit', join(cwd, 'soft.js'));
  linkSync(join(cwd, 'good.bkit'), join(cwd, 'hard.js'));
  for (const name of ['./good.bkit', 'soft.js', 'hard.js']) {
    const { status, stderr } = transpile(`good.bkit -o ${name}`);
    assert.equal(status, 2);
    assert.match(stderr, /it is the source file/);
  }
  assert.equal(read('good.bkit'), GOOD);
});

test('the path may have spaces, and the extension any letter case', (t) => {
  // Only the extension can tell the language of an empty program.
  const { transpile } = workspace(t, { 'my work/a b.BKIT': GOOD, 'EMPTY.BlueJay': '' });
  assert.deepEqual(transpile(['run', 'my work/a b.BKIT']), HI);
  assert.deepEqual(transpile('run EMPTY.BlueJay'), { status: 0, stdout: '', stderr: '' });
});

test('tokens lists faulty text too, ast needs sound syntax, and both give JSON', (t) => {
  const { transpile } = workspace(t, { 'odd.bkit': 'Var: @' });
  const listed = transpile('tokens odd.bkit --json');
  assert.equal(listed.status, 1);
  assert.deepEqual(JSON.parse(listed.stdout).at(-1), {
    kind: 'invalid',
    text: '@',
    start: { line: 1, column: 6 },
    end: { line: 1, column: 7 },
  });
  assert.match(transpile('tokens odd.bkit').stdout, /^1:1 +keyword +Var\n/);
  assert.deepEqual([transpile('ast odd.bkit').status, transpile('ast bad.bkit').status], [1, 0]);
  assert.deepEqual(JSON.parse(transpile('ast --json good.bkit').stdout).functions[0].end, { line: 3, column: 9 });
  assert.match(transpile('ir good.bkit').stdout, /function main\(\): void\n.* local x: i32 = 0\n/);
});

test('a limit on memory is refused by an engine that cannot keep it', (t) => {
  const cwd = scratch(t, { 'a.bluejay': 'print_int(1);', 'bun.cjs': "process.versions.bun = '1.0.0';" });
  const { status, stdout, stderr } = node(['-r', './bun.cjs', BIN, 'run', '--max-memory', '64', 'a.bluejay'], { cwd });
  assert.deepEqual([status, stdout, stderr], [2, '', 'transpile: --max-memory can be kept only in Node\n']);
});
