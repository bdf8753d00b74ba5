// Runs the tests under the folders or files named, or all but those that need a browser, VS Code or .ci/tools. It finds
// the files itself, since Node 20 expands no pattern and neither does the shell of Windows.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join, normalize } from 'node:path';

const RUN_APART = /^test[\\/](?:browser|hosts|vscode)[\\/]/;

/** @param {string} path */
function testsUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => join(path, file));
}

const named = process.argv.slice(2);
const files = named.length > 0 ? named.flatMap(testsUnder) : testsUnder('test').filter((file) => !RUN_APART.test(file));
// Those that run apart start whole browsers and compilers of their own.
const concurrency = files.some((file) => RUN_APART.test(normalize(file))) ? 1 : 4;
const { status } = spawnSync(process.execPath, ['--test', `--test-concurrency=${concurrency}`, ...files.sort()], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
