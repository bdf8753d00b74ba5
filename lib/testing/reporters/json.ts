// Everything, as data. docs/teachers.md lists the fields.
import { causesOf } from '../causes/index.js';
import { marks } from '../score.js';
import type { Account, Result, Shrunk } from '../test-case.js';
import { allResults, jsonText, type Report, rounded, tally } from './common.js';

export function json(report: Report): string {
  const results = allResults(report);
  const head = { version: 1, summary: { ...tally(results), seconds: rounded(report.seconds) } };
  if (!report.isClass)
    return jsonText({ ...head, ...marks(results), tests: results.map(entry), causes: causes(results) });
  const submissions = report.sheets.map(({ compiler, results, id, verdict, notes }) => ({
    name: compiler.name,
    id,
    ...marks(results),
    verdict,
    notes,
    summary: tally(results),
    tests: results.map(entry),
    causes: causes(results),
  }));
  return jsonText({ ...head, submissions });
}

function causes(results: readonly Result[]) {
  return causesOf(results).map(({ title, results, example, shrunk }) => ({
    title,
    count: results.length,
    tests: results.map(({ test }) => test.name),
    example: example.test.name,
    shrunk: shrunk && shownShrunk(shrunk),
  }));
}

/** A symptom serves only to find causes. */
const shown = (failure: Account) => ({ ...failure, symptom: undefined });
const shownShrunk = (shrunk: Shrunk) => ({ ...shrunk, failure: shown(shrunk.failure) });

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
    failure: failure && shown(failure),
    shrunk: shrunk && shownShrunk(shrunk),
    notShrunk,
  };
}
