// The compiler's answers to the page's questions.

import { complete } from '../../../lib/editor/completion.js';
import { prepare } from '../../../lib/editor/debugger/prepare.js';
import { Document } from '../../../lib/editor/document.js';
import { formattingEdits } from '../../../lib/editor/formatting.js';
import { hover } from '../../../lib/editor/hover.js';
import { inlayHints } from '../../../lib/editor/inlay-hints.js';
import { definition } from '../../../lib/editor/navigation.js';
import { rename, renameTarget } from '../../../lib/editor/rename.js';
import { LANGUAGES } from '../../../lib/languages/registry.js';
import { compile } from '../../../lib/pipeline/back-end.js';
import { open } from '../../../lib/pipeline/options.js';
import { traceCalls } from '../../../lib/run/calls/trace.js';
import { filenameOf } from '../program.js';
import type { Services, Subject } from '../protocol.js';
import { colour } from './colour.js';
import { VIEWS } from './views.js';

export function createServices(): Services {
  /** Most questions are about the same text as the last. */
  let last: (Subject & { document: Document }) | undefined;
  const documentOf = ({ language, source }: Subject) => {
    if (last?.source !== source || last.language !== language) {
      last = { language, source, document: new Document(...opened({ language, source })) };
    }
    return last.document;
  };
  return {
    colour: (subject) => colour(...opened(subject)),
    check: (subject) => documentOf(subject).diagnostics,
    hints: (subject) => inlayHints(documentOf(subject)),
    describe: (cursor) => hover(documentOf(cursor), cursor.offset),
    complete: (cursor) => complete(documentOf(cursor), cursor.offset),
    definition: (cursor) => definition(documentOf(cursor), cursor.offset),
    renameTarget: (cursor) => renameTarget(documentOf(cursor), cursor.offset),
    rename: (cursor) => rename(documentOf(cursor), cursor.offset, cursor.name),
    format: (subject) => formattingEdits(documentOf(subject)),
    view: (question) => VIEWS[question.view](...opened(question), question),
    trace: (subject) => traceCalls(...opened(subject), subject.error, { format: 'streams' }),
    debug: (subject) => prepare(...opened(subject)).debuggee,
    build(subject) {
      const { output, diagnostics } = compile(...opened(subject), { format: 'streams' });
      return { code: output?.code, diagnostics };
    },
  };
}

function opened({ language, source }: Subject) {
  return open(source, { language, filename: filenameOf(LANGUAGES[language]) });
}
