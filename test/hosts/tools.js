// The tools that `npm ci --prefix .ci/tools` installs.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/fixtures.js';

export const TOOLS = join(ROOT, '.ci/tools/node_modules');

export const toolPath = createRequire(join(TOOLS, '../package.json')).resolve;

export const importTool = (name) => import(pathToFileURL(toolPath(name)));
