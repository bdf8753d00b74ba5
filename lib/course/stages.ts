// The stages at which a compiler is tested. Without a course's reports, only a verdict comes before `run`.
import { LANGUAGES, type LanguageName } from '../languages/registry.js';
import { STAGES as REPORT_STAGES } from './report.js';

export const STAGES = [...REPORT_STAGES, 'run'] as const;
export type Stage = (typeof STAGES)[number];

/** Whether the answer is the course's text, rather than an output or a verdict. */
export function isReport({ language, stage }: { readonly language: LanguageName; readonly stage: Stage }): boolean {
  return LANGUAGES[language].hasReports === true && stage !== 'run';
}

export function stagesOf(language: LanguageName): readonly Stage[] {
  return LANGUAGES[language].hasReports ? STAGES : ['parse', 'check', 'run'];
}
