// The teacher's page: the spread of the marks, the commonest causes, and every student against every test.
import { count } from '../../source/wording.js';
import { hundredths, marks } from '../../testing/score.js';
import type { Result } from '../../testing/test-case.js';
import type { StudentSheet } from '../class.js';
import type { Student } from '../exports/roster.js';
import { commonCauses, wasRun } from './causes.js';
import { html, type Markup, meter, page, sentence } from './html.js';

const BANDS = 10;
/** In pixels. */
const TALLEST_BAR = 165;
const MOST_CAUSES = 7;

export function classPage(
  sheets: readonly StudentSheet[],
  pageOf: (student: Student) => string,
  remarks: readonly string[],
): string {
  const all = sheets.map(({ results }) => marks(results));
  const sorted = all.map(({ score }) => score).sort((a, b) => a - b);
  const at = (place: number) => sorted[place] ?? 0;
  const middle = (sorted.length - 1) / 2;
  const most = all[0]?.maxScore ?? 0;
  const figures = Object.entries({
    Median: (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2,
    Mean: sorted.reduce((sum, score) => sum + score, 0) / sorted.length,
    Lowest: at(0),
    Highest: at(sorted.length - 1),
  }).map(([name, value]) => html`<div><dt>${name}</dt><dd>${hundredths(value)}</dd></div>`);

  const tests = sheets[0]?.results.map(({ test }) => test) ?? [];
  // The folder that all the tests share is left out of their names.
  let shared = tests[0]?.name.replace(/[^/]*$/, '') ?? '';
  while (!tests.every(({ name }) => name.startsWith(shared))) shared = shared.replace(/[^/]*\/$/, '');
  const heads = tests.map(
    ({ name, marking }) =>
      html`<th scope="col" title="${name}${marking?.hidden && ' (hidden)'}"><span>${name.slice(shared.length).replace(/\.\w+$/, '')}</span></th>`,
  );
  const causes = commonCauses(sheets)
    .slice(0, MOST_CAUSES)
    .map(
      ({ title, students, example }) => html`<tr>
<th scope="row">${sentence(title)} ${example && html`<span class="soft">as in ${example.slice(shared.length)}</span>`}</th>
<td>${meter(students, sheets.length)}</td><td class="number">${count(students, 'student')}</td></tr>`,
    );
  const rows = sheets.map(({ student, results, verdict }, n) => {
    const link = pageOf(student).split('/').map(encodeURIComponent).join('/');
    const cells = results.map((result, place) => cell(result, `${link}#test-${place}`));
    return html`<tr><th scope="row"><a href="${link}" title="${student.name} ${student.id}">${student.name}</a></th>
<td class="number">${all[n]?.score}</td>${cells}<td class="soft">${verdict?.message}</td></tr>\n`;
  });

  return page(
    'Marks of the class',
    html`<header class="top"><div><h1>Marks of the class</h1>
<p class="soft">${count(sheets.length, 'student')}, ${count(tests.length, 'test')}, ${count(most, 'point')} · <a href="marks.csv">marks.csv</a></p></div>
<dl class="figures">${figures}</dl></header>
${remarks.length > 0 && html`<section class="notice"><h2>To look into</h2><ul>${remarks.map((remark) => html`<li>${sentence(remark)}</li>`)}</ul></section>`}
<div class="pair">
<section><h2>Spread of the marks</h2>${spread(sorted, most)}<p class="soft">Students by per cent of the points</p></section>
<section id="causes"><h2>Commonest causes</h2>${causes.length > 0 ? html`<table class="list">${causes}</table>` : html`<p class="soft">No test failed.</p>`}</section>
</div>
<section><h2>Students by tests</h2>
<p class="key"><span class="p"></span> passed <span class="f">×</span> failed <span class="n">·</span> not run <span class="s">–</span> counted for no one</p>
<div class="scroll" tabindex="0"><table class="grid">
<thead><tr><th scope="col">Student</th><th scope="col" class="number">Mark</th>${heads}<td></td></tr></thead>
<tbody>${rows}</tbody></table></div></section>`,
  );
}

function spread(scores: readonly number[], most: number): Markup {
  const bandOf = (score: number) => (most > 0 ? Math.min(BANDS - 1, Math.floor((BANDS * score) / most + 1e-9)) : 0);
  const counts = Array.from({ length: BANDS }, (_, band) => scores.filter((score) => bandOf(score) === band).length);
  const bars = counts.map((students, band) => {
    const from = (100 * band) / BANDS;
    const height = Math.round((TALLEST_BAR * students) / Math.max(...counts));
    return html`<li title="${count(students, 'student')} from ${from}%"><b>${students > 0 && students}</b><i style="height:${height}px"></i><span>${from}+</span></li>`;
  });
  return html`<ol class="spread">${bars}</ol>`;
}

function cell(result: Result, link: string): Markup {
  const { test, status, failure } = result;
  if (status === 'passed') return html`<td class="p" title="passed"></td>`;
  if (!failure) return html`<td class="s">–</td>`;
  if (!wasRun(result)) return html`<td class="n">·</td>`;
  const sign = test.marking?.hidden ? '×' : html`<a href="${link}" tabindex="-1">×</a>`;
  return html`<td class="f" title="${test.name}: ${failure.message}">${sign}</td>`;
}
