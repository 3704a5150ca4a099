import { withAttribute } from '../../document/element.ts';
import { quote } from '../../ead/wording.ts';
import { type Fix, fixUnless } from '../finding.ts';

/** The change that sets an attribute: a fix if there is no `doubt`, and otherwise a proposal with that as its reason. */
export const settingValue = (name: string, value: string, doubt?: string | false): Fix =>
  fixUnless(doubt, `Set ${quote(value)}`, (node) => withAttribute(node, name, value));
