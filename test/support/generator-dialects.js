// The whole dialect of each language that has one, which the fuzzer writes programs in.
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';

const modules = await Promise.all(LANGUAGE_NAMES.map((name) => import(`#lib/languages/${name}/generate/index.js`)));

export const DIALECTS = modules.flatMap(({ SUBJECT }) => SUBJECT.dialect ?? []);
