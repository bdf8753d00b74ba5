import type { CourseStage } from '../../lib/course/report.js';
import type { LanguageName } from '../../lib/languages/registry.js';
import { SourceFile } from '../../lib/source/source-file.js';
import type { Catalog, Program } from './program.js';

/** Filled in by scripts/build.js. */
declare const PLAYGROUND_CATALOG: Catalog;
declare const PLAYGROUND_STAGES: CourseStage[];

export const CATALOG = PLAYGROUND_CATALOG;
export const COURSE_STAGES = PLAYGROUND_STAGES;
export const LANGUAGE_NAMES = Object.keys(CATALOG) as [LanguageName, ...LanguageName[]];

export function sourceFileOf({ language, source }: Program): SourceFile {
  return new SourceFile(source, CATALOG[language].filename);
}
