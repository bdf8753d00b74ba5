// Finds the tests in files and folders, with what is written down about each.
import { statSync } from 'node:fs';
import { basename, dirname, extname, resolve, sep } from 'node:path';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { isKit, type KitCase, kitCaseAt, kitCases } from '../../course/kit.js';
import { isReport, type Stage, stagesOf } from '../../course/stages.js';
import { languageOf, readData, readOrdinary, readSource, readText } from '../../files/read.js';
import { walk } from '../../files/walk.js';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from '../../languages/registry.js';
import { languageOfFilename } from '../../pipeline/recognize.js';
import { CommandFailure, withFile } from '../../source/failure.js';
import { alternatives } from '../../source/wording.js';
import { strayByte } from '../../syntax/stray-bytes.js';
import { open } from '../reference.js';
import { type Answer, type Expectation, POINT, type TestCase, TWIN } from '../test-case.js';
import { readComments } from './comments.js';
import { Companions, EXPECTED, stemOf } from './companions.js';
import { FolderNotes, type Noted } from './folder-notes.js';

export interface Search {
  /** Otherwise a folder's note or a kit tells it, or it is `run`. */
  stage?: Stage | undefined;
  /** For files whose extension tells nothing. In folders, the other languages' files are passed over. */
  language?: LanguageName | undefined;
}

/** A file that is reached twice is one test. One that cannot be read is a test that fails. */
export function findTests(paths: readonly string[], search: Search): TestCase[] {
  const notes = new FolderNotes();
  const companions = new Companions();
  const tests = new Map<string, TestCase>();
  const add = (test: TestCase) => tests.has(resolve(test.path)) || tests.set(resolve(test.path), test);
  walk(paths, {
    enters(folder) {
      if (!isKit(folder)) return true;
      for (const each of kitCases(folder, search.stage)) add(kitTest(each));
      return false;
    },
    file(path, isNamed) {
      const kitCase = isNamed ? kitCaseAt(path, search.stage) : undefined;
      if (kitCase) return void add(kitTest(kitCase));
      const language = isNamed ? languageOfNamed(path, search) : languageOfFound(path, search, companions);
      if (language) add(testOf(path, language, search.stage, notes.of(dirname(path)), companions));
    },
  });
  if (tests.size > 0) return [...tests.values()];
  const extensions = (search.language ? [search.language] : LANGUAGE_NAMES).map(
    (name) => LANGUAGES[name].extensions[0] ?? '',
  );
  throw new CommandFailure(
    `there are no tests in ${paths.join(', ')}`,
    `a test is a ${alternatives(extensions)} file, or with --lang a .txt file beside its .expected`,
  );
}

const isNamedToFail = (path: string) => /^fail/i.test(basename(path));

function languageOfFound(path: string, { language }: Search, companions: Companions): LanguageName | undefined {
  const isPlainProgram = /\.txt$/i.test(path) && (isNamedToFail(path) || companions.find(path, EXPECTED) !== undefined);
  const found = isPlainProgram ? language : languageOfFilename(path);
  return found === (language ?? found) ? found : undefined;
}

function languageOfNamed(path: string, { language }: Search): LanguageName {
  withFile('read', path, () => statSync(path));
  if (language) return language;
  if ([...EXPECTED, '.in'].includes(extname(path).toLowerCase())) {
    throw new CommandFailure(`${path} is not a program`, 'name the program beside it, or the folder');
  }
  return languageOfFilename(path) ?? languageOf(readSource(path, readOrdinary(path)));
}

/** Reads a test's program, and has `complete` add what is written down about it. */
function readTest(known: Omit<TestCase, 'name' | 'source' | 'input'>, complete = (test: TestCase) => test): TestCase {
  const test = { ...known, name: known.path.replaceAll(sep, '/'), source: '', input: '' };
  try {
    const bytes = readOrdinary(test.path);
    // A compiler that fails on the byte-order mark must do so on a copy too.
    const mark = getBOMEncoding(bytes) === 'utf-8' ? '\uFEFF' : '';
    const whole = complete({ ...test, source: mark + readText(test.path, bytes) });
    // Such a program says nothing about a compiler: Lectern would refuse it, but not for a rule of its language.
    const [file, language] = open(whole);
    const stray = strayByte(file.text, language);
    return stray ? { ...whole, unusable: `on line ${file.lineOf(stray.span.start)}, ${stray.message}` } : whole;
  } catch (error) {
    if (error instanceof CommandFailure) return { ...test, unusable: error.message };
    throw error;
  }
}

function kitTest({ solution, ...known }: KitCase): TestCase {
  const recorded: Answer =
    typeof solution === 'string'
      ? { output: solution, exitCode: 0, isKits: true }
      : { output: '', exitCode: 0, stopped: { kind: 'no-answer', message: solution.message } };
  return readTest({ ...known, recorded });
}

function testOf(
  path: string,
  language: LanguageName,
  asked: Stage | undefined,
  { stage: noted, marking }: Noted,
  companions: Companions,
): TestCase {
  const stage = asked ?? noted ?? 'run';
  if (!stagesOf(language).includes(stage)) {
    throw new CommandFailure(
      `${path} is in ${LANGUAGES[language].title}, which has no stage ${stage}`,
      `its stages are ${stagesOf(language).join(', ')}; --lang bkit picks the BKIT files of a folder`,
    );
  }
  return readTest({ path, language, stage, marking }, (bare) => {
    const pointPath = companions.find(path, [POINT]);
    const test = {
      ...bare,
      point:
        pointPath &&
        readData(pointPath)
          .text.trim()
          .split(/[\r\n]/)[0],
    };
    // An input or an output keeps its stray bytes, in a comment as in a file of its own.
    const comments = readComments(test.source.includes('\uFFFD') ? readData(path).text : test.source);
    const inputPath = companions.find(path, ['.in']);
    const input = stage !== 'run' ? '' : inputPath ? readData(inputPath).text : comments.input;
    // What a folder holds for one stage says nothing of another.
    if (noted && noted !== stage) return { ...test, input };
    const existing = companions.find(path, EXPECTED);
    const expectedPath = stage === 'run' || isReport(test) ? (existing ?? newExpectedPath(path, language)) : undefined;
    const expected = writtenDown(test, existing, comments.expected);
    // Beside a file or a name that says what is expected, a comment may say what it likes.
    const commentsCount = stage === 'run' && !existing && !isNamedToFail(path);
    const unusable =
      (commentsCount ? comments.nearMiss : undefined) ??
      (expectedPath && !expected ? companions.nearMiss(path, '.expected') : undefined) ??
      (stage === 'run' && input === '' && !inputPath ? companions.nearMiss(path, '.in') : undefined);
    const twinPath = expected?.outcome === 'refused' && companions.find(path, [TWIN]);
    const twin = twinPath ? readText(twinPath, readOrdinary(twinPath)) : undefined;
    return { ...test, input, expectedPath, expected, unusable, twin };
  });
}

function newExpectedPath(path: string, language: LanguageName): string {
  return stemOf(path) + (LANGUAGES[language].outFiles?.test(basename(path)) ? '.out' : '.expected');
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
