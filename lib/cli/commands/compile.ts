import { statSync } from 'node:fs';
import { endOfLinks, wayBetween } from '../../files/links.js';
import { readProgram } from '../../files/read.js';
import { type OutputFile, writeFiles } from '../../files/write.js';
import { inlineMapComment, linkedMapComment, pathAsUrl } from '../../javascript/map-comment.js';
import { FORMATS } from '../../pipeline/options.js';
import { buildOutputs } from '../../pipeline/outputs.js';
import { CommandFailure, withFile } from '../../source/failure.js';
import { tuneForCompiling } from '../engine.js';
import { choice, languageFlag, parseFlags, singleFile, stepsFlag, USAGE_HINT } from '../flags.js';
import { SKIP_FLAG } from '../pass-flags.js';
import { print, showDiagnostics } from '../terminal.js';

export const FLAGS = {
  '--lang': languageFlag,
  '--output': String,
  '-o': '--output',
  '--format': (value: string) => choice('--format', value, FORMATS),
  '--source-map': Boolean,
  '--declarations': Boolean,
  '--minify': Boolean,
  '--plain': Boolean,
  ...SKIP_FLAG,
  '--max-steps': stepsFlag,
  '--watch': Boolean,
};

export const OPTIONS = {
  '-o, --output OUT': 'write to OUT, not to standard output',
  '--format FORMAT': 'script (the default), esm or cjs',
  '--source-map': 'write OUT.map, or without -o put the map in the code',
  '--declarations': 'write TypeScript declarations beside OUT (esm and cjs)',
  '--minify': 'make the code small',
};

/** transpile FILE */
export async function main(argv: string[]): Promise<number> {
  const flags = parseFlags(argv, FLAGS);
  const path = singleFile(flags._);
  if (flags['--output'] === '') throw new CommandFailure('`-o` needs a value', USAGE_HINT);
  const output = flags['--output'] === '-' ? undefined : flags['--output'];
  // Nothing can be put beside standard output, a pipe or a device.
  const file = output === undefined || isStream(output) ? undefined : output;
  const options = {
    format: flags['--format'] ?? 'script',
    sourceMap: flags['--source-map'],
    declarations: flags['--declarations'],
    minify: flags['--minify'],
    plain: flags['--plain'],
    skipPasses: flags['--skip-pass'],
    maxSteps: flags['--max-steps'],
  };
  if (options.declarations && options.format === 'script') {
    throw new CommandFailure('--declarations describes a module, not a script', 'add --format esm or --format cjs');
  }
  if (options.declarations && file === undefined) {
    throw new CommandFailure('--declarations writes a file beside the output', 'name the output file with -o');
  }

  const [source, language] = readProgram(path, flags['--lang']);
  tuneForCompiling(source.text.length);
  const url = path === '-' ? 'stdin' : pathAsUrl(wayBetween(file ?? '.', path));
  const { code, map, declarations, diagnostics } = await buildOutputs(source, language, options, url);
  showDiagnostics(diagnostics, source);
  if (code === undefined) return 1;

  let text = code;
  const beside: OutputFile[] = [];
  if (map !== undefined) text += file === undefined ? inlineMapComment(map) : linkedMapComment(wayToMap(file));
  if (file !== undefined && map !== undefined) beside.push({ path: `${file}.map`, content: map });
  if (file !== undefined && declarations !== undefined)
    beside.push({ path: declarationsPath(file), content: declarations });
  if (output === undefined) print(text);
  else writeFiles([{ path: output, content: text }, ...beside], path);
  return 0;
}

/** Node looks for the map from where the code really is. */
function wayToMap(output: string): string {
  return withFile('write', output, () => wayBetween(endOfLinks(output), `${output}.map`));
}

function isStream(path: string): boolean {
  const found = withFile('write', path, () => statSync(path, { throwIfNoEntry: false }));
  return found !== undefined && !found.isFile() && !found.isDirectory();
}

/** Where TypeScript looks: `x.d.ts` for `x.js`, `x.d.mts` for `x.mjs`, `x.d.cts` for `x.cjs`. */
function declarationsPath(output: string): string {
  return output.replace(/(?:\.([cm]?)js)?$/, '.d.$1ts');
}
