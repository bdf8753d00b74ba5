// The hunt for crashes: whatever is done to a fixture, the compiler gives diagnostics or valid JavaScript.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { courseReport, run, transpile } from 'lectern-js';
import { STAGES } from '#lib/course/report.js';
import { render } from '#lib/source/render.js';
import { SourceFile } from '#lib/source/source-file.js';
import { search, withDeadline } from './search.js';

/** Roughly a token of any of the languages, with the white space before it. */
const TOKEN = /\s*(?:"[^"\n]*"|\w+(?:\.\d+)?|[-+*/<>=!:&|.]{1,2}|\S)|\s+/gu;
const CHARACTERS = [...'"\'`\\(){}[];:,.*/#=-+<>!&|~_09aZxe \t\n\r\0\x1b\u00a0\u2028“—é😀\ufeff', '\ud800'];
const ODD_TOKENS = [
  '0',
  '-1',
  '2147483648',
  '9223372036854775808',
  '1e999',
  '0x',
  '""',
  "''",
  '[]',
  '()',
  '{}',
  'main',
  '__proto__',
];

function fixturesOf(language) {
  const folder = fileURLToPath(new URL(`../../fixtures/${language}/`, import.meta.url));
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  return names.sort().map((name) => readFileSync(folder + name, 'utf8'));
}

const tokensOf = (source) => source.match(TOKEN) ?? [];
const classOf = (token) =>
  token
    .trim()
    .replace(/^[a-z_]\w*$/, 'name')
    .replace(/^\d.*|^".*/s, 'literal')
    .replace(/^[-+*/%<>=!&|].*/s, 'operator');

function mutate(source, donor, random) {
  const below = (limit) => random.nextInt(0, Math.max(limit - 1, 0));
  const pick = (items) => items[below(items.length)] ?? '';
  const [pieces, spares] = pick([
    () => [[...source], CHARACTERS],
    () => [tokensOf(source), ODD_TOKENS.map((token) => ` ${token}`)],
    () => [tokensOf(source), tokensOf(donor)],
    () => [tokensOf(source), tokensOf(source)],
    () => [source.split(/^/m), pick([source, donor]).split(/^/m)],
  ])();
  const at = below(pieces.length);
  const [piece = '', next = ''] = pieces.slice(at);
  // A piece of the same class mostly leaves the syntax whole, and so reaches the checker and the back end.
  const alike = () => [1, pick(spares.filter((spare) => classOf(spare) === classOf(piece)))];
  const [removed, inserted] = pick([
    () => [1, ''],
    () => [2 + below(8), ''],
    () => [0, piece],
    () => [0, pick(spares)],
    () => [1, pick(spares)],
    () => [2, next + piece],
    () =>
      pick([
        [pieces.length, ''],
        [0, (piece + next).repeat(pick([3, 300, 2000]))],
      ]),
    alike,
    alike,
    alike,
  ])();
  return pieces.toSpliced(at, removed, inserted).join('');
}

/** The source without a run of its lines or of its tokens, longest runs first. */
function* smallerSources(source) {
  for (const pieces of [source.split(/^/m), tokensOf(source)]) {
    const shortest = Math.ceil(pieces.length / 200);
    for (let size = pieces.length >> 1; size >= Math.max(shortest, 1); size >>= 1) {
      for (let at = 0; at < pieces.length; at += size) yield pieces.toSpliced(at, size).join('');
    }
  }
}

/** What is wrong with a diagnostic, if anything. */
function flawOf(diagnostic, file) {
  const { code, message, start, end } = diagnostic;
  const whole = [start.line, start.column, end.line, end.column].every((n) => Number.isInteger(n) && n >= 1);
  if (!whole || (end.line - start.line || end.column - start.column) < 0) return 'no proper place';
  if (!/^[a-z]+(-[a-z0-9]+)*$/.test(code) || message === '') return 'no proper code or message';
  if (message.includes('[object ') || (/\bundefined\b/.test(message) && !file.text.includes('undefined')))
    return 'a hole in its message';
  return render(diagnostic, file).includes('\x1b') ? 'an escape character in its rendering' : undefined;
}

/** Gives `{ examined, fault, endings }`, where `endings` counts the mutants by how far they got. */
export async function huntMutations({ language }, options) {
  const fixtures = fixturesOf(language);
  const generate = (random) => {
    const any = () => fixtures[random.nextInt(0, fixtures.length - 1)];
    let source = any();
    for (let left = Math.max(random.nextInt(-2, 4), 1); left > 0; left--) source = mutate(source, any(), random);
    return source;
  };
  const examine = async (source, tally) => {
    // A module needs no `main` and keeps every function, so it takes other ways through the compiler.
    const format = source.length % 4 === 0 ? 'cjs' : 'script';
    if (language === 'bkit') courseReport(source, STAGES[source.length % STAGES.length]);
    const { code, diagnostics } = await transpile(source, { language, format, sourceMap: format === 'cjs' });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    tally(error ? `${error.phase} error` : 'compiled');
    if (Boolean(code) === Boolean(error)) return { kind: 'not either code or an error', detail: code ?? '' };
    if (code) {
      // These throw unless the code is valid JavaScript, and has nothing worse than a run-time error in store.
      new vm.Script(code);
      await withDeadline(() => run(source, { language, stdin: '3\n1\n2\n', maxSteps: 200 }));
    }
    const file = new SourceFile(source, 'mutant');
    for (const diagnostic of diagnostics) {
      const flaw = flawOf(diagnostic, file);
      if (flaw) return { kind: `a diagnostic with ${flaw}`, detail: JSON.stringify(diagnostic) };
    }
  };
  return search({ generate, smaller: smallerSources, examine, describe: (source) => JSON.stringify(source) }, options);
}
