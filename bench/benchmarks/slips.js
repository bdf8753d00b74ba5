// How well a slip of one token is reported. It counts and does not time, so it gives the same figures everywhere.
import { printHeading, printRow } from '../measure.js';
import { judge, slipsOf } from '../slips.js';

const LANGUAGES = /** @type {const} */ (['bkit', 'bluejay', '3kp', 'gojolink', 'kazm']);
const COUNT = 1000;
const SEED = 1;

/** @param {import('../run.js').Settings} settings */
export function bench({ part }) {
  printHeading([
    'Language',
    'Slips',
    'Exactly one error',
    'Within a line',
    'First fix parses',
    'First fix undoes the slip',
  ]);
  for (const language of LANGUAGES.filter((name) => name.includes(part))) {
    const verdicts = slipsOf(language, COUNT, SEED).map((slip) => judge(language, slip));
    const shares = /** @type {const} */ (['isAlone', 'isNear', 'fixParses', 'fixRestores']).map(
      (key) => `${((100 * verdicts.filter((verdict) => verdict[key]).length) / verdicts.length).toFixed(1)}%`,
    );
    printRow([language, verdicts.length, ...shares]);
  }
}
