// Explores the first million steps of a program as the debug adapter does, and prints the slowest jump in seconds.
import { readFileSync } from 'node:fs';

/** @param {string} path */
const built = (path) => import(new URL(`../build/lib/${path}.js`, import.meta.url).href);

/** @type {typeof import('../lib/editor/debugger/picture.js')} */
const { pictureOf } = await built('editor/debugger/picture');
/** @type {typeof import('../lib/editor/debugger/prepare.js')} */
const { prepare } = await built('editor/debugger/prepare');
/** @type {typeof import('../lib/editor/debugger/session.js')} */
const { Session } = await built('editor/debugger/session');
/** @type {typeof import('../lib/pipeline/options.js')} */
const { open } = await built('pipeline/options');

/** @type {typeof import('../lib/cli/engine.js')} */
const { tuneForDebugging } = await built('cli/engine');

const STEPS = 1_000_000;
/** @type {import('../lib/editor/debugger/session.js').Motion[]} */
const MOTIONS = [
  STEPS,
  'previous',
  'previous',
  'back-over',
  'reverse',
  STEPS / 2,
  STEPS,
  STEPS / 4,
  STEPS - 1,
  'previous',
];

tuneForDebugging();
const [path = '', language] = process.argv.slice(2);
const name = /** @type {import('../lib/languages/registry.js').LanguageName} */ (language);
const { debuggee } = prepare(...open(readFileSync(path, 'utf8'), { language: name }));
if (!debuggee) throw new Error(`${path} does not compile`);
const session = new Session(debuggee, readFileSync(0, 'utf8'), () => {});
const times = MOTIONS.map((motion) => {
  const start = performance.now();
  session.move(motion);
  pictureOf(session);
  if (session.run.ending) throw new Error(`${path} ends after ${session.run.step} steps`);
  return (performance.now() - start) / 1000;
});
console.log(Math.max(...times));
