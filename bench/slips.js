// Sound programs with one token dropped, doubled or replaced, and what Lectern makes of each.
import { readdirSync, readFileSync } from 'node:fs';

/** The built modules, with the types of their sources. */
const built = (/** @type {string} */ path) => import(`../build/lib/${path}.js`);
/** @type {typeof import('../lib/index.js')} */
const { check, parse } = await built('index');
/** @type {typeof import('../lib/languages/registry.js')} */
const { LANGUAGES } = await built('languages/registry');
/** @type {typeof import('../lib/pipeline/front-end.js')} */
const { tokenize } = await built('pipeline/front-end');
/** @type {typeof import('../lib/source/source-file.js')} */
const { SourceFile } = await built('source/source-file');

/** @typedef {import('../lib/languages/registry.js').LanguageName} Language */
/** @typedef {{ sound: string, source: string, line: number, losesNothing: boolean }} Slip */

/** Punctuation, and the keywords that open or close a block. */
const MARK = /^(?:[()[\]{},;:.]|Then|Do|Body|End(?:If|For|While|Do|Body)|then|do|of)$/;

/** @param {import('../lib/index.js').Diagnostic[]} diagnostics */
const errorsIn = (diagnostics) => diagnostics.filter(({ severity }) => severity === 'error');

/**
 * @param {string} source
 * @param {Language} language
 */
function tokensOf(source, language) {
  return tokenize(new SourceFile(source, ''), LANGUAGES[language]).tokens.filter(({ kind }) => kind !== 'comment');
}

/**
 * Slips that break the syntax, in the fixtures that compile. Every token is as likely to be hit, and a replacement is
 * another token of the same program.
 * @param {Language} language
 * @param {number} count
 * @param {number} seed
 * @param {string[]} sounds the programs
 * @returns {Slip[]}
 */
export function slipsOf(language, count, seed, sounds = fixturesOf(language)) {
  let state = seed;
  /** @type {<T>(items: T[]) => T} */
  const pick = (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return /** @type {never} */ (items[Math.floor((state / 2 ** 32) * items.length)]);
  };
  const places = sounds
    .filter((sound) => errorsIn(check(sound, { language })).length === 0)
    .flatMap((sound) => tokensOf(sound, language).map((token, _, all) => ({ sound, token, all })));
  const slips = [];
  while (slips.length < count) {
    const { sound, token, all } = pick(places);
    const text = pick(['', `${token.text} ${token.text}`, pick(all).text]);
    const before = sound.slice(0, token.start);
    const after = sound.slice(token.end);
    // Spaces keep the neighbours apart, and the line's indentation stays.
    const source = /(?:^|\n)[ \t]*$/.test(before)
      ? before + `${text} ${after}`.replace(/^ +/, '')
      : `${before} ${text} ${after}`;
    const line = before.split('\n').length;
    if (errorsIn(parse(source, { language }).diagnostics).length > 0) {
      const losesNothing = text === `${token.text} ${token.text}` || (text === '' && MARK.test(token.text));
      slips.push({ sound, source, line, losesNothing });
    }
  }
  return slips;
}

/** @param {Language} language */
function fixturesOf(language) {
  return ['examples', 'run'].flatMap((name) => {
    const folder = new URL(`../fixtures/${language}/${name}/`, import.meta.url);
    return readdirSync(folder)
      .sort()
      .map((file) => new SourceFile(readFileSync(new URL(file, folder), 'utf8'), file).text);
  });
}

/**
 * The kernels of the speed benchmark, on which no weight of the repair was tuned.
 * @param {Language} language
 */
export function kernelsOf(language) {
  const folder = new URL('kernels/', import.meta.url);
  return readdirSync(folder)
    .sort()
    .filter((file) => LANGUAGES[language].extensions.some((extension) => file.endsWith(extension)))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'));
}

/**
 * @param {string} source
 * @param {import('../lib/source/diagnostic.js').Fix} fix
 */
export function applied(source, { edits }) {
  const file = new SourceFile(source, '');
  return edits.reduceRight(
    (text, edit) => text.slice(0, file.offset(edit.start)) + edit.text + text.slice(file.offset(edit.end)),
    file.text,
  );
}

/**
 * A tree without its places and its parentheses.
 * @param {unknown} tree
 */
function shape(tree) {
  return JSON.stringify(tree, (key, value) => {
    let node = value;
    while (node?.kind === 'Group') node = node.inner;
    return /^(?:start|end|operatorStart)$/.test(key) ? undefined : node;
  });
}

/**
 * @param {Language} language
 * @param {Slip} slip
 */
export function judge(language, { sound, source, line }) {
  const errors = errorsIn(check(source, { language }));
  const [first] = errors;
  const fixed = first?.fixes?.[0] && applied(source, first.fixes[0]);
  const parsed = fixed === undefined ? undefined : parse(fixed, { language });
  const fixParses = parsed !== undefined && errorsIn(parsed.diagnostics).length === 0;
  return {
    errors,
    isAlone: errors.length === 1,
    isNear: first !== undefined && Math.abs(first.start.line - line) <= 1,
    fixed,
    fixParses,
    fixRestores: fixParses && shape(parsed.ast) === shape(parse(sound, { language }).ast),
  };
}
