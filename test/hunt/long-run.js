// The long hunt: `npm run fuzz -- --help`.
import { fork } from 'node:child_process';
import { constants } from 'node:os';
import { readFlags, USAGE } from './long-flags.js';
import { originalsOf } from './variants/originals.js';

/** Each batch has its own seed, so a fault can be found again without the batches before it. */
const BATCH = 500;
const PROGRESS_MS = 15_000;

const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);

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

  async runBatch(job) {
    const { title, language } = this;
    const [seed, count] = [this.seed++, Math.min(BATCH, this.total - this.claimed)];
    this.claimed += count;
    let heading;
    const sight = (kind) => {
      heading = `FAULT ${++this.faults} in ${language} ${title}`;
      console.log(`${heading} is being shrunk: ${kind} (seed ${seed})`);
    };
    const { examined = 0, endings = {}, fault, death } = await job.ask({ title, language, seed, count }, sight);
    if (death)
      console.log(`\n${heading ?? `FAULT ${++this.faults} in ${language} ${title}`}: ${death} (seed ${seed})\n`);
    if (fault) console.log(`\n${heading}: ${fault}\n`);
    this.claimed -= count - examined;
    this.done += examined;
    for (const [ending, more] of Object.entries(endings))
      this.endings.set(ending, (this.endings.get(ending) ?? 0) + more);
  }

  get summary() {
    const spread = [...this.endings].sort(([, a], [, b]) => b - a).map(([ending, count]) => `${count} ${ending}`);
    return `${this.language}: ${this.done} ${this.title}, ${this.faults} faults (${spread.join(', ')})`;
  }
}

/** A process that examines batches. It lasts for the whole run, unless a case brings it down. */
class Job {
  child;

  /** The batch's result, or the `death` of the process. */
  ask(batch, onSighting) {
    if (this.child) this.child.send(batch);
    else this.child = fork(new URL('batches.js', import.meta.url));
    return new Promise((resolve) => {
      this.child.removeAllListeners('message').on('message', (message) => {
        if (message === 'ready') this.child.send(batch);
        else if (message.sighting) onSighting(message.sighting);
        else resolve(message);
      });
      this.child.removeAllListeners('exit').on('exit', (code, signal) => {
        // A terminal's Ctrl-C may reach the job first.
        if (signal === 'SIGINT' || signal === 'SIGTERM') return void process.emit(signal);
        this.child = undefined;
        resolve({ death: `the job ended with ${signal ?? `exit code ${code}`}` });
      });
    });
  }

  /** Takes the hunt that is furthest behind, so that a run which is stopped has tried some of everything. */
  async work(hunts) {
    for (;;) {
      const [next] = hunts.filter(({ hasMore }) => hasMore).sort((a, b) => a.claimed / a.total - b.claimed / b.total);
      if (!next) break;
      await next.runBatch(this);
    }
    this.child?.removeAllListeners('exit').disconnect();
  }
}

/** Variants are shared so that every original gets as many. */
function huntsFor(flags) {
  return flags.counts.flatMap(([title, count]) => {
    const weightOf = (language) => (title === 'variants' ? originalsOf(language).length : 1);
    const whole = sum(flags.languages, weightOf);
    const hunt = (language) => new Hunt(title, language, Math.ceil((count * weightOf(language)) / whole), flags);
    return count > 0 ? flags.languages.map(hunt) : [];
  });
}

const faultsOf = (hunts) => sum(hunts, ({ faults }) => faults);

function progress(hunts) {
  const counts = [...new Set(hunts.map(({ title }) => title))].map((title) => {
    const own = hunts.filter((hunt) => hunt.title === title);
    return `${sum(own, ({ done }) => done)} of ${sum(own, ({ total }) => total)} ${title}`;
  });
  return `${Math.round(process.uptime())} s: ${[...counts, `${faultsOf(hunts)} faults`].join(', ')}`;
}

async function run(flags) {
  const hunts = huntsFor(flags);
  const jobs = Array.from({ length: Math.max(1, flags.jobs) }, () => new Job());
  const summarise = () => console.log([...hunts.map(({ summary }) => summary), progress(hunts)].join('\n'));
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      for (const { child } of jobs) child?.kill('SIGKILL');
      console.log(`stopped by ${signal}`);
      summarise();
      process.exit(128 + constants.signals[signal]);
    });
  }
  console.log(`seed ${flags.seed}`);
  setInterval(() => console.log(progress(hunts)), PROGRESS_MS).unref();
  await Promise.all(jobs.map((job) => job.work(hunts)));
  summarise();
  return faultsOf(hunts) > 0 ? 1 : 0;
}

async function main() {
  let flags;
  try {
    flags = readFlags();
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    return 2;
  }
  if (!flags.help) return run(flags);
  console.log(USAGE);
  return 0;
}

process.exitCode = await main();
