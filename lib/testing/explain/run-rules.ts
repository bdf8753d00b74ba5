import type { Failure, Question } from '../test-case.js';

export function runRules(_question: Question, _failure: Failure): string[] {
  return [];
}
