// JUnit XML: a suite for each submission, or else for each folder.
import { posix } from 'node:path';
import type { Result } from '../test-case.js';
import { allResults, details, printableLines, type Report, rounded } from './common.js';

export function junit(report: Report): string {
  const suites = new Map<string, Result[]>();
  for (const { compiler, results } of report.sheets) {
    for (const result of results) {
      const name = report.isClass ? compiler.name : posix.dirname(result.test.name);
      if (!suites.get(name)?.push(result)) suites.set(name, [result]);
    }
  }
  const lines = [...suites].flatMap(([name, results]) => [
    `  <testsuite${attributes({ name, ...totals(results) })}>`,
    ...results.map((result) => `    ${testcase(result, classOf(name, report.isClass))}`),
    '  </testsuite>',
  ]);
  // Jenkins' schema has no `skipped` at the top.
  const { tests, failures, errors } = totals(allResults(report));
  const top = attributes({ tests, failures, errors, time: rounded(report.seconds) });
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${top}>`, ...lines, '</testsuites>\n'].join('\n');
}

/** Jenkins takes all before the last dot for a package, so a dot stands only between folders. */
function classOf(suite: string, isSubmission: boolean): string {
  const parts = isSubmission ? [suite] : suite.split('/').filter((part) => !/^\.*$/.test(part));
  return parts.map((part) => part.replaceAll('.', '_')).join('.') || 'tests';
}

/** An `error` is a test that could not be judged. */
function tagOf({ status, failure }: Result): 'skipped' | 'error' | 'failure' | undefined {
  if (!failure) return status === 'skipped' ? status : undefined;
  return failure.kind === 'unusable' || failure.kind === 'no-answer' ? 'error' : 'failure';
}

function totals(results: readonly Result[]) {
  const tagged = (tag: string) => results.filter((result) => tagOf(result) === tag).length;
  const time = rounded(results.reduce((sum, { seconds }) => sum + seconds, 0));
  return {
    tests: results.length,
    failures: tagged('failure'),
    errors: tagged('error'),
    skipped: tagged('skipped'),
    time,
  };
}

function testcase(result: Result, classname: string): string {
  const { test, seconds, failure, reason = '' } = result;
  const start = `<testcase${attributes({ name: test.name, classname, time: rounded(seconds) })}`;
  const tag = tagOf(result);
  if (!tag) return `${start}/>`;
  const about = attributes(failure ? { message: failure.message, type: failure.kind } : { message: reason });
  return `${start}><${tag}${about}>${escaped(details(result))}</${tag}></testcase>`;
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  const quoted = (value: string | number) => escaped(String(value)).replace(/["\n\t]/g, reference);
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${quoted(value)}"`)
    .join('');
}

const reference = (character: string) => `&#${character.charCodeAt(0)};`;

/** XML 1.0 cannot hold control characters or U+FFFE and U+FFFF, even as references. */
function escaped(text: string): string {
  return printableLines(text)
    .replace(/[\uFFFE\uFFFF]/g, '\uFFFD')
    .replace(/[&<>]/g, reference);
}
