// The long hunt: `npm run fuzz -- --help`.
import { parseArgs } from 'node:util';
import { DIALECTS } from '#lib/testing/generate/dialects/index.js';
import { huntMutations } from './mutations.js';
import { huntPrograms } from './programs.js';

const USAGE = `usage: npm run fuzz -- [--programs N] [--mutations N] [--seed N] [--language NAME]... [--faults N]
  --programs   generated programs, shared among the languages (20000)
  --mutations  mutated fixtures, shared among the languages (200000)
  --seed       the first seed (from the clock)
  --language   ${DIALECTS.map(({ language }) => language).join(', ')} (all)
  --faults     how many faults end one hunt in one language (3)`;

/** Each batch has its own seed, so a fault can be found again without the batches before it. */
const BATCH = 500;

function readFlags() {
  const text = (value) => ({ type: 'string', default: String(value) });
  const { values } = parseArgs({
    options: {
      programs: text(20_000),
      mutations: text(200_000),
      seed: text(Date.now() % 1e9),
      faults: text(3),
      language: { type: 'string', multiple: true, default: DIALECTS.map(({ language }) => language) },
      help: { type: 'boolean' },
    },
  });
  const whole = (name) => {
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number, not ${values[name]}`);
    return [name, Number(values[name])];
  };
  const dialects = values.language.map((name) => {
    const found = DIALECTS.find(({ language }) => language === name);
    if (!found) throw new Error(`there is no language ${name}`);
    return found;
  });
  return { help: values.help, dialects, ...Object.fromEntries(['programs', 'mutations', 'seed', 'faults'].map(whole)) };
}

/** Runs one hunt in one language, prints its faults and its summary, and gives the number of faults. */
async function runHunt(title, hunt, dialect, total, flags) {
  const started = Date.now();
  const endings = new Map();
  let [done, faults] = [0, 0];
  for (let seed = flags.seed; done < total && faults < flags.faults; seed++) {
    const batch = await hunt(dialect, { seed, count: Math.min(BATCH, total - done) });
    done += batch.examined;
    for (const [ending, count] of Object.entries(batch.endings))
      endings.set(ending, (endings.get(ending) ?? 0) + count);
    if (batch.fault) console.log(`\nFAULT ${++faults} in ${dialect.language} ${title}: ${batch.fault}\n`);
  }
  const spread = [...endings].sort(([, a], [, b]) => b - a).map(([ending, count]) => `${count} ${ending}`);
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`${dialect.language}: ${done} ${title}, ${faults} faults, ${seconds} s (${spread.join(', ')})`);
  return faults;
}

async function main() {
  let flags;
  try {
    flags = readFlags();
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    return 2;
  }
  console.log(flags.help ? USAGE : `seed ${flags.seed}`);
  if (flags.help) return 0;
  let faults = 0;
  for (const [title, hunt] of Object.entries({ programs: huntPrograms, mutations: huntMutations })) {
    const share = Math.ceil(flags[title] / flags.dialects.length);
    for (const dialect of share > 0 ? flags.dialects : []) faults += await runHunt(title, hunt, dialect, share, flags);
  }
  console.log(`${faults} faults in all`);
  return faults > 0 ? 1 : 0;
}

process.exitCode = await main();
