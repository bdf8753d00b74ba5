// A copy of the compiler whose size thresholds can be lowered, so that small programs meet what only large ones would.
// A threshold is a numeric constant of the back end that is named like one, so a new one needs no entry here.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../support/fixtures.js';

const BACK_END = /build[\\/]lib[\\/](?:optimise|javascript|lowering|languages[\\/]\w+[\\/]lower)[\\/].*\.js$/;
const THRESHOLD = /^const ((?:MOST|FEWEST|LARGEST|LONGEST|SHORT|SHALLOW|\w+_BUDGET)\w*(?<!_MB)) = ([\d.e *]+);$/gm;

const adjustable = {
  name: 'adjustable-thresholds',
  setup: (bundler) =>
    bundler.onLoad({ filter: BACK_END }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        THRESHOLD,
        'let $1 = $2; thresholds.push({ usual: $1, set: (value) => { $1 = value; } });',
      ),
    })),
};

const entryPoints = [join(ROOT, 'test/support/hot.js')];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'cjs', write: false, plugins: [adjustable] });
const copy = {};
export const thresholds = [];
new Function('module', 'thresholds', outputFiles[0].text)(copy, thresholds);

/** A value for each threshold, from 1 to half the usual, of which the small ones are likeliest. */
export function loweredThresholds(random) {
  return thresholds.map(({ usual }) => Math.ceil((usual / 2) ** (random.nextInt(0, 1000) / 1000)));
}

/** Gives a function like `transpileHot`. */
export function transpilerWith(values) {
  return (...args) => {
    for (const [n, { set }] of thresholds.entries()) set(values[n]);
    return copy.exports.transpileHot(...args);
  };
}
