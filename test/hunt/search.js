// What the hunts share: a search with fast-check that keeps to one fault while it shrinks, and a deadline.
import { setImmediate } from 'node:timers/promises';
import vm from 'node:vm';
import fc from 'fast-check';

const DEADLINE_MS = 10_000;
/** Once a fault is found, many cases may hang. */
const LATER_DEADLINE_MS = 2000;
const SHRINKING_MS = 60_000;
const caller = new vm.Script('work()');
const sandbox = vm.createContext();

/**
 * Throws if `work` takes too long, and stops even an endless loop. That covers only what happens before the first
 * `await`, but the library compiles and runs a program in that time.
 */
export function withDeadline(work, timeout = DEADLINE_MS) {
  sandbox.work = work;
  return caller.runInContext(sandbox, { timeout, displayErrors: false });
}

export const isOverdue = (error) => error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';

/** The fault that `examine` finds, or that it threw, hung or made Node print a warning. */
async function guarded(examine, timeout) {
  const warnings = [];
  const listen = (warning) => warnings.push({ kind: 'warning from the engine', detail: warning.message });
  process.on('warning', listen);
  try {
    const fault = await withDeadline(examine, timeout);
    await setImmediate();
    return fault ?? warnings[0];
  } catch (error) {
    if (isOverdue(error)) return { kind: 'hang', detail: `over ${timeout} ms` };
    const kind = error?.message?.startsWith('audit failed') ? 'audit failed' : `exception ${error?.name}`;
    return { kind, detail: error?.stack ?? String(error) };
  } finally {
    process.off('warning', listen);
  }
}

/** An arbitrary from `generate(random)` and `smaller(value)`, which lists candidates. */
class Cases extends fc.Arbitrary {
  constructor(generate, smaller) {
    super();
    Object.assign(this, { make: generate, smaller });
  }

  generate(random) {
    return new fc.Value(this.make(random), 0);
  }

  canShrinkWithoutContext() {
    return false;
  }

  /** Goes on from the position of the last success, as the candidates before it have just been tried in vain. */
  shrink(value, position) {
    const candidates = [...this.smaller(value)].map((candidate, at) => new fc.Value(candidate, at));
    return new fc.Stream([...candidates.slice(position), ...candidates.slice(0, position)].values());
  }
}

/**
 * Examines up to `count` values, and stops at the first for which `examine(value, tally)` gives a fault, which is
 * `{ kind, detail }`. Gives how many it examined, how often each ending was tallied, and a report of the shrunk fault.
 * `onFault(kind)` is told before the shrinking starts. `blame(value, fails)` may add to the report.
 */
export async function search({ generate, smaller, examine, describe, blame }, { seed, count, onFault }) {
  let found;
  let stopAt = Infinity;
  const endings = {};
  const tally = (ending) => {
    if (!found) endings[ending] = (endings[ending] ?? 0) + 1;
  };
  const property = fc.asyncProperty(
    new Cases(generate, (value) => (Date.now() < stopAt ? smaller(value) : [])),
    async (value) => {
      if (Date.now() > stopAt) return true;
      const fault = await guarded(() => examine(value, tally), found ? LATER_DEADLINE_MS : DEADLINE_MS);
      if (!fault || (found && fault.kind !== found.kind)) return true;
      if (!found) {
        stopAt = Date.now() + SHRINKING_MS;
        onFault?.(fault.kind);
      }
      found = { ...fault, value };
      return false;
    },
  );
  const { numRuns, failed, errorInstance } = await fc.check(property, { seed, numRuns: count });
  if (failed && !found) throw errorInstance;
  if (!found) return { examined: numRuns, endings };
  const fails = async (value) => Boolean(await guarded(() => examine(value, tally), LATER_DEADLINE_MS));
  const report = [`${found.kind} (seed ${seed}, case ${numRuns})`, describe(found.value), found.detail];
  if (blame) report.push(await blame(found.value, fails));
  return { examined: numRuns, endings, fault: report.join('\n') };
}
