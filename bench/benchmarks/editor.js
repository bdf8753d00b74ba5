// A warm language server on a file of 2,000 lines, against a Node that does nothing. Times are as the editor sees them.
import { Client } from '../../test/support/lsp-client.js';
import { printHeading, printRow, run } from '../measure.js';
import { programsOf } from '../programs.js';

const LINES = 2000;
const WARM_UP = 15;

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0;

/** @param {import('../run.js').Settings} settings */
export async function bench({ rounds, part }) {
  printHeading(['Language', '`node -e 0` (ms)', 'sound edit', 'faulty edit', 'completion']);
  for (const [language, source] of programsOf(LINES).filter(([name]) => name.includes(part))) {
    const client = new Client();
    await client.start();
    const measures = await measuresOf(client, `file:///large.${language}`, source);
    /** @type {number[][]} */
    const rows = [];
    for (let round = -WARM_UP; round < rounds * 4; round++) {
      const times = await measures();
      if (round >= 0) rows.push([1000 * run({ command: [process.execPath, '-e', '0'] }), ...times]);
    }
    await client.stop();
    const [idle = 0, ...times] = (rows[0] ?? []).map((_, column) => median(rows.map((row) => row[column] ?? 0)));
    printRow([language, idle.toFixed(0), ...times.map((time) => `${(time / idle).toFixed(2)}×`)]);
  }
}

/**
 * Opens the file, and gives the function that times one round. The faulty edit cuts a `return` in the middle of the
 * file off after its `+`, and the sound one restores it.
 * @param {Client} client
 * @param {string} uri
 * @param {string} source
 */
async function measuresOf(client, uri, source) {
  const lines = source.split('\n');
  const line = lines.findIndex((text, n) => n > LINES / 2 && /return sum \+/i.test(text));
  const whole = lines[line] ?? '';
  const position = { line, character: whole.indexOf('+') + 2 };
  const range = { start: position, end: { line, character: whole.length } };

  /** @param {boolean} isSound */
  const edit = async (isSound) => {
    const diagnostics = await client.change(uri, { range, text: isSound ? whole.slice(position.character) : '' });
    if (diagnostics.some(({ severity }) => severity === 1) === isSound) throw new Error('the diagnostics are wrong');
  };
  const complete = async () => {
    const items = /** @type {{ label: string }[]} */ (await client.ask('completion', uri, { position }));
    if (!items.some(({ label }) => label === 'sum')) throw new Error('the completions are wrong');
  };
  /** @param {() => Promise<unknown>} action */
  const timed = async (action) => {
    const start = performance.now();
    await action();
    return performance.now() - start;
  };

  await client.open(uri, source);
  return async () => {
    const faulty = await timed(() => edit(false));
    const completion = await timed(complete);
    return [await timed(() => edit(true)), faulty, completion];
  };
}
