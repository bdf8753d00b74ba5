// Puts the page together.
import { byId } from './dom.js';
import { DebugControl } from './page/debug-control.js';
import { Inspector } from './page/inspector.js';
import { RunControl } from './page/run-control.js';
import { SourcePane } from './page/source-pane.js';
import { Compiler } from './page/workers.js';
import { Workspace } from './page/workspace.js';

const compiler = new Compiler();
const source: SourcePane = new SourcePane(compiler, {
  edited() {
    workspace.edited();
    debugging.edited();
  },
  settled: () => inspector.refresh(),
});
const inspector = new Inspector(compiler, source);
const runs = new RunControl(compiler, source, () => {
  debugging.close();
  inspector.showOutput();
  // On a narrow screen the output is below the editor.
  byId('output-panel', HTMLElement).scrollIntoView({ block: 'nearest' });
});
const debugging: DebugControl = new DebugControl(compiler, source, () => runs.run());
const workspace = new Workspace({
  current: () => source.program,
  open(program) {
    debugging.close();
    runs.reset();
    source.open(program);
  },
});

// Text typed before a program is open would be saved over a draft.
workspace.followAddress().then(() => {
  byId('workspace', HTMLElement).inert = false;
});
