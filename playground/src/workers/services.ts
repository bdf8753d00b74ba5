// The compiler's answers to the page's questions.

import { LANGUAGES } from '../../../lib/languages/registry.js';
import { compile } from '../../../lib/pipeline/back-end.js';
import { open } from '../../../lib/pipeline/options.js';
import { analyzeWithSymbols } from '../../../lib/pipeline/symbols.js';
import type { SymbolTable } from '../../../lib/semantics/symbol-table.js';
import type { Diagnostic } from '../../../lib/source/diagnostic.js';
import { filenameOf } from '../program.js';
import type { Services, Subject } from '../protocol.js';
import { colour } from './colour.js';
import { VIEWS } from './views.js';

interface Checked extends Subject {
  diagnostics: Diagnostic[];
  symbols(): SymbolTable;
}

export function createServices(): Services {
  /** Every hover asks about the text that was checked last. */
  let last: Checked | undefined;
  const checked = (subject: Subject) => {
    if (last?.source !== subject.source || last.language !== subject.language) last = check(subject);
    return last;
  };
  return {
    colour: (subject) => colour(...opened(subject)),
    check: (subject) => checked(subject).diagnostics,
    describe({ offset, ...subject }) {
      const name = checked(subject).symbols().at(offset);
      return name?.symbol && { start: name.start, end: name.end, text: name.symbol.signature };
    },
    view: (question) => VIEWS[question.view](...opened(question), question),
    build(subject) {
      const { output, diagnostics } = compile(...opened(subject), { format: 'streams' });
      return { code: output?.code, diagnostics };
    },
  };
}

function opened({ language, source }: Subject) {
  return open(source, { language, filename: filenameOf(LANGUAGES[language]) });
}

function check({ language, source }: Subject): Checked {
  const { problems, symbols } = analyzeWithSymbols(...opened({ language, source }));
  return { language, source, symbols, diagnostics: problems.diagnostics() };
}
