// The programs that variants are made of: the benchmarks' kernels and the examples.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { LANGUAGES } from '#lib/languages/registry.js';
import { readComments } from '#lib/testing/find/comments.js';
import { ROOT } from '../../support/fixtures.js';

/** Each as `{ path, language, source, input }`. It has an `input` if its comments give one. */
export function originalsOf(language) {
  return ['bench/kernels', `fixtures/${language}/examples`].flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => LANGUAGES[language].extensions.includes(extname(name)))
      .sort()
      .map((name) => {
        const source = readFileSync(join(ROOT, folder, name), 'utf8').replaceAll('\r\n', '\n');
        return { path: `${folder}/${name}`, language, source, input: readComments(source).input };
      }),
  );
}
