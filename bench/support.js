// The tests' helpers, for the benchmarks that measure what a test checks.

/** @param {string} name of a file in test/support/ */
export function testSupport(name) {
  return import(new URL(`../test/support/${name}.js`, import.meta.url).href);
}

/**
 * Gives `action` what the helpers take for a test, and then clears up after them.
 * @param {(t: { after(step: () => void): void }) => Promise<void>} action
 */
export async function asTest(action) {
  /** @type {(() => void)[]} */
  const steps = [];
  try {
    await action({ after: (step) => steps.push(step) });
  } finally {
    for (const step of steps) step();
  }
}
