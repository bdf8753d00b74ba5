// The command's saved bytecode, which only the Node that made it may load.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Script } from 'node:vm';
import { bytecodePath } from '../../bin/bytecode.cjs';
import { ROOT } from '../support/fixtures.js';
import { BIN, node, scratch } from '../support/process.js';

test('this Node accepts the bytecode of the build', () => {
  const cachedData = readFileSync(bytecodePath('main'));
  assert.equal(
    new Script(readFileSync(join(ROOT, 'dist/cli/main.js'), 'utf8'), { cachedData }).cachedDataRejected,
    false,
  );
});

test('another version of Node is not given it, and still works', (t) => {
  const cwd = scratch(t, {
    'hello.bluejay': 'print_int(42);',
    'other.cjs': `Object.defineProperty(process, 'version', { value: 'v20.0.0' });
      const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(text, options) {
          super(text, options);
          if (options.cachedData) throw new Error('given bytecode');
        }
      };`,
  });
  const result = node(['--require', './other.cjs', BIN, 'run', 'hello.bluejay'], { cwd });
  assert.deepEqual(result, { status: 0, stdout: '42', stderr: '' });
});
