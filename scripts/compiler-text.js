// The compiler as a text, which the library sends to where a limited program runs. Being text, it needs no file of its
// own, and comes through a host's bundler unchanged.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/**
 * The text is the body of a function that gives `fulfil` of lib/run/compiler.ts.
 * @param {import('esbuild').BuildOptions} bundled
 */
export async function writeCompilerText(bundled) {
  const { outputFiles } = await build({
    ...bundled,
    entryPoints: ['lib/run/compiler.ts'],
    format: 'iife',
    globalName: 'compiler',
    minifyWhitespace: true,
    minifyIdentifiers: true,
    write: false,
  });
  const text = `"use strict";${outputFiles[0]?.text}return compiler.fulfil;`;
  writeFileSync('lib/run/compiler-text.generated.ts', `export const compilerText: string = ${JSON.stringify(text)};\n`);
}
