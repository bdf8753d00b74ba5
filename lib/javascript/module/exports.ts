// The end of a module: a description of its functions for runtime-js/host/module.js, and the exports made from it.
import type * as es from 'estree';
import type { Func } from '../../ir/nodes.js';
import type { ScalarKind, Type } from '../../ir/types.js';
import type { ProgramEmitter } from '../emit.js';
import * as js from '../estree.js';
import { CodeWriter } from '../print.js';
import type { HostClass, HostInterface } from './interface.js';

/** From runtime-js/host/scalars.js. */
const SCALARS: Record<ScalarKind, string> = {
  void: 'undefined',
  bool: '$hostBool',
  char: '$hostChar',
  i32: '$hostI32',
  i64: '$hostI64',
  f32: '$hostF32',
  f64: '$hostF64',
  string: '$hostString',
};

/** The `exports` of an instance: each function, class and method, under the name that its signature has. */
export function exportedTargets({ exports }: HostInterface, emitter: ProgramEmitter): es.Expression {
  const target = (name: string, value: es.Expression) => js.array([js.string(name), value]);
  return js.array(
    exports.flatMap((entry) => {
      if (entry.kind === 'function') return [target(entry.name, emitter.reference(entry.func))];
      return [
        target(`class ${entry.name}`, js.id(emitter.names.of(entry.record))),
        target(`new ${entry.name}`, emitter.reference(entry.create)),
      ].concat(entry.methods.map(({ name, func }) => target(`${entry.name}.${name}`, emitter.reference(func))));
    }),
  );
}

export function writeExports(host: HostInterface, emitter: ProgramEmitter): string {
  const writer = new CodeWriter();
  const describer = new Describer(host, emitter);
  const binders = host.exports.map((entry) =>
    entry.kind === 'class'
      ? describer.hostClass(entry)
      : js.call('$hostFunction', [describer.signature(entry.name, entry.func)]),
  );
  const facts = js.object({
    filename: js.string(emitter.source.filename),
    runnable: js.boolean(emitter.program.start !== undefined),
    passesByValue: js.boolean(host.passesByValue),
  });
  writer.text('// The exports.\n');
  writer.statement(
    js.declare('const', '$module', js.call('$createModule', [js.id('$program'), facts, js.array(binders)])),
  );
  const names = host.exports.map(({ name }) => name);
  return writer.code + (host.format === 'esm' ? esmExports(names) : commonJsExports(names));
}

/** Each binding ends in `$`, so that it is no keyword and hides no global that the runtime uses. */
function esmExports(names: readonly string[]): string {
  const named = names.map((name) => `const ${name}$ = $module.shared.${name};\nexport { ${name}$ as ${name} };\n`);
  return `${named.join('')}export default $module.program;\n`;
}

/** Plain assignments, which are what Node looks for when an ES module imports names from CommonJS. */
function commonJsExports(names: readonly string[]): string {
  return [
    'Object.defineProperty(exports, "__esModule", { value: true });\n',
    names.map((name) => `exports.${name} = $module.shared.${name};\n`).join(''),
    'exports.run = $module.program.run;\n',
    'exports.instantiate = $module.program.instantiate;\n',
    'exports.default = $module.program;\n',
  ].join('');
}

/** Writes types and signatures as the runtime's `HostType`s and `Signature`s. */
class Describer {
  constructor(
    private readonly host: HostInterface,
    private readonly emitter: ProgramEmitter,
  ) {}

  signature(name: string, func: Func, result = this.type(func.result)): es.Expression {
    const parameters = func.parameters.map((parameter) =>
      js.array([js.string(parameter.name), this.type(parameter.type)]),
    );
    return js.object({ name: js.string(name), parameters: js.array(parameters), result });
  }

  hostClass({ name, record, fields, create, methods }: HostClass): es.Expression {
    const described = fields.map((field, n) =>
      js.array([js.string(field.name), this.type(field.type), js.string(this.emitter.names.field(record, n))]),
    );
    return js.call('$hostClass', [
      js.string(name),
      js.array(described),
      this.signature(`new ${name}`, create, js.id('$hostNew')),
      js.array(methods.map((method) => this.signature(`${name}.${method.name}`, method.func))),
    ]);
  }

  private type(type: Type): es.Expression {
    switch (type.kind) {
      case 'array':
        return js.call('$hostArray', [this.type(type.element), js.array(type.dimensions.map(js.number))]);
      case 'list':
        return type.text ? js.id('$hostText') : js.call('$hostArray', [this.type(type.element)]);
      case 'tuple':
        return js.call('$hostTuple', [js.array(type.members.map((member) => this.type(member)))]);
      case 'record':
        return js.call('$hostRecord', [js.string(this.host.className(type))]);
      default:
        return js.id(SCALARS[type.kind]);
    }
  }
}
