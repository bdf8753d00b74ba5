// A copy of the compiler whose size thresholds can be lowered, so that small programs meet what only large ones would.
// A threshold is a numeric constant of the back end that is named like one, so a new one needs no entry here.
// The copy compiles every case, lowered or not, so that the engine has only one compiler to warm up.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { ROOT } from '../support/fixtures.js';

const BACK_END = /build[\\/]lib[\\/](?:analysis|optimise|javascript|lowering|languages[\\/]\w+[\\/]lower)[\\/].*\.js$/;
const THRESHOLD = /^const ((?:MOST|FEWEST|LARGEST|LONGEST|SHORT|SHALLOW|\w+_BUDGET)\w*(?<!_MB)) = ([\d.e *]+);$/gm;

const adjustable = {
  name: 'adjustable-thresholds',
  setup: (bundler) =>
    bundler.onLoad({ filter: BACK_END }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        THRESHOLD,
        'let $1 = $2; thresholds.push({ name: "$1", usual: $1, set: (value) => { $1 = value; } });',
      ),
    })),
};

const entryPoints = [join(ROOT, 'test/support/hot.js')];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'cjs', write: false, plugins: [adjustable] });
const copy = {};
export const thresholds = [];
compileFunction(outputFiles[0].text, ['module', 'thresholds'], { filename: 'compiler' })(copy, thresholds);

/** Like `transpileHot`. `lowered` has a value for each threshold that is not to have its usual one. */
export function transpile(source, { lowered = [], ...options }) {
  for (const [n, { set, usual }] of thresholds.entries()) set(lowered[n] ?? usual);
  return copy.exports.transpileHot(source, options);
}
