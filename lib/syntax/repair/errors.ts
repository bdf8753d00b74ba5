import type { Problem } from '../../source/problems.js';
import type { Span } from '../../source/span.js';
import { adviceOf, explain } from './explain.js';
import { type Choice, convinces } from './search.js';
import type { Site } from './site.js';

/** These leave their token as good as any other. */
const HARMLESS = new Set(['illegal-escape', 'invalid-char-literal', 'merge-conflict']);

/** The lexical and syntax errors of one file, of which each slip gives one. */
export class Errors {
  private readonly reported: Problem[] = [];
  /** The lexical faults that stand for a syntax error, and so must stay whatever later repairs cut out. */
  private readonly blamed = new Set<Problem>();
  /** The last text that was skipped. */
  private skipped: Span | undefined;
  private structureLost = false;

  constructor(private faults: Problem[]) {}

  report(site: Site, choice: Choice): void {
    const { best } = choice;
    const edited = best.edits.map(({ from, to }) => ({
      start: site.token(from).start,
      end: from < to ? site.token(to - 1).end : 0,
    }));
    const around = { start: site.token(site.at - 1).start, end: site.token(site.at).end };
    const fault = this.faultIn([around, ...(best.kind === 'skip' ? [] : edited.slice(0, 1))]);
    const finding = explain(site, choice);
    if (fault) {
      this.blamed.add(fault);
      const isStray = fault.code === 'unexpected-character';
      // The lexer's hint is for the character's usual meaning, which it does not have here.
      if (isStray && convinces(best)) fault.hint = finding.fixes?.[0]?.title;
      if (isStray && site.failure.reason === 'refused') fault.hint = finding.hint ?? fault.hint;
      if (isStray) fault.fixes ??= finding.fixes;
      if (isStray || fault.code === 'invalid-name') Object.assign(fault, adviceOf(site, choice));
    } else if (!this.followsSkip(site, choice)) this.reported.push({ severity: 'error', phase: 'parse', ...finding });
    this.faults = this.faults.filter(
      (other) => this.blamed.has(other) || other.code !== 'unexpected-character' || !startsIn(other, edited),
    );
    if (best.kind !== 'skip' && (best.settles || best.kind !== 'habit')) return;
    this.skipped = {
      start: site.token(site.at).start,
      end: site.token(site.nextLine(Math.max(site.at, (best.edits[0]?.to ?? 0) - 1))).start,
    };
    this.structureLost ||= best.kind === 'skip' && (best.upset > 0 || !best.resumes);
  }

  /** All of them and some more, with each cause once. Its first error's fix then mends the others too. */
  with(more: readonly Problem[]): Problem[] {
    const firsts = new Map<string, Problem>();
    const all = [...this.faults, ...this.reported, ...more].sort((a, b) => a.span.start - b.span.start);
    return all.filter((problem) => {
      const first = problem.cause && firsts.get(problem.cause);
      if (problem.cause && !first) firsts.set(problem.cause, problem);
      if (first) mergeFixes(first, problem);
      return !first;
    });
  }

  private faultIn(spans: readonly Span[]): Problem | undefined {
    return this.faults.findLast(
      (fault) => fault.severity === 'error' && !HARMLESS.has(fault.code) && startsIn(fault, spans),
    );
  }

  /** Whether the error is only more of what was skipped last. */
  private followsSkip(site: Site, { best, foreign }: Choice): boolean {
    if (!this.skipped) return false;
    const [here, statement] = [site.token(site.at).start, site.token(site.start).start];
    const { source } = site.draft.setting;
    if (source.lineOf(here) === source.lineOf(this.skipped.start)) return true;
    if (here <= this.skipped.end) return !foreign && site.failure.reason === 'stuck';
    return statement < this.skipped.end || (this.structureLost && (best.kind === 'block' || site.at === site.last));
  }
}

function startsIn({ span }: Problem, spans: readonly Span[]): boolean {
  return spans.some(({ start, end }) => start <= span.start && span.start < end);
}

function mergeFixes(first: Problem, { fixes: [more] = [] }: Problem): void {
  const [fix] = first.fixes ?? [];
  if (!fix || !more) return;
  // Of two closers at one place, the later found is the inner one.
  const edits = [...more.edits, ...fix.edits].sort((a, b) => a.start - b.start || a.end - b.end);
  const overlap = edits.some(({ start }, n) => start < (edits[n - 1]?.end ?? 0));
  if (!overlap)
    first.fixes = [{ title: fix.title.replace(/(?:, and likewise below)?$/, ', and likewise below'), edits }];
}
