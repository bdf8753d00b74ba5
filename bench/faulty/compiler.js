// A compiler that is Lectern with one mistake, and what generated tests make of it. The mistake is put in from outside,
// between the phases, so the product has no hooks for it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The built modules, with the types of their sources. */
const built = (/** @type {string} */ path) => import(`../../build/lib/${path}.js`);
/** @type {typeof import('../../lib/course/dump.js')} */
const { dump } = await built('course/dump');
/** @type {typeof import('../../lib/course/faults.js')} */
const { faultText, isHonours } = await built('course/faults');
/** @type {typeof import('../../lib/course/syntax.js')} */
const { listTokens, parseProgram, Verdict } = await built('course/syntax');
/** @type {typeof import('../../lib/languages/bkit/check/program.js')} */
const { check } = await built('languages/bkit/check/program');
/** @type {typeof import('../../lib/languages/registry.js')} */
const { LANGUAGES } = await built('languages/registry');
/** @type {typeof import('../../lib/pipeline/back-end.js')} */
const { compile } = await built('pipeline/back-end');
/** @type {typeof import('../../lib/pipeline/front-end.js')} */
const { analyze } = await built('pipeline/front-end');
/** @type {typeof import('../../lib/run/index.js')} */
const { runCompiled } = await built('run/index');
/** @type {typeof import('../../lib/source/silent.js')} */
const { SILENT } = await built('source/silent');
/** @type {typeof import('../../lib/source/source-file.js')} */
const { SourceFile } = await built('source/source-file');
/** @type {typeof import('../../lib/syntax/parse.js')} */
const { parseStrictly } = await built('syntax/parse');
/** @type {typeof import('../../lib/testing/find/index.js')} */
const { findTests } = await built('testing/find/index');
/** @type {typeof import('../../lib/testing/generated-files.js')} */
const { testFiles } = await built('testing/generated-files');
/** @type {typeof import('../../lib/generate/index.js')} */
const { generateTests } = await built('generate/index');
/** @type {typeof import('../../lib/testing/run.js')} */
const { runTests } = await built('testing/run');
/** @type {typeof import('../../lib/testing/shrink/failures.js')} */
const { shrinkFailures } = await built('testing/shrink/failures');
/** @type {typeof import('../../lib/testing/causes/index.js')} */
const { causesOf } = await built('testing/causes/index');

/**
 * A node of any language's tree. A mistake looks only at the fields that its kind has.
 * @typedef {{ kind: string, start: number, end: number, operator: string, text: string }
 *   & { [K in 'left' | 'right' | 'operand' | 'body' | 'step' | 'count' | 'high' | 'size' | 'array' | 'condition']: Tree }
 *   & { [K in 'arms' | 'arguments' | 'indices' | 'statements' | 'otherwise' | 'dimensions' | 'items'
 *     | 'parameters' | 'members']: Tree[] }} Tree
 */

/**
 * @typedef {object} Mistake
 * @property {import('../../lib/languages/registry.js').LanguageName} language
 * @property {import('../../lib/course/stages.js').Stage} stage
 * @property {string} name
 * @property {(source: string) => string} [reads] the text as its lexer and parser take it
 * @property {(node: Tree) => boolean} [refuses] what its parser has no rule for
 * @property {(node: Tree) => string | false} [crashes] the traceback that it ends with on a node
 * @property {(node: Tree) => object | false} [builds] the fields that it gives a node instead
 * @property {(error: string, around: string[]) => boolean} [overlooks] an error, within these kinds of node
 * @property {(report: string) => string} [reports] how it words the course's report
 */

/**
 * Children before their parents.
 * @param {unknown} part
 * @returns {Tree[]}
 */
function nodesOf(part) {
  if (typeof part !== 'object' || part === null) return [];
  const inner = Object.values(part).flatMap(nodesOf);
  return 'kind' in part ? [...inner, /** @type {Tree} */ (part)] : inner;
}

/**
 * Changes the tree, and gives what says whether an error at a place is overlooked.
 * @param {Mistake} mistake
 * @param {unknown} ast
 */
function misread({ builds, overlooks }, ast) {
  const nodes = nodesOf(ast);
  for (const node of nodes) Object.assign(node, builds?.(node));
  return (/** @type {string} */ error, /** @type {number} */ place) =>
    overlooks?.(
      error,
      nodes.filter(({ start, end }) => start <= place && place < end).map(({ kind }) => kind),
    );
}

/**
 * @param {Mistake} mistake
 * @param {import('../../lib/source/source-file.js').SourceFile} file
 */
function courseReport(mistake, file) {
  const { stage } = mistake;
  if (stage === 'lex') return listTokens(file);
  const ast = parseProgram(file, { quotesOnly: stage === 'parse' });
  if (mistake.refuses && nodesOf(ast).some(mistake.refuses)) return 'Error on line 1 col 0: <EOF>';
  const isOverlooked = misread(mistake, ast);
  if (stage === 'parse') return 'successful';
  if (stage === 'ast') return dump(ast);
  /** @param {import('../../lib/languages/bkit/policy.js').Fault} fault */
  const onFault = (fault) => {
    const text = faultText(fault, dump);
    const counts = stage === 'honours' || !isHonours(fault);
    if (counts && !isOverlooked(text, 'node' in fault ? fault.node.start : 0)) throw new Verdict(text);
  };
  check(ast, { report: SILENT, needsMain: true }, { waitsForTypes: false, onFault });
  return '';
}

/**
 * @param {Mistake} mistake
 * @param {import('../../lib/testing/test-case.js').Question} question
 * @returns {Promise<import('../../lib/testing/test-case.js').Answer>}
 */
export async function answer(mistake, { source, input, stage, language: name }) {
  const file = new SourceFile(mistake.reads?.(source) ?? source, 'test');
  const tree = mistake.crashes && stage !== 'lex' ? parseStrictly(LANGUAGES[name], file) : undefined;
  const [errors] = tree?.isSound ? nodesOf(tree.outcome).flatMap((node) => mistake.crashes?.(node) || []) : [];
  if (errors) return { output: '', exitCode: 1, errors };
  if (name === 'bkit' && stage !== 'run') {
    const worded = (/** @type {string} */ text) => ({ output: `${mistake.reports?.(text) ?? text}\n`, exitCode: 0 });
    try {
      return worded(courseReport(mistake, file));
    } catch (error) {
      if (error instanceof Verdict) return worded(error.text);
      throw error;
    }
  }
  const verdict = (/** @type {boolean} */ accepts) => ({ output: '', exitCode: accepts ? 0 : 1 });
  const real = LANGUAGES[name];
  const { outcome, isSound } = parseStrictly(real, file);
  if (!isSound || (mistake.refuses && nodesOf(outcome).some(mistake.refuses))) return verdict(false);
  if (stage === 'parse') return verdict(true);
  /** @type {ReturnType<typeof misread> | undefined} */
  let isOverlooked;
  /** @type {typeof real} */
  const language = {
    ...real,
    check(ast, context) {
      isOverlooked = misread(mistake, ast);
      real.check(ast, context);
    },
  };
  if (stage === 'check') {
    const { all } = analyze(file, language, { needsMain: true }).problems;
    return verdict(all.every(({ severity, code, span }) => severity !== 'error' || isOverlooked?.(code, span.start)));
  }
  const { output } = compile(file, language, { format: 'function', plain: true, maxSteps: 100_000 });
  if (!output) return verdict(false);
  const { stdout, exitCode } = await runCompiled(output, input, {});
  return { output: stdout, exitCode };
}

/** @type {Map<string, Promise<import('../../lib/generate/plan.js').GeneratedTest[]>>} */
const generated = new Map();

export const SETTINGS = { jobs: 1, seconds: 60, maxOutput: 2 ** 20, exact: false };

/**
 * A hundred generated tests, as `transpile test` finds them.
 * @param {Pick<Mistake, 'language' | 'stage'>} mistake
 * @param {number} seed
 */
export async function hundredTests({ language, stage }, seed) {
  const request = { language, stage, count: 100, seed };
  const key = JSON.stringify(request);
  const tests = generated.get(key) ?? generateTests(request);
  generated.set(key, tests);
  const folder = mkdtempSync(join(tmpdir(), 'lectern-'));
  try {
    for (const { name, text } of testFiles(request, await tests)) writeFileSync(join(folder, name), text);
    return findTests([folder], {});
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * What a hundred generated tests make of the compiler: how many it fails, and their causes, of which `shrinks` are
 * shrunk. `runs` counts the compiler's runs, and `seconds` is the time that Lectern takes besides.
 * @param {Mistake} mistake
 * @param {{ seed: number, shrinks: number }} trial
 */
export async function tryOut(mistake, { seed, shrinks }) {
  const tests = await hundredTests(mistake, seed);
  let [runs, start] = [0, performance.now()];
  /** @type {import('../../lib/testing/test-case.js').Compiler} */
  const compiler = {
    name: '',
    async answer(question) {
      const before = performance.now();
      const given = await answer(mistake, question);
      runs++;
      start += performance.now() - before;
      return given;
    },
  };
  const sheets = await runTests(tests, [compiler], SETTINGS);
  const results = sheets.flatMap(({ results }) => results);
  const guessed = causesOf(results);
  if (shrinks > 0) await shrinkFailures(sheets, SETTINGS, { failures: shrinks, seconds: 60 });
  const causes = causesOf(results);
  const failed = results.filter(({ status }) => status === 'failed');
  const shrunk = causes.find((cause) => cause.shrunk)?.shrunk?.source;
  return {
    failures: failed.length,
    failed,
    shrunk,
    guessed,
    causes,
    runs,
    seconds: (performance.now() - start) / 1000,
  };
}
