import type { Effects } from '../../../analysis/effects.js';
import * as b from '../../../ir/build.js';
import { Held } from '../../../ir/held.js';
import type * as ir from '../../../ir/nodes.js';
import { indicesOf, mapIndices, rootOf } from '../../../ir/places.js';
import * as t from '../../../ir/types.js';

/**
 * Assignments that must keep an object where it is, because a running method may have it as `me`. They overwrite the
 * object's fields. That is needed for `me` itself, and for a class with a method that may assign its own object through a global.
 */
export class Overwriting {
  /** The functions that do the overwriting. */
  readonly added: ir.Func[] = [];
  /** Those classes, and the ones that contain them. */
  private readonly pinned = new Set<t.Type>();
  private readonly methods = new Map<t.RecordType, ir.Func>();

  /** The program's records must each follow those that it contains. */
  constructor({ records, functions }: ir.Program, stores: Effects) {
    for (const func of functions)
      if (func.receiver && stores.replacesReceiver(func)) this.pinned.add(func.receiver.type);
    for (const record of records) if (record.fields.some(({ type }) => this.isPinned(type))) this.pinned.add(record);
  }

  /** What takes the place of an assignment in `func`, if anything must. */
  rewrite({ target, value }: ir.Assign, func: ir.Func): ir.Expression | undefined {
    const root = rootOf(target);
    const reach = root?.storage === 'global' ? 'global' : root === func.receiver ? 'receiver' : undefined;
    const isMe = target.kind === 'read' && reach === 'receiver';
    if (!root || !reach || !(isMe || this.isPinned(target.type))) return undefined;
    const { at } = func;
    if (target.type.kind === 'record') return b.call(this.method(target.type), [target, value], at);

    const parameters: ir.Variable[] = [];
    const parameter = (name: string, type: t.Type) => {
      const variable = b.variable(name, type, 'parameter');
      parameters.push(variable);
      return b.read(variable);
    };
    const place = mapIndices(target, ({ type }) => parameter('index', type));
    const body = this.statements(place, parameter('value', target.type), at);
    const home = reach === 'receiver' ? { owner: func.owner, receiver: root } : {};
    const helper = { ...b.procedure('overwritePart', body, at), parameters, ...home };
    this.added.push(helper);
    const held = new Held();
    const indices = indicesOf(held.place(target));
    const stored = indices.length > 0 ? held.value('value', value) : value;
    return held.before(b.call(helper, [...(reach === 'receiver' ? [b.read(root)] : []), ...indices, stored], at));
  }

  /** Gives the classes' methods their bodies, which may ask for further ones. */
  finish(): void {
    for (const [{ fields, at }, method] of this.methods) {
      const [me, other] = [method.receiver, method.parameters[0]];
      if (!me || !other) continue;
      method.body = fields.flatMap((_, n) => this.statements(b.field(b.read(me), n), b.field(b.read(other), n), at));
    }
  }

  private isPinned(type: t.Type): boolean {
    if (type.kind === 'list') return this.isPinned(type.element);
    return type.kind === 'tuple' ? type.members.some((member) => this.isPinned(member)) : this.pinned.has(type);
  }

  private method(owner: t.RecordType): ir.Func {
    let method = this.methods.get(owner);
    if (!method) {
      const parameters = [b.variable('other', owner, 'parameter')];
      method = {
        ...b.procedure('overwrite', [], owner.at),
        parameters,
        owner,
        receiver: b.variable('me', owner, 'parameter'),
      };
      this.methods.set(owner, method);
      this.added.push(method);
    }
    return method;
  }

  private statements(place: ir.Place, source: ir.Expression, at: number): ir.Statement[] {
    const { type } = place;
    if (!this.isPinned(type)) return [b.evaluate(b.assign(place, b.copy(source)), at)];
    if (type.kind === 'record') return [b.evaluate(b.call(this.method(type), [place, b.copy(source)], at), at)];
    if (type.kind === 'tuple') {
      return type.members.flatMap((_, n) => this.statements(b.field(place, n), b.field(source, n), at));
    }
    const counter = b.variable('i', t.I64);
    const [i, zero, length] = [b.read(counter), b.number(t.I64, 0), b.length(source, t.I64)];
    const element = (list: ir.Expression, index: ir.Expression) => b.element(list, [{ index, at }]);
    const loop = {
      before: b.compare('<', i, length),
      body: this.statements(element(place, i), element(source, i), at),
      step: b.assign(i, b.exactly('add', i, b.number(t.I64, 1))),
    };
    return [
      b.evaluate(b.assign(place, b.resize(place, length, b.copy(element(source, zero)), at)), at),
      b.block([b.declare(counter, zero, at), b.loop(loop, at)], at),
    ];
  }
}
