// Installing from git builds the package with nothing but what the repository holds.
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertCompiles, copyOfProject, install, tool } from './support/package.js';

test('installed from a git URL, it compiles a program that runs', (t) => {
  const project = copyOfProject(t);
  tool(project, 'git', 'init', '--quiet');
  tool(project, 'git', 'add', '.');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  tool(project, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=test');
  assertCompiles(install(t, `git+${pathToFileURL(project)}`, {}));
});
