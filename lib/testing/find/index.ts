// Finds the tests in files and folders, with what is written down about each.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../../languages/registry.js';
import { languageOfFilename, languageOfText } from '../../pipeline/recognize.js';
import { CommandFailure, withFile } from '../../source/failure.js';
import { SourceFile } from '../../source/source-file.js';
import { alternatives } from '../../source/wording.js';
import { type Expectation, isReport, type Stage, stagesOf, type TestCase } from '../test-case.js';
import { readComments } from './comments.js';
import { inNaturalOrder, isFolder, nameOf, readData, readProgram } from './files.js';
import { FolderNotes } from './folder-notes.js';
import { isKit, kitTests } from './kit.js';

export interface Search {
  /** Otherwise a folder's note or a kit tells it, or it is `run`. */
  stage?: Stage | undefined;
  /** For files whose extension tells nothing. In folders, the other languages' files are passed over. */
  language?: LanguageName | undefined;
}

const EXPECTED = ['.expected', '.out'];

/** A file that is reached twice is one test. One that cannot be read is a test that fails. */
export function findTests(paths: readonly string[], search: Search): TestCase[] {
  const notes = new FolderNotes();
  const visited = new Set<string>();
  const isNew = (key: string) => !visited.has(key) && visited.add(key);

  function inFolder(folder: string): TestCase[] {
    if (!isNew(withFile('read', folder, () => realpathSync(folder)))) return [];
    if (isKit(folder)) return kitTests(folder, search.stage);
    const names = inNaturalOrder(withFile('read', folder, () => readdirSync(folder)));
    return names.flatMap((name) => {
      const path = join(folder, name);
      if (name.startsWith('.') || name === 'node_modules') return [];
      if (isFolder(path)) return inFolder(path);
      const language = languageOfFilename(name) ?? (isPlainProgram(path) ? search.language : undefined);
      return language && language === (search.language ?? language) ? inFile(path, language) : [];
    });
  }

  function inFile(path: string, language: LanguageName): TestCase[] {
    return isNew(resolve(path)) ? [testOf(path, language, search.stage, notes.stageOf(dirname(path)))] : [];
  }

  const tests = paths.flatMap((path) => {
    if (withFile('read', path, () => statSync(path)).isDirectory()) return inFolder(path);
    return inFile(path, search.language ?? languageOf(path));
  });
  if (tests.length > 0) return tests;
  const extensions = (search.language ? [search.language] : LANGUAGE_NAMES).map(
    (name) => LANGUAGES[name].extensions[0] ?? '',
  );
  throw new CommandFailure(
    `there are no tests in ${paths.join(', ')}`,
    `a test is a ${alternatives(extensions)} file, or with --lang a .txt file beside its .expected`,
  );
}

const stemOf = (path: string) => path.slice(0, path.length - extname(path).length);
const expectedBeside = (path: string) => EXPECTED.map((extension) => stemOf(path) + extension).find(existsSync);
const isNamedToFail = (path: string) => /^fail/i.test(basename(path));

function isPlainProgram(path: string): boolean {
  return /\.txt$/i.test(path) && (isNamedToFail(path) || expectedBeside(path) !== undefined);
}

function languageOf(path: string): LanguageName {
  if ([...EXPECTED, '.in'].includes(extname(path))) {
    throw new CommandFailure(`${path} is not a program`, 'name the program beside it, or the folder');
  }
  const language = languageOfFilename(path) ?? languageOfText(new SourceFile(readProgram(path), path));
  if (language) return language;
  const hint = `name it with --lang: ${alternatives(LANGUAGE_NAMES)}`;
  throw new CommandFailure(`cannot tell the language of ${path}`, hint);
}

function testOf(path: string, language: LanguageName, asked: Stage | undefined, noted: Stage | undefined): TestCase {
  const stage = asked ?? noted ?? 'run';
  const test = { name: nameOf(path), path, language, stage, source: '', input: '' };
  if (!stagesOf(language).includes(stage)) {
    throw new CommandFailure(
      `${path} is in ${LANGUAGES[language].title}, which has no stage ${stage}`,
      `its stages are ${stagesOf(language).join(', ')}; --lang bkit picks the BKIT files of a folder`,
    );
  }
  try {
    const source = readProgram(path);
    const comments = readComments(source);
    const inputPath = `${stemOf(path)}.in`;
    const input = stage !== 'run' ? '' : existsSync(inputPath) ? readData(inputPath).text : comments.input;
    // What a folder holds for one stage says nothing of another.
    if (noted && noted !== stage) return { ...test, source, input };
    const existing = expectedBeside(path);
    const expectedPath = stage === 'run' || isReport(test) ? (existing ?? newExpectedPath(path, language)) : undefined;
    return { ...test, source, input, expectedPath, expected: writtenDown(test, existing, comments.expected) };
  } catch (error) {
    if (error instanceof CommandFailure) return { ...test, unusable: error.message };
    throw error;
  }
}

/** Kazm's course calls them `.out`. */
function newExpectedPath(path: string, language: LanguageName): string {
  return stemOf(path) + (language === 'kazm' && basename(path).startsWith('test-') ? '.out' : '.expected');
}

function writtenDown(
  test: TestCase,
  file: string | undefined,
  comments: Expectation | undefined,
): Expectation | undefined {
  const inFile = (path: string): Expectation => {
    const { text, raw } = readData(path);
    return { from: basename(path), output: text, rawOutput: raw };
  };
  if (file && isReport(test)) return { ...inFile(file), byLines: true };
  if (test.stage === 'run' && comments && !file) return comments;
  if (isNamedToFail(test.path)) return { from: 'its name', outcome: 'refused' };
  if (test.stage === 'run') return file ? { ...inFile(file), outcome: 'finished' } : undefined;
  if (comments?.outcome === 'refused') return { from: comments.from, outcome: 'refused' };
  return file ? { from: basename(file), outcome: 'finished' } : undefined;
}
