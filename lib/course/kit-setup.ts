// Finds a kit's sources, and says what keeps it from running, or from taking an input.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { entriesOf, statsOf } from '../files/walk.js';
import { CommandFailure } from '../source/failure.js';
import { SourceFile } from '../source/source-file.js';
import { isPrintedTree } from './printed-tree.js';
import { reportOn } from './report.js';
import type { Stage } from './stages.js';
import { SUITES } from './suite.js';

export const PYTHON = process.platform === 'win32' ? 'python' : 'python3';
/** How far below the named folder the kit's `src/` may lie. */
const DEPTH = 3;

interface Ending {
  readonly exitCode: number;
  readonly errors?: string | undefined;
  readonly stopped?: { readonly message: string } | undefined;
}

interface Input {
  readonly language: string;
  readonly stage: Stage;
  readonly source: string;
  readonly path: string;
}

/** The kit's `src/`, from that folder, its `test/` or one above it. */
export function sourceFolder(path: string): string {
  if (existsSync(join(path, 'TestUtils.py'))) return resolve(path, '..');
  let level = [path];
  for (let depth = 0; depth <= DEPTH; depth++) {
    const [found, other] = level.filter((folder) => existsSync(join(folder, 'test', 'TestUtils.py')));
    if (other) throw new CommandFailure(`${path} holds several kits`, `name one, such as ${found}`);
    if (found) return resolve(found);
    const inner = level.flatMap((folder) => entriesOf(folder).map(({ name }) => join(folder, name)));
    level = inner.filter((folder) => statsOf(folder)?.isDirectory());
  }
  throw new CommandFailure(`${path} is no BKIT kit`, 'name the folder that has src/test/TestUtils.py');
}

export function cannotLoad(source: string, { errors = '', exitCode, stopped }: Ending): CommandFailure {
  if (exitCode === 127) return new CommandFailure(`a kit needs ${PYTHON}, which was not found`, 'put it on your PATH');
  const missing = /No module named '(\w+)/.exec(errors)?.[1] ?? '';
  if (/^BKIT(?:Lexer|Parser|Visitor)$/.test(missing)) {
    return new CommandFailure("the kit's parser has not been generated", `run \`${PYTHON} run.py gen\` in ${source}`);
  }
  const lines = errors.trim().split(/\r?\n/);
  const place = lines.findLast((line) => /^\s+File "/.test(line))?.trim();
  return new CommandFailure(
    `cannot load the kit: ${stopped ? `it ${stopped.message}` : lines.at(-1)}`,
    missing === 'antlr4' ? "install antlr4-python3-runtime with pip, in the version of the course's ANTLR" : place,
  );
}

/** Why a kit with these helpers cannot take an input, if it cannot. */
export function whyNot({ language, stage, source, path }: Input, helpers: readonly string[]): string | undefined {
  if (language !== 'bkit') return 'a kit compiles only BKIT';
  const { helper } = SUITES[stage];
  if (!helpers.includes(helper)) return `the kit has no ${helper}, which the stage ${stage} needs`;
  if (/[^\p{ASCII}]/u.test(source.replace(/^\uFEFF/, ''))) return 'a kit reads only ASCII';
  const file = new SourceFile(source, path);
  if (isPrintedTree(file, stage)) return 'it is a printed tree, which only its own suite can build';
  if (stage === 'lex' || stage === 'parse') return undefined;
  if (reportOn(file, 'parse').failed) return `${helper} takes only programs that parse`;
  return stage === 'run' && reportOn(file, 'check').failed ? `${helper} takes only sound programs` : undefined;
}
