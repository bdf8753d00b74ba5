// Generated tests as the files of a folder that `transpile test` reads.
import { LANGUAGES } from '../../languages/registry.js';
import { FOLDER_NOTE, isReport } from '../test-case.js';
import type { Request } from './index.js';
import type { GeneratedTest } from './plan.js';

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

export function testFiles(request: Request, tests: readonly GeneratedTest[]): NamedText[] {
  const { language, stage, seed } = request;
  const [extension] = LANGUAGES[language].extensions;
  const files = tests.flatMap(({ source, input, expected }, n) => {
    const stem = String(n + 1).padStart(3, '0');
    if (expected === undefined) return [{ name: `fail${stem}${extension}`, text: source }];
    return [
      { name: stem + extension, text: source },
      { name: `${stem}.expected`, text: isReport(request) ? `${expected}\n` : expected },
      ...(input === undefined ? [] : [{ name: `${stem}.in`, text: input }]),
    ];
  });
  return [...files, { name: FOLDER_NOTE, text: `${JSON.stringify({ version: 1, stage, language, seed })}\n` }];
}
