// @ts-check
// Packs editors/vscode/dist/lectern.vsix, with a copy of the built `transpile` command inside.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { importTypeScript } from '../../../playground/scripts/bundle.js';
import { writeLicences } from '../../../scripts/licences.js';

const HERE = 'editors/vscode';
const UNPACKED = `${HERE}/dist/unpacked`;

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @type {typeof import('./languages.js')} */
const { contributions } = await importTypeScript(`${HERE}/scripts/languages.ts`);
const { languages, grammars, files } = contributions();
const manifest = readJson(`${HERE}/manifest.json`);
const ids = languages.map(({ id }) => id);
const debugging = {
  breakpoints: ids.map((language) => ({ language })),
  debuggers: [{ ...manifest.contributes.debuggers[0], languages: ids }],
};
files['package.json'] = {
  ...manifest,
  version: readJson('package.json').version,
  files: ['extension.js', 'bin', 'dist', 'languages', 'grammars', 'THIRD-PARTY-LICENCES.txt'],
  contributes: { ...manifest.contributes, languages, grammars, ...debugging },
};

rmSync(`${HERE}/dist`, { recursive: true, force: true });
for (const [path, contents] of Object.entries(files)) {
  mkdirSync(dirname(`${UNPACKED}/${path}`), { recursive: true });
  writeFileSync(`${UNPACKED}/${path}`, JSON.stringify(contents, null, 2));
}
for (const path of ['bin', 'dist/cli', 'dist/THIRD-PARTY-LICENCES.txt']) {
  cpSync(path, `${UNPACKED}/${path}`, { recursive: true });
}
cpSync(`${HERE}/README.md`, `${UNPACKED}/README.md`);

const { metafile } = await build({
  entryPoints: [`${HERE}/src/extension.ts`],
  outfile: `${UNPACKED}/extension.js`,
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  target: 'node20.16',
  external: ['vscode'],
  define: { LECTERN_LANGUAGES: JSON.stringify(ids) },
  logLevel: 'warning',
});
writeLicences(`${UNPACKED}/THIRD-PARTY-LICENCES.txt`, Object.keys(metafile.inputs));

await createVSIX({
  cwd: UNPACKED,
  packagePath: `${HERE}/dist/lectern.vsix`,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
