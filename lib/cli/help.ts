import { LANGUAGE_NAMES } from '../languages/registry.js';
import { COMMANDS, COMPILE } from './commands.js';

const SHARED_OPTIONS = {
  '--plain': 'make code to read rather than the fastest (compiling and run)',
  '--skip-pass PASS': 'leave out a pass of the optimiser (compiling, run and ir)',
  '--max-steps N': 'fail after N loop rounds and calls (compiling and run)',
  '--watch': 'do it again whenever a file changes (compiling, run, check and test)',
  '--lang LANGUAGE': `${LANGUAGE_NAMES.join(', ')}; else told from the extension or the text`,
  '-h, --help': 'show this text',
  '-v, --version': 'show the version',
};

const ENDING = `FILE may be - for standard input.
Exit codes: 0 success, 1 errors in the program, 2 a wrong command or an unusable file.
A program that is run ends with its own code, or with 70 after a run-time error.
`;

export async function help(): Promise<string> {
  const named = [...COMMANDS].map(([name, entry]) => ({ ...entry, name, usage: `${name} ${entry.usage}` }));
  const entries = [{ ...COMPILE, name: 'compiling' }, ...named];
  const usages = Object.fromEntries(entries.map(({ usage, summary }) => [`transpile ${usage}`, summary]));
  const sections = [section('Usage', usages), section('Options', SHARED_OPTIONS)];
  for (const { name, load } of entries) {
    const { OPTIONS } = await load();
    if (OPTIONS) sections.push(section(`Options for ${name}`, OPTIONS));
  }
  return ['Lectern compiles compiler-course languages to JavaScript.\n', ...sections, ENDING].join('\n');
}

function section(title: string, rows: Readonly<Record<string, string>>): string {
  const width = Math.max(...Object.keys(rows).map(({ length }) => length));
  const lines = Object.entries(rows).map(([term, meaning]) => `  ${term.padEnd(width)}   ${meaning}\n`);
  return `${title}:\n${lines.join('')}`;
}
