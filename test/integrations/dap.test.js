// `transpile dap`, driven by the protocol's own test client.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { fixtures, ROOT } from '../support/fixtures.js';
import { BIN, command, scratch } from '../support/process.js';

const SUMS = `int total = 0;

int add(int[] items, int n) {
  total += items[n];
  return total;
}

void main() {
  int items[50000];
  items[20001] = read_int();
  int a = add(items, 20001);
  println("a=", a, " é");
  println(add(items, a * 10000));
}
`;

/** A client that has been initialised, with helpers that wait for what a request leads to. */
async function connect(t, files, initialize = {}) {
  const folder = scratch(t, files);
  const client = new DebugClient(process.execPath, BIN, 'lectern');
  // The client cannot start an adapter with arguments.
  const adapter = spawn(process.execPath, [BIN, 'dap'], { stdio: ['pipe', 'pipe', 'inherit'] });
  t.after(() => adapter.kill());
  client.connect(adapter.stdout, adapter.stdin);
  const output = { stdout: '', stderr: '', console: '' };
  client.on('output', ({ body }) => {
    output[body.category] += body.output;
  });
  const initialized = once(client, 'initialized');
  const { body: capabilities } = await client.initializeRequest({ adapterID: 'lectern', ...initialize });
  await initialized;

  const send = async (name, args) => (await client.send(name, { threadId: 1, ...args })).body;
  const until = async (event, name, args) => (await Promise.all([once(client, event), send(name, args)]))[0][0].body;
  const path = (name) => join(folder, name);
  return {
    ...{ adapter, client, capabilities, output, send, until, path },
    launch: (name, args) => send('launch', { program: path(name), ...args }),
    breakAt: async (name, lines) =>
      (await send('setBreakpoints', { source: { path: path(name) }, breakpoints: lines.map((line) => ({ line })) }))
        .breakpoints,
    /** The reason of the stop that the request leads to, and the frames there. */
    async go(name) {
      const { reason } = await until('stopped', name);
      const { stackFrames } = await send('stackTrace');
      return [reason, ...stackFrames.map((frame) => `${frame.name}:${frame.line}`)].join(' ');
    },
  };
}

const listed = ({ variables }) => variables.map(({ name, value }) => `${name}=${value}`);

test('stops at a breakpoint, shows scopes and pages of an array, and steps both ways', async (t) => {
  const dap = await connect(t, { 'sums.kazm': SUMS }, { supportsVariableType: true });
  assert.equal(dap.capabilities.supportsStepBack, true);
  const placed = await dap.breakAt('sums.kazm', [2, 99]);
  assert.deepEqual(
    placed.map(({ verified, line }) => [verified, line]),
    [
      [true, 4],
      [false, undefined],
    ],
  );
  await dap.launch('sums.kazm', { stdin: '7\n' });
  assert.equal(await dap.go('configurationDone'), 'breakpoint add:4 main:11');

  const { stackFrames } = await dap.send('stackTrace');
  assert.equal(stackFrames[0].source.path, dap.path('sums.kazm'));
  const { scopes } = await dap.send('scopes', { frameId: stackFrames[0].id });
  assert.deepEqual(
    scopes.map(({ name }) => name),
    ['Locals', 'Globals'],
  );
  const [items, n] = (await dap.send('variables', scopes[0])).variables;
  assert.deepEqual([items.type, items.indexedVariables, n.type, n.value], ['int[]', 50000, 'int', '20001']);
  const { variablesReference } = items;
  const page = await dap.send('variables', { variablesReference, filter: 'indexed', start: 20000, count: 2 });
  assert.deepEqual(listed(page), ['[20000]=0', '[20001]=7']);
  assert.deepEqual(listed(await dap.send('variables', { variablesReference, filter: 'named' })), []);
  assert.equal(listed(await dap.send('variables', { variablesReference })).at(-1), '…=40,000 more');
  const hover = async (expression, frameId) =>
    (await dap.send('evaluate', { expression, frameId, context: 'hover' })).result;
  assert.equal(await hover('items[n]', stackFrames[0].id), '7');
  await assert.rejects(hover('n', stackFrames[1].id), /`n` is no variable in scope/);

  assert.equal(await dap.go('next'), 'step add:5 main:11');
  assert.equal(await hover('total'), '7');
  assert.equal(await dap.go('stepBack'), 'step add:4 main:11');
  assert.equal(await hover('total'), '0');
  assert.equal(await dap.go('stepOut'), 'step main:12');
  assert.equal(await dap.go('next'), 'step main:13');
  assert.equal(await dap.go('reverseContinue'), 'breakpoint add:4 main:11');
  assert.equal(await dap.go('reverseContinue'), 'entry main:9');
  await dap.breakAt('sums.kazm', [12]);
  assert.equal(await dap.go('continue'), 'breakpoint main:12');
  assert.equal(await dap.go('stepBack'), 'step main:11');
  assert.equal(await dap.go('stepIn'), 'step add:4 main:11');
  assert.equal(dap.output.stdout, 'a=7 é\n');
});

test('stops at a run-time error, can go back from it, and then ends with its exit code', async (t) => {
  const dap = await connect(t, { 'sums.kazm': SUMS });
  await dap.launch('sums.kazm', { stdin: '7' });
  assert.equal(await dap.go('configurationDone'), 'exception add:4 main:13');
  const { exceptionId, description } = await dap.send('exceptionInfo');
  assert.deepEqual([exceptionId, description], ['index-out-of-range', 'index 70000 is out of range 0..49999']);
  assert.match(dap.output.stderr, /sums\.kazm:4:\d+: error\[index-out-of-range\]/);
  assert.equal(await dap.go('stepBack'), 'step add:4 main:13');
  assert.equal(await dap.go('continue'), 'exception add:4 main:13');
  assert.deepEqual(await dap.until('exited', 'continue'), { exitCode: 70 });
  await Promise.all([once(dap.adapter, 'exit'), dap.send('disconnect')]);
});

test('an example of each language stops on entry, and then prints what it should', async (t) => {
  const examples = new Map(
    fixtures()
      .filter(({ folder }) => folder === 'examples')
      .map((found) => [found.language, found]),
  );
  assert.equal(examples.size, 5);
  for (const { path, expected } of examples.values()) {
    const dap = await connect(t, {});
    await dap.send('configurationDone');
    const { reason } = await dap.until('stopped', 'launch', {
      program: join(ROOT, path),
      stdin: expected.input,
      stopOnEntry: true,
    });
    assert.equal(reason, 'entry');
    await dap.until('terminated', 'continue');
    assert.equal(dap.output.stdout.replace(/\n$/, ''), expected.output, path);
  }
});

test('a run without end says when it has become long, and can be paused', async (t) => {
  const dap = await connect(t, { 'spin.kazm': 'int n = 0;\nwhile (true) { n++; }\n' }, { linesStartAt1: false });
  await dap.launch('spin.kazm');
  await dap.until('output', 'configurationDone');
  assert.match(dap.output.console, /has passed 5,000,000 steps/);
  assert.equal(await dap.go('pause'), 'pause top level:1');
  assert.ok(Number((await dap.send('evaluate', { expression: 'n' })).result) >= 2_500_000);
  await dap.until('terminated', 'terminate');
});

test('without debugging, nothing stops the program', async (t) => {
  const dap = await connect(t, { 'sums.txt': SUMS });
  await dap.launch('sums.txt', { stdin: '7', noDebug: true, language: 'kazm' });
  await dap.breakAt('sums.txt', [4]);
  assert.deepEqual(await dap.until('exited', 'configurationDone'), { exitCode: 70 });
});

test('a bad request gets a clear answer, and the adapter goes on', async (t) => {
  const dap = await connect(t, { 'bad.kazm': 'void main() { x = 1; }', 'sums.kazm': SUMS });
  await assert.rejects(dap.send('stackTrace'), /no program has been launched/);
  await assert.rejects(dap.send('launch'), /`program` must be the path/);
  await assert.rejects(dap.launch('missing.kazm'), /cannot read .*missing\.kazm: no such file/);
  await assert.rejects(dap.launch('sums.kazm', { stdin: 7 }), /`stdin` must be the text/);
  await assert.rejects(dap.launch('sums.kazm', { language: 'c' }), /`language` must be/);
  await assert.rejects(dap.launch('bad.kazm'), /the program has errors; the first is on line 1/);
  assert.match(dap.output.stderr, /error\[undeclared-name\]/);
  await assert.rejects(dap.send('goto'), /`goto` is not supported/);
  await dap.launch('sums.kazm', { stopOnEntry: true });
  assert.equal(await dap.go('configurationDone'), 'entry main:9');
  assert.equal((await dap.breakAt('bad.kazm', [1]))[0].verified, false);
  await assert.rejects(dap.send('scopes', { frameId: 5 }), /there is no frame 5/);
  await assert.rejects(dap.send('variables', { variablesReference: 5 }), /from an earlier stop/);
  assert.match(command(['dap', 'x.kazm']).stderr, /`dap` takes no file/);
});

test('a program with a byte that is not UTF-8 in a string is not launched', async (t) => {
  const dap = await connect(t, { 'a.kazm': Buffer.from('// \xFD\nvoid main() { print("\xFD"); }', 'latin1') });
  await assert.rejects(dap.launch('a.kazm'), /on line 2: this byte is not UTF-8; save the file as UTF-8/);
});

test('after the source is edited, no breakpoint from the edit on is verified or hit', async (t) => {
  const dap = await connect(t, { 'sums.kazm': SUMS });
  await dap.launch('sums.kazm', { stdin: '1', stopOnEntry: true });
  await dap.go('configurationDone');
  const source = { path: dap.path('sums.kazm') };
  const unsaved = await dap.send('setBreakpoints', { source, lines: [4], sourceModified: true });
  assert.equal(unsaved.breakpoints[0].verified, false);
  writeFileSync(source.path, SUMS.replace('void main', '// two more\n// lines\nvoid main'));
  const [above, below] = await dap.breakAt('sums.kazm', [4, 11]);
  assert.deepEqual([above.verified, above.line, below.verified], [true, 4, false]);
  assert.match(below.message, /has changed since the program was started/);
  assert.equal(await dap.go('continue'), 'breakpoint add:4 main:11');
  writeFileSync(source.path, SUMS.replaceAll('\n', '\r\n'));
  assert.equal((await dap.breakAt('sums.kazm', [12]))[0].verified, true);
  assert.equal(await dap.go('continue'), 'breakpoint main:12');
});

test('without a frame only the globals are in scope, and a client that shows no types gets none', async (t) => {
  const dap = await connect(t, {
    'a.kazm': 'int n = 1;\nvoid main() {\n  int n = 2;\n  int m = 3;\n  print(n, m);\n}\n',
  });
  await dap.breakAt('a.kazm', [5]);
  await dap.launch('a.kazm');
  await dap.go('configurationDone');
  assert.deepEqual(await dap.send('evaluate', { expression: 'n' }), { result: '1', variablesReference: 0 });
  assert.equal((await dap.send('evaluate', { expression: 'n', frameId: 1 })).result, '2');
  await assert.rejects(dap.send('evaluate', { expression: 'm' }), /`m` is no variable in scope/);
  const { scopes } = await dap.send('scopes', { frameId: 1 });
  const { variables } = await dap.send('variables', scopes[0]);
  assert.deepEqual(variables[0], { name: 'n', value: '2', evaluateName: 'n', variablesReference: 0 });
});

test('a session can be terminated before a launch', async (t) => {
  const dap = await connect(t, { 'sums.kazm': SUMS });
  await dap.until('terminated', 'terminate');
  await assert.rejects(dap.launch('sums.kazm'), /the session has been terminated/);
});

test('a closing brace stops as its block ends, and a step out lists what the call returned', async (t) => {
  const dap = await connect(t, { 'sums.kazm': SUMS });
  const [global, brace] = await dap.breakAt('sums.kazm', [1, 6]);
  assert.deepEqual([global.verified, global.message, brace.line], [false, 'Nothing runs on this line', 6]);
  await dap.launch('sums.kazm', { stdin: '2' });
  const last = async (frameId) => {
    const { scopes } = await dap.send('scopes', { frameId });
    return (await dap.send('variables', scopes[0])).variables.at(-1);
  };
  assert.equal(await dap.go('configurationDone'), 'breakpoint add:6 main:11');
  assert.deepEqual(await last(2), { name: 'returns', value: '2', variablesReference: 0 });
  assert.equal(await dap.go('stepOut'), 'step main:12');
  assert.deepEqual(await last(1), { name: 'add returned', value: '2', variablesReference: 0 });
  assert.equal(await dap.go('stepBack'), 'step add:6 main:11');
});
