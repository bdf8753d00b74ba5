// The flags of the long hunt.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { DIALECTS } from '../support/generator-dialects.js';

const LANGUAGES = DIALECTS.map(({ language }) => language);
const COUNTS = { programs: 200_000, variants: 20_000, mutations: 200_000 };

export const USAGE = `usage: npm run fuzz -- [--programs N] [--variants N] [--mutations N] [--seed N] [--language NAME]... [--faults N] [--jobs N]
  --programs   generated programs (${COUNTS.programs})
  --variants   kernels and examples with slips (${COUNTS.variants})
  --mutations  mutated fixtures (${COUNTS.mutations})
  --seed       the first seed (from the clock)
  --language   ${LANGUAGES.join(', ')} (all)
  --faults     how many faults end one search in one language (3)
  --jobs       how many processes share the work (one a core)
Each count is shared among the languages. If any is given, only the searches that have one are run.`;

export function readFlags() {
  const numbers = { seed: Date.now() % 1e9, faults: 3, jobs: availableParallelism() };
  const { values } = parseArgs({
    options: {
      ...Object.fromEntries(Object.keys({ ...COUNTS, ...numbers }).map((name) => [name, { type: 'string' }])),
      language: { type: 'string', multiple: true, default: LANGUAGES },
      help: { type: 'boolean' },
    },
  });
  const whole = (name) => {
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number, not ${values[name]}`);
    return [name, Number(values[name])];
  };
  const given = (defaults) =>
    Object.keys(defaults)
      .filter((name) => name in values)
      .map(whole);
  const unknown = values.language.find((name) => !LANGUAGES.includes(name));
  if (unknown !== undefined) throw new Error(`there is no language ${unknown}`);
  const counts = given(COUNTS);
  return {
    help: values.help,
    languages: values.language,
    counts: counts.length > 0 ? counts : Object.entries(COUNTS),
    ...numbers,
    ...Object.fromEntries(given(numbers)),
  };
}
