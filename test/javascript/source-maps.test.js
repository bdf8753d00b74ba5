import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compiled, PROGRAMS, sourceOf } from '../support/modules.js';
import { command, node, scratch } from '../support/process.js';

/** Where the first occurrence of the text in the code came from. */
function origin({ code, map }, text) {
  const before = code.slice(0, code.indexOf(text)).split('\n');
  const { source, line, column } = originalPositionFor(new TraceMap(map), {
    line: before.length,
    column: before.at(-1).length,
  });
  return `${source}:${line}:${column + 1}`;
}

for (const format of ['script', 'esm', 'cjs']) {
  for (const minify of [false, true]) {
    test(`the map of ${format}${minify ? ', minified,' : ''} tells the program from the runtime`, async () => {
      const source =
        'Function: main\n  Body:\n    Var: n; ** é **\n    print("😀"); print("next");\n    n = int_of_string("twelve");\n  EndBody.\n';
      const result = await compiled('bkit', { format, minify, sourceMap: true }, source);
      assert.equal(origin(result, '"next"'), 'tools.bkit:4:18');
      assert.equal(origin(result, '"twelve"'), 'tools.bkit:5:9');
      assert.match(origin(result, 'new TextEncoder'), /^tools-bkit\.runtime\.js:/);
      const { sourcesContent, ignoreList } = JSON.parse(result.map);
      assert.deepEqual([sourcesContent[0], ignoreList], [source, [1]]);
    });
  }
}

for (const language of Object.keys(PROGRAMS)) {
  test(`every statement of a ${language} function is mapped, and the map changes no code`, async () => {
    const { code, map } = await compiled(language, { format: 'esm', sourceMap: true });
    assert.equal(code, (await compiled(language, { format: 'esm' })).code);
    const starts = new Set();
    eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn }) =>
      starts.add(`${generatedLine}:${generatedColumn}`),
    );
    const lines = code.slice(0, code.indexOf('\n  return {\n')).split('\n');
    const statements = lines.flatMap((text, n) =>
      /^ {4,}(?!constructor\(|\$copy\(|let \$)[^ }]/.test(text) ? [`${n + 1}:${text.search(/\S/)}`] : [],
    );
    assert.ok(statements.length > 3);
    assert.deepEqual(
      statements.filter((start) => !starts.has(start)),
      [],
    );
  });
}

test('under --enable-source-maps a stack trace shows the lines of the source', (t) => {
  const cwd = scratch(t, {
    'src #1/tools.bkit': sourceOf('bkit'),
    'out/app.mjs': `for (const file of ['./plain.mjs', './small.cjs', './inline.mjs']) {
      try { (await import(file)).pickLast([[1, 2, 3], [4, 5, 6]], 3); } catch ({ stack }) { console.log(stack); }
    }`,
  });
  const flags = ['src #1/tools.bkit', '--source-map', '--format'];
  command([...flags, 'esm', '-o', 'out/plain.mjs'], { cwd });
  command([...flags, 'cjs', '--minify', '-o', 'out/small.cjs'], { cwd });
  const inline = command([`../${flags[0]}`, ...flags.slice(1), 'esm'], { cwd: join(cwd, 'out') }).stdout;
  assert.match(inline, /\n\/\/# sourceMappingURL=data:application\/json;.*\n$/);
  writeFileSync(join(cwd, 'out/inline.mjs'), inline);
  assert.equal(JSON.parse(readFileSync(join(cwd, 'out/plain.mjs.map'))).sources[0], '../src %231/tools.bkit');

  const { stdout } = node(['--enable-source-maps', 'out/app.mjs'], { cwd });
  const frames = [...stdout.matchAll(/at (\S+) \(.*src #1.tools\.bkit:(\d+:\d+)\)/g)].map(
    ([, name, at]) => `${name} ${at}`,
  );
  assert.deepEqual(frames, Array(3).fill(['pick 16:24', 'pickLast 22:20']).flat());
});

test('the command puts the map and the declarations beside the output, and nothing after an error', (t) => {
  const cwd = scratch(t, { 'a.bkit': sourceOf('bkit'), 'bad.bkit': 'Var: ;' });
  const flags = ['--format', 'cjs', '--source-map', '--declarations', '-o'];
  assert.equal(command(['a.bkit', ...flags, 'a.cjs'], { cwd }).status, 0);
  assert.equal(command(['bad.bkit', ...flags, 'bad.cjs'], { cwd }).status, 1);
  assert.deepEqual(readdirSync(cwd).sort(), ['a.bkit', 'a.cjs', 'a.cjs.map', 'a.d.cts', 'bad.bkit']);
  assert.match(readFileSync(join(cwd, 'a.cjs'), 'utf8'), /\n\/\/# sourceMappingURL=a\.cjs\.map\n$/);
});

test('the command says what --declarations and --format need', () => {
  const cases = [
    [['--declarations', '-o', 'a.js'], /not a script\n hint: add --format esm or --format cjs/],
    [['--declarations', '--format', 'esm'], /hint: name the output file with -o/],
    [['--format', 'es'], /--format must be .*esm.*, not `es`/],
  ];
  for (const [flags, message] of cases) {
    const { status, stderr } = command(['a.bkit', ...flags]);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test('the library names the source by a URL that leads to its file', async () => {
  const urls = {
    'src/a b é.bkit': 'src/a b é.bkit',
    'lab #1/50%?.bkit': 'lab %231/50%25%3F.bkit',
    'try:2.bkit': 'try%3A2.bkit',
    ' edge.bkit ': '%20edge.bkit%20',
    'C:\\lab #1\\a.bkit': 'file:///C:/lab %231/a.bkit',
    'file:///lab%20%231/a.bkit': 'file:///lab%20%231/a.bkit',
  };
  for (const [filename, url] of Object.entries(urls)) {
    for (const minify of [false, true]) {
      const { sources } = JSON.parse((await compiled('bkit', { filename, sourceMap: true, minify })).map);
      assert.equal(sources[0], url);
      assert.match(new URL(sources[1], 'file:///').pathname, /\.runtime\.js$/);
    }
  }
});
