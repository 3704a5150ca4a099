import type { Node } from 'prosemirror-model';
import { attribute, attributesOf, nameOf } from '../../document/element.ts';
import { containingMarkup } from '../../document/large/containing.ts';
import type { Work } from '../../document/large/work.ts';
import { EAD_PUBLIC_ID, EAD_SCHEMA_LOCATION, XLINK_NAMESPACE, type Flavour } from '../../ead/flavour.ts';
import { quote, squeezed } from '../../ead/wording.ts';
import { converting } from '../../xml/convert.ts';
import { Refusal } from '../../xml/refusal.ts';
import type { Fix } from '../finding.ts';
import { isStylesheet, withDeclaration, withoutStylesheet } from '../profile/export.ts';
import { fileNameFrom } from '../profile/identifiers.ts';
import type { Check, Visit } from '../profile/visit.ts';

export function convertingTo({ profile }: Visit, flavour: Flavour, label: string): Fix {
  function* whole(doc: Node): Work<Node | Refusal> {
    const result = yield* converting(doc, flavour);
    return result instanceof Refusal ? result : withDeclaration(result.doc, profile);
  }
  return { label, kind: 'fix', whole };
}

export const hasDigitalObject: (node: Node) => boolean = containingMarkup((node) => nameOf(node) === 'dao');

/** Whether the root binds the namespace of XLink to a prefix other than the usual one. */
export const hasOtherXlinkPrefix = (root: Node): boolean =>
  attributesOf(root).some(({ name, value }) => name !== 'xmlns:xlink' && value === XLINK_NAMESPACE);

const comparable = (declaration: string): string => declaration.toLowerCase().replaceAll("'", '"').replace(/\s/g, '');

/** Each of these checks is for a rule at `ead`. */
export const FILE_CHECKS = {
  'has-doctype': (visit) => {
    const { flavour, doctype } = visit.file;
    if (flavour !== 'dtd' || squeezed(doctype?.publicId ?? '') !== EAD_PUBLIC_ID)
      visit.report({ fix: convertingTo(visit, 'dtd', 'Convert the file') });
  },

  'has-namespace': (visit) => {
    if (visit.file.flavour !== 'schema') visit.report({ fix: convertingTo(visit, 'schema', 'Convert the file') });
  },

  'links-in-xlink': (visit) => {
    if (visit.file.flavour !== 'schema' && hasDigitalObject(visit.node))
      visit.report({ fix: convertingTo(visit, 'schema', 'Convert the file') });
  },

  'declares-xlink': (visit) => {
    const wrong =
      visit.file.flavour === 'schema' &&
      (hasOtherXlinkPrefix(visit.node) || attribute(visit.node, 'xmlns:xlink') !== XLINK_NAMESPACE);
    if (wrong) visit.report({ fix: convertingTo(visit, 'schema', 'Declare it') });
  },

  'locates-schema': (visit) => {
    const wrong =
      visit.file.flavour === 'schema' &&
      squeezed(attribute(visit.node, 'xsi:schemaLocation') ?? '') !== EAD_SCHEMA_LOCATION;
    if (wrong) visit.report({ fix: convertingTo(visit, 'schema', 'Set it') });
  },

  'has-declaration': (visit) => {
    const { file, profile } = visit;
    const wanted = profile.export.declaration;
    if (!wanted || comparable(file.prolog[0]?.raw ?? '') === comparable(wanted)) return;
    const direct: Fix = { label: 'Write it', kind: 'fix', whole: (doc) => withDeclaration(doc, profile) };
    visit.report({
      fix:
        file.encoding.name === 'utf-8'
          ? direct
          : convertingTo(visit, profile.export.flavour ?? file.flavour, 'Convert to UTF-8'),
    });
  },

  'is-utf-8': (visit) => {
    const { encoding, flavour } = visit.file;
    if (!/^(utf-8|us-ascii)$/.test(encoding.name))
      visit.report({
        detail: `It is in ${encoding.name.toUpperCase()}.`,
        fix: convertingTo(visit, flavour, 'Convert to UTF-8'),
      });
  },

  'no-stylesheet': ({ file, report }) => {
    if (file.prolog.some(isStylesheet)) report({ fix: { label: 'Remove it', kind: 'fix', whole: withoutStylesheet } });
  },

  // The rule's `pattern` is for the name, in which `<agency>` stands for the code of the repository.
  'file-name': (visit) => {
    const { fileName, rule } = visit;
    const agency = fileNameFrom('{agency}', visit)?.replace('.xml', '') ?? '[A-Za-z]+';
    if (fileName && !new RegExp(rule.pattern!.replace('<agency>', agency), 'i').test(fileName))
      visit.report({ detail: `The name is ${quote(fileName)}.` });
  },
} satisfies Record<string, Check>;
