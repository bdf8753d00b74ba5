import { run } from 'lectern-js';

/** What `run` gives, without the `usage` that differs from one run to the next. */
export async function runUnmeasured(source, options) {
  const { usage: _, ...result } = await run(source, options);
  return result;
}
