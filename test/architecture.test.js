// The rules that keep the layers apart.
import assert from 'node:assert/strict';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { LANGUAGE_NAMES, LANGUAGES } from '#lib/languages/registry.js';
import { sources } from './support/sources.js';

/** Lowest first. A layer may import those in earlier rows. */
const LAYERS = [
  ['runtime-js'],
  ['source'],
  ['syntax', 'ir', 'dialect'],
  ['semantics', 'lowering', 'analysis', 'views'],
  ['optimise'],
  ['languages', 'javascript'],
  ['pipeline'],
  ['run', 'files'],
  ['course', 'editor'],
  ['index'],
  ['generate'],
  ['testing'],
  ['grading'],
  ['integrations'],
  ['cli'],
];
const HOSTED = ['files', 'testing', 'grading', 'integrations', 'cli'];

function layerOf(path) {
  const [top, folder, file] = path.split('/');
  if (top !== 'lib') return top;
  return file ? folder : folder.replace(/\.[jt]s$/, '');
}

const rank = (path) => LAYERS.findIndex((row) => row.includes(layerOf(path)));
const languageOf = (path) => /^lib\/languages\/([^/]+)\//.exec(path)?.[1];

const files = sources('lib', 'runtime-js');
const imports = files.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:^import |^(?:import|export|\}).* from |\bimport\()'([^']+)'/gm)].map(([, name]) => ({
    from: path,
    to: name.startsWith('.') ? posix.join(posix.dirname(path), name) : name,
    isOwn: name.startsWith('.'),
  })),
);
const own = imports.filter(({ isOwn, to }) => isOwn && !to.endsWith('.json'));

const importsOf = new Map(files.map(({ path }) => [path, []]));
for (const { from, to } of imports) importsOf.get(from).push(importsOf.has(to) ? to : to.replace(/\.js$/, '.ts'));

/** The files and packages that a file imports, directly or not. */
function reachedFrom(path) {
  const reached = new Set(importsOf.get(path));
  for (const file of reached) for (const next of importsOf.get(file) ?? []) reached.add(next);
  return reached;
}

function assertNone(found) {
  assert.deepEqual(found, []);
}

test('every file is in a layer', () => {
  assert.ok(own.length > files.length);
  assertNone(files.map(({ path }) => path).filter((path) => rank(path) < 0));
});

test('imports run one way', () => {
  assertNone(own.filter(({ from, to }) => layerOf(from) !== layerOf(to) && rank(to) >= rank(from)));
});

test('from the pipeline up, no file imports itself by way of others, not even for a type', () => {
  const upper = files.map(({ path }) => path).filter((path) => rank(path) >= rank('lib/pipeline/back-end.ts'));
  assertNone(upper.filter((path) => reachedFrom(path).has(path)));
});

test("only the registry, and BKIT's course reports, import from a language's folder", () => {
  const mayImport = (from, language) =>
    languageOf(from) === language ||
    from === 'lib/languages/all.ts' ||
    (layerOf(from) === 'course' && language === 'bkit');
  assertNone(own.filter(({ from, to }) => languageOf(to) && !mayImport(from, languageOf(to))));
});

test('a language may use the analyses, but not the optimiser', () => {
  assertNone(own.filter(({ from, to }) => layerOf(from) === 'languages' && layerOf(to) === 'optimise'));
});

test('the back end knows nothing of syntax', () => {
  const allowed = ['javascript', 'optimise', 'analysis', 'ir', 'source', 'runtime-js'];
  assertNone(own.filter(({ from, to }) => layerOf(from) === 'javascript' && !allowed.includes(layerOf(to))));
});

test('the shared layers and the back end name no language', () => {
  const name = new RegExp(LANGUAGE_NAMES.join('|'), 'i');
  const neutral = files.filter(
    ({ path }) => rank(path) < rank('lib/pipeline/back-end.ts') && layerOf(path) !== 'languages',
  );
  assertNone(neutral.filter(({ text }) => name.test(text)).map(({ path }) => path));
});

test('no code outside the languages and the course singles a language out, though a sentence may name one', () => {
  const words = Object.entries(LANGUAGES).flatMap(([name, { extensions }]) => [name, ...extensions]);
  const name = `(?:threeKp|${words.map((word) => word.replace('.', '')).join('|')})`;
  const [inCode, alone] = [new RegExp(name, 'i'), new RegExp(`^\\S*${name}\\S*$`, 'i')];
  const tools = [
    'bin',
    'scripts',
    'playground/src',
    'playground/scripts',
    'editors/vscode/src',
    'editors/vscode/scripts',
  ];
  const found = [];
  for (const { path, text } of [...files, ...sources(...tools)]) {
    if (['languages', 'course'].includes(layerOf(path)) || !inCode.test(text)) continue;
    const visit = (node) => {
      const pattern = ts.isIdentifier(node) || ts.isRegularExpressionLiteral(node) ? inCode : alone;
      if (!ts.isSourceFile(node) && pattern.test(node.text ?? '')) found.push(`${path}: ${node.text}`);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  }
  assertNone(found);
});

test('each language has its data for tests, which nothing imports before it is needed', async () => {
  for (const name of LANGUAGE_NAMES) {
    const { SUBJECT } = await import(`#lib/languages/${name}/generate/index.js`);
    const { RULES } = await import(`#lib/languages/${name}/rules.js`);
    assert.ok(Object.keys(SUBJECT.samples).length > 0 && RULES.length > 0, name);
    assert.equal('reports' in SUBJECT, LANGUAGES[name].hasReports === true, name);
  }
  const isData = (path) => /^lib\/languages\/[^/]+\/(?:generate\/|rules\.)/.test(path);
  assertNone(own.filter(({ from, to }) => isData(to) && !isData(from)));
  assertNone([...reachedFrom('lib/index.ts')].filter((path) => ['dialect', 'generate'].includes(layerOf(path))));
});

test('the core imports nothing from Node', () => {
  const core = files.filter(
    ({ path }) => !HOSTED.includes(layerOf(path)) && !/^lib\/course\/kit(?:-setup)?\.ts$/.test(path),
  );
  assertNone(core.map(({ path }) => path).filter((path) => [...reachedFrom(path)].some(isBuiltin)));
});
