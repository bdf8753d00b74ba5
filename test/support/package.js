// Installs the package as its users do. It is built in a copy of the project, away from the dist/ that other tests use.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './fixtures.js';
import { programFiles } from './modules.js';
import { node, scratch } from './process.js';

const SOURCES = `.gitignore package.json package-lock.json tsconfig.json tsconfig.types.json bin fixtures lib runtime-js scripts`;

/** Without what `npm test` or a git hook sets, which would point the tools back at this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(git_|npm_(package|lifecycle|config_local_prefix))/i.test(name)),
);

export function tool(cwd, program, ...args) {
  const shell = process.platform === 'win32';
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    shell,
    encoding: 'utf8',
    timeout: 600_000,
  });
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

export function copyOfProject(t) {
  const folder = scratch(t);
  const filter = (path) => !path.endsWith('.generated.ts');
  for (const name of SOURCES.split(' ')) cpSync(join(ROOT, name), join(folder, name), { recursive: true, filter });
  return folder;
}

export function install(t, specifier, files) {
  const app = scratch(t, { 'package.json': '{ "private": true, "type": "module" }', ...programFiles(), ...files });
  tool(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  return app;
}

/** An app of these files, with the packed package installed. */
export function installPacked(t, files) {
  const project = copyOfProject(t);
  symlinkSync(join(ROOT, 'node_modules'), join(project, 'node_modules'), 'junction');
  const tarball = tool(project, 'npm', 'pack', '--silent').trim().split('\n').at(-1);
  return install(t, join(project, tarball), files);
}

export const transpile = (app, ...args) => tool(app, 'npm', 'exec', '--no', '--', 'transpile', ...args);

export function assertCompiles(app) {
  transpile(app, 'tools.bkit', '-o', 'script.js');
  assert.deepEqual(node(['script.js'], { cwd: app, input: '5\n' }), { status: 0, stdout: '121\n', stderr: '' });
}
