import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { nameOf, spellingOf, type EntityStatus } from '../document/element.ts';
import { fileOf, type FileFacts } from '../document/file-facts.ts';
import { NOTATIONS } from '../ead/flavour.ts';
import { VERSION_1_ELEMENTS } from '../ead/version-1.ts';
import { error, RULES, type Finding, type Reporter } from './finding.ts';

/** Checks the declaration, the DOCTYPE and the way that the root is named. */
export function checkFile(doc: Node): Finding[] {
  const { flavour, standalone, doctype } = fileOf(doc);
  const findings: Finding[] = [];
  if (doctype?.grammarChanges.length) {
    const message =
      `The DOCTYPE changes EAD’s rules (${doctype.grammarChanges.join(', ')}). ` +
      'Fondly checks against the official rules, as the sites that take uploads do.';
    findings.push({ severity: 'warning', rule: RULES.grammarChanged, pos: 0, message });
  }
  for (const name of doctype?.unread ?? []) {
    const message = `Some shared texts may be defined in the file “${name}”, which is not at hand.`;
    findings.push({ severity: 'warning', rule: RULES.missingEntityFile, pos: 0, message });
  }
  if (flavour === 'schema') return findings;
  if (standalone) {
    const message =
      'The file says that it is “standalone”, but it relies on EAD’s DTD. To fix this, export it as EAD with a namespace or with a DOCTYPE.';
    findings.push(error(RULES.standalone, 0, message));
  }
  const { prefix } = spellingOf(rootOf(doc).node);
  if (prefix) {
    const message = `The prefix “${prefix}” does not stand for EAD’s namespace. To fix this, export it as EAD with a namespace or with a DOCTYPE.`;
    findings.push(error(RULES.namespace, 0, message));
  }
  for (const [name, { notation }] of doctype?.entities ?? []) {
    if (!notation || NOTATIONS.has(notation) || doctype?.notations.has(notation)) continue;
    const message = `The linked file “${name}” is declared as “${notation}”, which is not a kind of file that EAD knows.`;
    findings.push(error(RULES.unknownNotation, 0, message));
  }
  return findings;
}

export function checkUnknownElement(node: Node, pos: number, report: Reporter): void {
  const name = nameOf(node);
  let why = 'is not part of EAD 2002. Change it into another kind, or remove the tag';
  if (name.startsWith('{}')) why = 'is outside EAD’s namespace. Change it into EAD’s own kind';
  if (VERSION_1_ELEMENTS.has(name)) why = 'belongs to EAD 1.0, and is not part of EAD 2002. The safe fixes upgrade it';
  report(error(RULES.unknownElement, pos, `“${name.replace('{}', '')}” ${why}.`));
}

export function checkEntity(node: Node, pos: number, file: FileFacts, report: Reporter): void {
  const name = node.attrs.name as string;
  const status = node.attrs.status as EntityStatus;
  if (status === 'undeclared') {
    report(error(RULES.undeclaredEntity, pos, `“&${name};” is used here, and nothing says what it stands for.`));
    return;
  }
  if (status === 'missing') {
    const message = `The text for “&${name};” is in the file “${file.doctype?.entities.get(name)?.systemId}”, which is not at hand.`;
    report({ severity: 'warning', rule: RULES.missingEntityFile, pos, message });
  }
  if (file.flavour === 'schema') {
    const message = `Validators of EAD with a namespace refuse entities such as “&${name};”. To fix this, export it as EAD with a namespace or with a DOCTYPE.`;
    report(error(RULES.entityInNamespace, pos, message));
  }
}
