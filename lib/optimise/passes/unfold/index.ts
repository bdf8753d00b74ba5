import { components } from '../../analysis/call-graph.js';
import type { Heat } from '../../analysis/heat.js';
import type { Survey } from '../../analysis/survey.js';
import { inlineCalls } from './inline.js';
import { makeArraysLate } from './late-arrays.js';
import { spareLiterals } from './literals.js';
import { specialiseCalls } from './specialise.js';
import { makeArraysStatic } from './static-arrays.js';

/** Brings what a call passes into the code that uses it, for a program that is wholly seen. */
export function unfoldCalls(survey: Survey, heat: Heat): void {
  dropUncalled(survey);
  inlineCalls(survey, heat);
  dropUncalled(survey);
  spareLiterals(survey, heat);
  makeArraysLate(heat);
  makeArraysStatic(survey, heat);
  specialiseCalls(survey, heat);
  dropUncalled(survey);
}

/** Nothing is known of what such a function is given, which would spoil all that is known of what it stores. */
function dropUncalled(survey: Survey): void {
  const { program } = survey;
  const entries = program.start ? [program.setup, program.start] : [program.setup];
  const called = new Set(
    components(entries, (func) => survey.usage(func).callees).flatMap(({ functions }) => functions),
  );
  program.functions = program.functions.filter((func) => called.has(func));
}
