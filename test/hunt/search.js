// What the two hunts share: a search with fast-check that keeps to one fault while it shrinks, and a deadline.
import { setImmediate } from 'node:timers/promises';
import vm from 'node:vm';
import fc from 'fast-check';

const DEADLINE_MS = 10_000;
const SHRINKING_MS = 60_000;
const caller = new vm.Script('work()');
const sandbox = vm.createContext();

/**
 * Throws if `work` takes too long, and stops even an endless loop. That covers only what happens before the first
 * `await`, but the library compiles and runs a program in that time.
 */
export function withDeadline(work) {
  sandbox.work = work;
  return caller.runInContext(sandbox, { timeout: DEADLINE_MS });
}

/** The fault that `examine` finds, or that it threw, hung or made Node print a warning. */
async function guarded(examine) {
  const warnings = [];
  const listen = (warning) => warnings.push({ kind: 'warning from the engine', detail: warning.message });
  process.on('warning', listen);
  try {
    const fault = await withDeadline(examine);
    await setImmediate();
    return fault ?? warnings[0];
  } catch (error) {
    if (error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { kind: 'hang', detail: `over ${DEADLINE_MS} ms` };
    return { kind: `exception ${error?.name}`, detail: error?.stack ?? String(error) };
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
 */
export async function search({ generate, smaller, examine, describe }, { seed, count }) {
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
      const fault = await guarded(() => examine(value, tally));
      if (!fault || (found && fault.kind !== found.kind)) return true;
      if (!found) stopAt = Date.now() + SHRINKING_MS;
      found = { ...fault, value };
      return false;
    },
  );
  const { numRuns } = await fc.check(property, { seed, numRuns: count });
  return {
    examined: numRuns,
    endings,
    fault: found && `${found.kind} (seed ${seed})\n${describe(found.value)}\n${found.detail}`,
  };
}
