// How well a slip of one token is reported. It counts and does not time, so it gives the same figures everywhere.
import { printHeading, printRow } from '../measure.js';
import { judge, kernelsOf, slipsOf } from '../slips.js';

const LANGUAGES = /** @type {const} */ (['bkit', 'bluejay', '3kp', 'gojolink', 'kazm']);
const COUNT = 300;
const COUNT_IN_KERNELS = 400;
const SEED = 1;

/** @param {import('../run.js').Settings} settings */
export function bench({ part }) {
  printHeading([
    'Language',
    'Exactly one error',
    'Within a line',
    'Has a fix',
    'Of those, parses',
    'Of those, original tree',
    'Nothing lost: original tree',
  ]);
  for (const language of LANGUAGES.filter((name) => name.includes(part))) {
    const verdicts = slipsOf(language, COUNT, SEED).map((slip) => judge(language, slip));
    const fixed = verdicts.filter((verdict) => verdict.fixed !== undefined);
    const unseen = slipsOf(language, COUNT_IN_KERNELS, SEED, kernelsOf(language))
      .filter(({ losesNothing }) => losesNothing)
      .map((slip) => judge(language, slip));
    printRow([
      language,
      share(verdicts, 'isAlone'),
      share(verdicts, 'isNear'),
      share(verdicts, 'fixed'),
      share(fixed, 'fixParses'),
      share(fixed, 'fixRestores'),
      `${share(unseen, 'fixRestores')} of ${unseen.length}`,
    ]);
  }
}

/**
 * @param {ReturnType<typeof judge>[]} verdicts
 * @param {keyof ReturnType<typeof judge>} key
 */
function share(verdicts, key) {
  return `${((100 * verdicts.filter((verdict) => verdict[key]).length) / verdicts.length).toFixed(1)}%`;
}
