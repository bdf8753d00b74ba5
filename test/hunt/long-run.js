// The long hunt: `npm run fuzz -- --help`.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { DIALECTS } from '../support/generator-dialects.js';

const USAGE = `usage: npm run fuzz -- [--programs N] [--mutations N] [--seed N] [--language NAME]... [--faults N] [--jobs N]
  --programs   generated programs, shared among the languages (20000)
  --mutations  mutated fixtures, shared among the languages (200000)
  --seed       the first seed (from the clock)
  --language   ${DIALECTS.map(({ language }) => language).join(', ')} (all)
  --faults     how many faults end one hunt in one language (3)
  --jobs       how many processes share the work (one a core)`;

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
      jobs: text(availableParallelism()),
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
  return {
    help: values.help,
    dialects,
    ...Object.fromEntries(['programs', 'mutations', 'seed', 'faults', 'jobs'].map(whole)),
  };
}

/** One search in one language, which hands out its batches and sums them up. */
class Hunt {
  endings = new Map();
  /** Cases handed out, and not given back by a batch that a fault has ended early. */
  claimed = 0;
  done = 0;
  faults = 0;

  constructor(title, language, total, flags) {
    Object.assign(this, { title, language, total, seed: flags.seed, mostFaults: flags.faults });
  }

  get hasMore() {
    return this.claimed < this.total && this.faults < this.mostFaults;
  }

  async runBatch(child) {
    const { title, language } = this;
    const count = Math.min(BATCH, this.total - this.claimed);
    this.claimed += count;
    child.send({ title, language, seed: this.seed++, count });
    const [{ examined, endings, fault }] = await once(child, 'message');
    this.claimed -= count - examined;
    this.done += examined;
    for (const [ending, more] of Object.entries(endings))
      this.endings.set(ending, (this.endings.get(ending) ?? 0) + more);
    if (fault) console.log(`\nFAULT ${++this.faults} in ${language} ${title}: ${fault}\n`);
    if (!this.hasMore && this.claimed === this.done) this.summarise();
  }

  summarise() {
    const spread = [...this.endings].sort(([, a], [, b]) => b - a).map(([ending, count]) => `${count} ${ending}`);
    console.log(`${this.language}: ${this.done} ${this.title}, ${this.faults} faults (${spread.join(', ')})`);
  }
}

/** Takes batches to a process of its own until there are none. */
async function work(hunts) {
  const child = fork(new URL('batches.js', import.meta.url));
  const crashed = (code, signal) => child.emit('error', new Error(`a job ended with ${signal ?? `exit code ${code}`}`));
  child.on('exit', crashed);
  await once(child, 'message');
  for (const hunt of hunts) while (hunt.hasMore) await hunt.runBatch(child);
  child.off('exit', crashed).disconnect();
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
  for (const title of ['programs', 'mutations'].filter((name) => flags[name] > 0)) {
    const started = performance.now();
    const share = Math.ceil(flags[title] / flags.dialects.length);
    const hunts = flags.dialects.map(({ language }) => new Hunt(title, language, share, flags));
    await Promise.all(Array.from({ length: Math.max(1, flags.jobs) }, () => work(hunts)));
    const seconds = (performance.now() - started) / 1000;
    const done = hunts.reduce((sum, hunt) => sum + hunt.done, 0);
    console.log(`${done} ${title} in ${Math.round(seconds)} s, ${Math.round(done / seconds)} a second`);
    for (const hunt of hunts) faults += hunt.faults;
  }
  console.log(`${faults} faults in all`);
  return faults > 0 ? 1 : 0;
}

process.exitCode = await main();
