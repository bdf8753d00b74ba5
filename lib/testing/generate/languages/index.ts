// What each language's specification allows, forbids and leaves open.
import type { LanguageName } from '../../../languages/registry.js';
import type { Portable } from '../run/portable.js';
import type { Semantics } from '../templates/semantics.js';
import type { Syntax } from '../templates/syntax.js';
import { PORTABLE as threeKpPortable } from './3kp/portable.js';
import { SEMANTICS as threeKpSemantics } from './3kp/semantics.js';
import { SYNTAX as threeKpSyntax } from './3kp/syntax.js';
import { PORTABLE as bkitPortable } from './bkit/portable.js';
import { SEMANTICS as bkitSemantics } from './bkit/semantics.js';
import { SYNTAX as bkitSyntax } from './bkit/syntax.js';
import { PORTABLE as bluejayPortable } from './bluejay/portable.js';
import { SEMANTICS as bluejaySemantics } from './bluejay/semantics.js';
import { SYNTAX as bluejaySyntax } from './bluejay/syntax.js';
import { PORTABLE as gojolinkPortable } from './gojolink/portable.js';
import { SEMANTICS as gojolinkSemantics } from './gojolink/semantics.js';
import { SYNTAX as gojolinkSyntax } from './gojolink/syntax.js';
import { PORTABLE as kazmPortable } from './kazm/portable.js';
import { SEMANTICS as kazmSemantics } from './kazm/semantics.js';
import { SYNTAX as kazmSyntax } from './kazm/syntax.js';

interface Subject {
  readonly syntax: Syntax;
  readonly semantics: Semantics;
  readonly portable: Portable;
}

export const SUBJECTS: Readonly<Record<LanguageName, Subject>> = {
  bkit: { syntax: bkitSyntax, semantics: bkitSemantics, portable: bkitPortable },
  bluejay: { syntax: bluejaySyntax, semantics: bluejaySemantics, portable: bluejayPortable },
  '3kp': { syntax: threeKpSyntax, semantics: threeKpSemantics, portable: threeKpPortable },
  gojolink: { syntax: gojolinkSyntax, semantics: gojolinkSemantics, portable: gojolinkPortable },
  kazm: { syntax: kazmSyntax, semantics: kazmSemantics, portable: kazmPortable },
};
