import { LANGUAGE_NAMES } from '../languages/registry.js';

export const HELP = `Lectern compiles compiler-course languages to JavaScript.

Usage:
  transpile FILE [options]              write the JavaScript
  transpile run FILE [--max-steps N]    compile and run
  transpile check FILE... [--json]      report errors and warnings only
  transpile tokens|ast FILE [--json]    show the tokens or the syntax tree
  transpile ir FILE                     show the typed intermediate code
  transpile course STAGE FILE           the BKIT course's report: lex, parse, ast, check or honours

Options:
  -o, --output OUT   write to OUT, not to standard output
  --format FORMAT    script (the default), esm or cjs
  --source-map       write OUT.map, or without -o put the map in the code
  --declarations     write TypeScript declarations beside OUT (esm and cjs)
  --minify           make the code small
  --max-steps N      fail after N loop rounds and calls
  --lang LANGUAGE    ${LANGUAGE_NAMES.join(', ')}; else told from the extension or the text
  -h, --help         show this text
  -v, --version      show the version

FILE may be - for standard input.
Exit codes: 0 success, 1 errors in the program, 2 a wrong command or an unusable file.
A program that is run ends with its own code, or with 70 after a run-time error.
`;
