// The table of commands. A new one is a file in commands/ and an entry here.
import type { Command } from './command.js';

export interface CommandEntry {
  /** What follows the name. */
  readonly usage: string;
  readonly summary: string;
  readonly load: () => Promise<Command>;
}

/** What runs when no command is named. */
export const COMPILE: CommandEntry = {
  usage: 'FILE [options]',
  summary: 'write the JavaScript',
  load: () => import('./commands/compile.js'),
};

/** What runs any of them under `--watch`. */
export const loadWatcher = () => import('./commands/watch.js');

// biome-ignore format: one line a command
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map<string, CommandEntry>([
  ['run', { usage: 'FILE [options]', summary: 'compile and run', load: () => import('./commands/run.js') }],
  ['check', { usage: 'FILE... [--json]', summary: 'report errors and warnings only', load: () => import('./commands/check.js') }],
  ['fmt', { usage: 'PATH... [--check]', summary: 'format files and folders in place', load: () => import('./commands/fmt.js') }],
  ['tokens', { usage: 'FILE [--json]', summary: 'show the tokens', load: () => import('./commands/tokens.js') }],
  ['ast', { usage: 'FILE [--json]', summary: 'show the syntax tree', load: () => import('./commands/ast.js') }],
  ['ir', { usage: 'FILE [--optimised]', summary: 'show the typed intermediate code', load: () => import('./commands/ir.js') }],
  ['course', { usage: 'STAGE FILE', summary: "the BKIT course's report: lex, parse, ast, check or honours", load: () => import('./commands/course.js') }],
  ['test', { usage: 'PATH... [options]', summary: 'test programs, or your own compiler on them', load: () => import('./commands/test.js') }],
  ['generate', { usage: '--lang LANGUAGE -o DIR', summary: 'write tests for your own compiler', load: () => import('./commands/generate.js') }],
  ['lsp', { usage: '[--stdio]', summary: 'be a language server for an editor', load: () => import('./commands/lsp.js') }],
  ['dap', { usage: '[--stdio]', summary: 'be a debug adapter for an editor', load: () => import('./commands/dap.js') }],
]);
