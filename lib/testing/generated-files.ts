// Generated tests as the files of a folder that `transpile test` reads.
import { isReport } from '../course/stages.js';
import type { Request } from '../generate/index.js';
import type { GeneratedTest } from '../generate/plan.js';
import { LANGUAGES } from '../languages/registry.js';
import { FOLDER_NOTE, POINT, TWIN } from './test-case.js';

export function testFiles(request: Request, tests: readonly GeneratedTest[]): { name: string; text: string }[] {
  const { language, stage, seed } = request;
  const [extension] = LANGUAGES[language].extensions;
  const files = tests.flatMap(({ source, input, expected, point, twin = '' }, n) => {
    const stem = String(n + 1).padStart(3, '0');
    const about = (name: string) => ({ name: name + POINT, text: `${point}\n` });
    if (expected === undefined)
      return [
        { name: `fail${stem}${extension}`, text: source },
        { name: `fail${stem}${TWIN}`, text: twin },
        about(`fail${stem}`),
      ];
    return [
      { name: stem + extension, text: source },
      about(stem),
      { name: `${stem}.expected`, text: isReport(request) ? `${expected}\n` : expected },
      ...(input === undefined ? [] : [{ name: `${stem}.in`, text: input }]),
    ];
  });
  return [...files, { name: FOLDER_NOTE, text: `${JSON.stringify({ version: 1, stage, language, seed })}\n` }];
}
