import { $writeAll } from '../../runtime-js/io/descriptors.js';
import { inlineMapComment } from '../javascript/map-comment.js';
import type { ModuleFormat } from '../javascript/module/interface.js';
import { loadProgram, renderAll } from './load.js';

/** The code that Node evaluates for a program. One with errors throws, as a JavaScript module with errors does. */
export function nodeModule(path: string, format: ModuleFormat): string {
  const { source, errors, warnings, module } = loadProgram(path, format);
  // The hooks may run in a thread of their own, whose `process.stderr` may not be flushed before the process ends.
  if (warnings.length > 0) $writeAll(2, Buffer.from(`${renderAll(warnings, source)}\n`));
  if (module) return module.code + inlineMapComment(JSON.stringify(module.map));
  const error = new SyntaxError(renderAll(errors, source));
  // The compiler's own frames would say nothing about the program.
  error.stack = `SyntaxError: ${error.message}`;
  throw error;
}
