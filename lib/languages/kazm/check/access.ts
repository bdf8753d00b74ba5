// Elements and members, and which expressions are places.

import { adviceFor } from '../../../semantics/scope.js';
import type { Reporter } from '../../../source/problems.js';
import { count, quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { constantOf, literalOf } from '../literals.js';
import { membersOf } from '../symbols.js';
import * as k from '../types.js';
import type { Names } from './names.js';

export function checkIndex(here: Names, node: ast.Index, whole: k.Type, indexIsInt: boolean): k.Type {
  const inRange = (index: bigint | undefined, length: number | undefined, noun: string) => {
    if (!indexIsInt || index === undefined || length === undefined || (index >= 0 && index < length)) return;
    const message = `index ${index} is out of range: ${k.aType(whole)} has ${count(length, noun)}, counted from 0`;
    here.report.error('index-out-of-range', node.index, message, { notes: [here.declaredAt(node.object)] });
  };
  if (whole.kind === 'array' || whole.kind === 'String')
    here.context.slips?.logic.indexes(node, node.object, node.index, whole.kind === 'array' ? whole.length : undefined);
  switch (whole.kind) {
    case 'error':
      return k.ERROR;
    case 'String':
      return k.CHAR;
    case 'array':
      inRange(literalOf(node.index), whole.length, 'element');
      return whole.element;
    case 'tuple': {
      const index = constantOf(node.index);
      inRange(index, whole.members.length, 'member');
      if (index === undefined && indexIsInt) {
        here.report.error('variable-tuple-index', node.index, "a tuple's index must be a constant", {
          hint: 'its members may differ in type, so the compiler must know which is meant; an array takes any index',
        });
      }
      return whole.members[Number(index)] ?? k.ERROR;
    }
    default:
      here.report.error('not-an-array', node.object, `this is ${k.aType(whole)}, which has no elements`, {
        notes: [here.declaredAt(node.object)],
      });
      return k.ERROR;
  }
}

export function checkMember(here: Names, node: ast.Member, whole: k.Type): k.Type {
  const { name } = node.member;
  const field = whole.kind === 'class' ? whole.fields.own(name) : membersOf(whole).field.find((it) => it.name === name);
  if (!field) return reportMember(here.report, node.member, whole, 'field');
  here.context.recording?.mention(node.member, field);
  node.meaning = 'position' in field ? field.position : name === 'str' ? 'chars' : 'length';
  if (node.meaning === 'length') here.context.slips?.logic.measures(node, node.object);
  return field.type;
}

/** Reports that a type has no such member: for a class, once. */
export function reportMember(
  report: Reporter,
  member: ast.Identifier,
  whole: k.Type,
  what: 'field' | 'method',
): k.Type {
  if (whole === k.ERROR || (whole.kind === 'class' && whole.missingMembers.has(member.name))) return k.ERROR;
  if (whole.kind === 'class') whole.missingMembers.add(member.name);
  report.error('unknown-member', member, `${k.aType(whole)} has no ${what} named ${quote(member.name)}`, {
    notes: [whole.kind === 'class' ? { message: 'the class is declared here', span: whole.declaration } : undefined],
    ...adviceFor(member, {
      known: memberHint(member.name, whole, what),
      candidates: membersOf(whole)[what].map(({ name }) => name),
      otherwise: whole.kind === 'array' ? 'an array has `.len` and `.resize(n)`' : undefined,
    }),
  });
  return k.ERROR;
}

function memberHint(name: string, whole: k.Type, what: 'field' | 'method'): string | undefined {
  const namesOf = (kind: typeof what) => membersOf(whole)[kind].map((member) => member.name);
  if (namesOf('method').includes(name)) return `it is a method, so call it: ${quote(`${name}(…)`)}`;
  if (namesOf('field').includes(name)) return 'it is a field, so leave out the parentheses';
  if (whole.kind === 'tuple') return "reach a tuple's members by index: `t[0]`";
  return whole === k.STRING && name === 'resize' ? "resize a string's chars: `s.str.resize(n)`" : undefined;
}

/** Checks that an expression is a variable, or a field or an element reached from one. */
export function checkAssignable(report: Reporter, node: ast.Expression): boolean {
  if (node.kind === 'Member' && node.meaning === 'length') {
    report.error('not-assignable', node, 'a length cannot be assigned', { hint: 'change it with `.resize(n)`' });
    return false;
  }
  let root = node;
  while (root.kind === 'Index' || root.kind === 'Member') root = root.object;
  if (root.kind === 'Name') return true;
  report.error('not-assignable', node, 'only a variable, or a field or element of one, can be changed', {
    hint: root.kind === 'Call' ? 'a call gives a copy, so keep it in a variable first' : undefined,
  });
  return false;
}
