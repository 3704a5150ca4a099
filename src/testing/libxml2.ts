import { readFileSync } from 'node:fs';
import { ParseOption, XmlBufferInputProvider, XmlDocument, xmlRegisterInputProvider, XsdValidator } from 'libxml2-wasm';
import { EAD_NAMESPACE } from '../ead/flavour.ts';
import { sharedPath } from './shared.ts';

const grammar = (name) => readFileSync(sharedPath('schemas/ead2002', name));
const toBytes = (xml) => (typeof xml === 'string' ? new TextEncoder().encode(xml) : xml);

let schema;
function loadGrammars() {
  if (schema) return;
  xmlRegisterInputProvider(
    new XmlBufferInputProvider({
      'official.dtd': grammar('ead.dtd'),
      'http://www.loc.gov/standards/xlink/xlink.xsd': grammar('xlink.xsd'),
    }),
  );
  schema = XsdValidator.fromDoc(XmlDocument.fromBuffer(grammar('ead.xsd')));
}

function parsed(xml, option, use) {
  const doc = XmlDocument.fromBuffer(toBytes(xml), { option });
  try {
    return use(doc);
  } finally {
    doc.dispose();
  }
}

/** All the text of a document as libxml2 reads it, or undefined if it is not well-formed. */
export function libxml2Text(xml) {
  try {
    return parsed(xml, ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_NO_XXE, (doc) => doc.root.content);
  } catch {
    return undefined;
  }
}

/** libxml2's first objection to a finding aid under the official DTD or schema, or undefined. */
export function libxml2Fault(xml) {
  loadGrammars();
  try {
    return parsed(xml, ParseOption.XML_PARSE_NO_XXE, (doc) => {
      if (doc.root.namespaceUri === EAD_NAMESPACE) {
        schema.validate(doc);
        // libxml2 does not resolve references under a schema.
        const ids = new Set(doc.find('//@id').map((id) => id.content.trim()));
        const references = doc.find('//@target | //@parent').flatMap((value) => value.content.split(/\s+/));
        return references.some((id) => id && !ids.has(id)) ? 'a reference to a missing id' : undefined;
      }
      const text = doc.toString({ format: false, encoding: 'utf-8' }).replace(/<!--[^]*?-->/g, '<!---->');
      const official = '<!DOCTYPE ead SYSTEM "official.dtd"';
      const doctype = /<!DOCTYPE\s+\S+?(?:\s+(?:PUBLIC|SYSTEM|"[^"]*"|'[^']*'))*\s*(?=[[>])/;
      const pointed = doctype.test(text) ? text.replace(doctype, official) : text.replace('?>', `?>${official}>`);
      return parsed(pointed, ParseOption.XML_PARSE_DTDVALID | ParseOption.XML_PARSE_DTDLOAD, () => undefined);
    });
  } catch (error) {
    return error.message;
  }
}
