// Compilers with several mistakes at once, one of which many tests meet, and how well their failures are told apart.
import { answer, hundredTests, tryOut } from './compiler.js';
import { builds, confuses, crashes, overlooks, reads, refuses } from './effects.js';
import { MISTAKES } from './mistakes.js';

/** @typedef {import('./compiler.js').Mistake} Mistake */
/** @typedef {import('./effects.js').Effect} Effect */
/** @typedef {import('../../lib/testing/test-case.js').Question} Question */

const built = (/** @type {string} */ path) => import(`../../build/lib/${path}.js`);
/** @type {typeof import('../../lib/generate/random.js')} */
const { Choices, seeded } = await built('generate/random');

/** @type {Record<string, Effect>} */
const RUN = {
  '`*` adds': confuses('*', '+'),
  'a crash on `while`': crashes('While'),
  '`+` subtracts': confuses('+', '-'),
};
/** @type {Record<string, Effect>} */
const CHECK = { 'names are not looked up': overlooks('undeclared'), 'a crash on `if`': crashes('If') };

/**
 * The common mistakes, for each stage that has at least two rare ones.
 * @type {Record<string, Record<string, Effect>>}
 */
const COMMON = {
  'bkit lex': {
    'a name ends at a capital or `_`': reads(/(?<=\b[a-z]+)(?=[A-Z_])/g, ' '),
    'no operator has a point': reads(/(?<=[-+*\\<>=])\./g, ' .'),
  },
  'bkit parse': {
    'a variable has no dimensions': refuses('Variable', ({ dimensions }) => dimensions.length > 0),
    'a crash on a call': crashes('Call'),
  },
  'bkit ast': {
    'a missing `Else` is not printed': { reports: (text) => text.replaceAll('Else([],[])', '') },
    'initial values are lost': builds('Variable', () => ({ initialiser: undefined })),
  },
  'bkit check': { 'a crash on indexing': crashes('Index'), 'no name is undeclared': overlooks('Undeclared') },
  'bkit honours': { 'a crash on `While`': crashes('While'), 'no index is out of range': overlooks('Out Of Range') },
  'bkit run': RUN,
  'bluejay check': CHECK,
  'bluejay run': RUN,
  '3kp parse': { 'no functions': refuses('Function', () => true) },
  '3kp run': RUN,
  'gojolink run': RUN,
  'kazm check': CHECK,
  'kazm run': RUN,
};

/**
 * Each has a common mistake first, and then two to four others of its stage, which the seed picks.
 * @param {number} count
 * @param {number} seed
 * @returns {Mistake[][]}
 */
export function faultyCompilers(count, seed) {
  const choices = new Choices(seeded('several', seed));
  const stages = Object.entries(COMMON);
  return Array.from({ length: count }, (_, n) => {
    const [title, effects = {}] = stages[n % stages.length] ?? [];
    const rare = choices.shuffled(MISTAKES.filter(({ language, stage }) => `${language} ${stage}` === title));
    const [name, effect] = choices.pick(Object.entries(effects)) ?? [];
    const common = /** @type {Mistake} */ ({ language: rare[0]?.language, stage: rare[0]?.stage, name, ...effect });
    return [common, ...rare.slice(0, choices.between(2, 4))];
  });
}

/**
 * @param {Mistake[]} mistakes
 * @returns {Mistake}
 */
function combined(mistakes) {
  return {
    .../** @type {Mistake} */ (mistakes[0]),
    reads: (source) => mistakes.reduce((text, { reads }) => reads?.(text) ?? text, source),
    refuses: (node) => mistakes.some(({ refuses }) => refuses?.(node)),
    builds(node) {
      for (const { builds } of mistakes) Object.assign(node, builds?.({ ...node }));
      return false;
    },
    overlooks: (error, around) => mistakes.some(({ overlooks }) => overlooks?.(error, around)),
    reports: (report) => mistakes.reduce((text, { reports }) => reports?.(text) ?? text, report),
  };
}

/**
 * Whether this mistake alone changes the answer.
 * @param {Mistake} mistake
 * @param {Question} question
 */
async function shows(mistake, question) {
  const { language, stage, name } = mistake;
  const [wrong, right] = [await answer(mistake, question), await answer({ language, stage, name }, question)];
  return wrong.output !== right.output || wrong.exitCode !== right.exitCode;
}

/**
 * How many mistakes can each be given a different cause whose program shows it: the size of a maximum matching.
 * @param {Mistake[]} mistakes
 * @param {Question[]} programs
 */
async function matched(mistakes, programs) {
  /** @type {boolean[][]} */
  const table = [];
  for (const mistake of mistakes) table.push(await Promise.all(programs.map((program) => shows(mistake, program))));
  /** @type {Map<number, number>} */
  const owners = new Map();
  /** @type {(row: number, seen: Set<number>) => boolean} */
  const place = (row, seen) =>
    programs.some((_, n) => {
      if (!table[row]?.[n] || seen.has(n)) return false;
      const owner = owners.get(n);
      return (owner === undefined || place(owner, seen.add(n))) && Boolean(owners.set(n, row));
    });
  return mistakes.filter((_, row) => place(row, new Set()));
}

/**
 * A mistake is met if a failed test shows it alone. It has a cause of its own if the program that is shown for that does.
 * @param {Mistake[]} mistakes
 * @param {number} seed
 */
export async function tellApart(mistakes, seed) {
  const compiler = combined(mistakes);
  await hundredTests(compiler, seed);
  const { failed, guessed, causes, runs, seconds } = await tryOut(compiler, { seed, shrinks: Infinity });
  /** @type {Mistake[]} */
  const met = [];
  for (const mistake of mistakes) {
    for (const { test } of failed) if (!met.includes(mistake) && (await shows(mistake, test))) met.push(mistake);
  }
  const score = async (/** @type {typeof causes} */ found) => {
    const programs = found.map(({ example: { test }, shrunk }) => ({ ...test, ...shrunk }));
    const own = await matched(met, programs);
    return { causes: found.length, own: own.length, missed: met.filter((mistake) => !own.includes(mistake)) };
  };
  return {
    failures: failed.length,
    met: met.length,
    plain: await score(guessed),
    shrunk: await score(causes),
    runs,
    seconds,
  };
}
