// Everything, as data. docs/teachers.md lists the fields.
import type { Result } from '../test-case.js';
import { allResults, jsonText, marks, type Report, rounded, tally } from './common.js';

export function json(report: Report): string {
  const results = allResults(report);
  const head = { version: 1, summary: { ...tally(results), seconds: rounded(report.seconds) } };
  if (!report.isClass) return jsonText({ ...head, tests: results.map(entry) });
  const submissions = report.sheets.map(({ compiler, results }) => ({
    name: compiler.name,
    ...marks(results),
    summary: tally(results),
    tests: results.map(entry),
  }));
  return jsonText({ ...head, submissions });
}

function entry({ test, status, seconds, reason, nothingExpected, failure, shrunk, notShrunk }: Result) {
  const { name, language, stage, point } = test;
  return {
    name,
    language,
    stage,
    point,
    status,
    seconds: rounded(seconds),
    reason,
    nothingExpected,
    failure,
    shrunk,
    notShrunk,
  };
}
