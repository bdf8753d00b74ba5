// The Python file with which the BKIT course's kit tests a compiler that has no command of its own.
import type { Stage } from './stages.js';

const CHECKER = { file: 'CheckSuite', name: 'CheckSuite', helper: 'TestChecker', method: 'test', first: 400 };

export const SUITES: Readonly<Record<Stage, typeof CHECKER>> = {
  lex: { file: 'LexerSuite', name: 'LexerSuite', helper: 'TestLexer', method: 'checkLexeme', first: 101 },
  parse: { file: 'ParserSuite', name: 'ParserSuite', helper: 'TestParser', method: 'checkParser', first: 201 },
  ast: { file: 'ASTGenSuite', name: 'ASTGenSuite', helper: 'TestAST', method: 'checkASTGen', first: 301 },
  check: CHECKER,
  honours: CHECKER,
  run: { file: 'CodeGenSuite', name: 'CheckCodeGenSuite', helper: 'TestCodeGen', method: 'test', first: 500 },
};

/** Python reads each of JSON's escapes alike. A source keeps its lines, so that it can be read. */
function python(text: string): string {
  const lines = text.split('\n').map((line) => JSON.stringify(line).slice(1, -1));
  return lines.length > 1 ? `"""\\\n${lines.join('\n')}"""` : JSON.stringify(text);
}

export function suiteFile(stage: Stage, tests: readonly { source: string; expected?: string; point?: string }[]) {
  const { file, name, helper, method, first } = SUITES[stage];
  const methods = tests.map(({ source, expected = '', point = '' }, n) =>
    [
      `    def test_${first + n}(self):`,
      `        ${JSON.stringify(point)}`,
      `        input = ${python(source)}`,
      `        expect = ${JSON.stringify(expected)}`,
      `        self.assertTrue(${helper}.${method}(input, expect, ${first + n}))\n`,
    ].join('\n'),
  );
  const head = `import unittest\nfrom TestUtils import ${helper}\n\n\nclass ${name}(unittest.TestCase):`;
  return { name: `${file}.py`, text: [head, ...methods].join('\n') };
}
