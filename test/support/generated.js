// Generated programs for property tests.

import { seeded } from '#lib/generate/random.js';
import { generateCase } from '../hunt/cases.js';
import { DIALECTS } from './generator-dialects.js';

/** `count` of `{ source, stdin }`. Each compiles, but may fail as it runs, or run for long: give it `maxSteps`. */
export function generatedPrograms(language, count, seed = 1) {
  const dialect = DIALECTS.find((found) => found.language === language);
  return Array.from({ length: count }, (_, number) => {
    const { program, stdin } = generateCase(dialect, seeded(seed, number));
    return { source: dialect.print(program), stdin };
  });
}
