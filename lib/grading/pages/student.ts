// A student's feedback. It is handed out alone, so it links to nothing, and of hidden tests it tells only their points.
import { posix } from 'node:path';
import { count } from '../../source/wording.js';
import { details } from '../../testing/reporters/common.js';
import { type Score, scores, total } from '../../testing/score.js';
import type { Result, Verdict } from '../../testing/test-case.js';
import type { StudentSheet } from '../class.js';
import { causesIn, wasRun } from './causes.js';
import { html, type Markup, meter, page, sentence } from './html.js';

/** The causes after these are folded. */
const MOST_OPEN = 3;
const INPUT_SHOWN = 600;
const HIDDEN = 'Hidden tests';

export function studentPage({ student, results, verdict, notes = [] }: StudentSheet): string {
  const points = scores(results);
  const { score, maxScore } = total(points);
  const shown = results.filter(({ test }) => !test.marking?.hidden);
  const places = new Map(results.map((result, n) => [result, n]));
  const causes = causesIn(shown).map(
    (cause, n) => html`<details${n < MOST_OPEN && html` open`}>
<summary><b class="bad">${sentence(cause.title)}</b> <span class="soft">in ${count(cause.results.length, 'test')}</span></summary>
${cause.results.map((result) => failure(result, places.get(result), result === cause.example))}</details>`,
  );
  const others = [
    folded('passed', shown, ({ status }) => status === 'passed'),
    folded('could not be run', shown, (result) => !wasRun(result)),
    folded('counted for no one', shown, ({ status }) => status === 'skipped'),
  ].filter(Boolean);

  return page(
    `Feedback for ${student.name}`,
    html`<div class="narrow">
<header class="top"><div><p class="soft">Feedback for</p><h1>${student.name}</h1>${student.id && html`<p class="soft">ID ${student.id}</p>`}</div>
<dl class="figures"><div><dt>Mark</dt><dd id="mark">${score} / ${maxScore}</dd></div></dl></header>
${verdict && notice(verdict)}
<section><h2>Points</h2><table class="list">${parts(results, points)}</table></section>
${causes.length > 0 && html`<section><h2>What went wrong</h2>${causes}</section>`}
${others.length > 0 && html`<section><h2>Other tests</h2>${others}</section>`}
${notes.length > 0 && html`<section><h2>About your files</h2><ul>${notes.map((note) => html`<li>${note}</li>`)}</ul></section>`}
</div>`,
  );
}

function notice({ kind, message, log }: Verdict): Markup {
  const effect = kind === 'gave-up' ? 'The remaining tests were not run, and score nothing.' : 'No test could be run.';
  return html`<section class="notice"><h2>${sentence(message)}</h2><p>${effect}</p>${log && html`<pre>${log}</pre>`}</section>`;
}

function failure(result: Result, place: number | undefined, isOpen: boolean): Markup {
  const { name, input } = result.test;
  const lines = details(result).split(/(?<=\n)/);
  const coloured = lines.map((line) => {
    const style = /^(?:expected: |- +\d+ \|)/.test(line) ? 'good' : /^(?:actual: |\+ +\d+ \|)/.test(line) && 'bad';
    return style ? html`<span class="${style}">${line}</span>` : line;
  });
  return html`<details${isOpen && html` open`}><summary id="test-${place}">${name} <span class="soft">${result.failure?.message}</span></summary>
${input && html`<pre><span class="soft">input:</span>\n${input.slice(0, INPUT_SHOWN)}${input.length > INPUT_SHOWN && '…'}</pre>`}
${lines[0] && html`<pre>${coloured}</pre>`}</details>`;
}

function folded(title: string, results: readonly Result[], belongs: (result: Result) => boolean): Markup | false {
  const items = results
    .filter(belongs)
    .map(({ test, reason }) => html`<li>${test.name}${reason && `: ${reason}`}</li>`);
  return (
    items.length > 0 &&
    html`<details><summary>${count(items.length, 'test')} ${title}</summary><ul>${items}</ul></details>`
  );
}

/** A row for each folder, and one for all that is hidden. */
function parts(results: readonly Result[], points: readonly Score[]): Markup[] {
  const rows = new Map<string, { own: Score[]; passed: number; counted: number; isWhole: boolean }>();
  for (const [n, { test, status }] of results.entries()) {
    const title = test.marking?.hidden ? HIDDEN : posix.dirname(test.name).replace(/^\.$/, 'Tests');
    const row = rows.get(title) ?? {
      own: [],
      passed: 0,
      counted: 0,
      isWhole: test.marking?.allOrNothing !== undefined,
    };
    rows.set(title, row);
    row.own.push(points[n] ?? { score: 0, maxScore: 0 });
    row.passed += Number(status === 'passed');
    row.counted += Number(status !== 'skipped');
  }
  return [...rows].map(([title, { own, passed, counted, isWhole }]) => {
    const { score, maxScore } = total(own);
    const tally = title !== HIDDEN && `${passed} of ${counted} passed${isWhole ? '; all or nothing' : ''}`;
    return html`<tr><th scope="row">${title}</th><td class="soft">${tally}</td><td>${meter(score, maxScore)}</td><td class="number">${score} / ${maxScore}</td></tr>`;
  });
}
