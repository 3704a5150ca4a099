import { readRules } from '../validation/schematron/read-rules.ts';
import { runRules } from '../validation/schematron/run.ts';
import { readTree } from '../validation/schematron/tree.ts';

export const ISO = 'http://purl.oclc.org/dsdl/schematron';

/** A rules file around `body`, which starts on line 1. */
export const schemaOf = (body, attributes = '') =>
  `<schema xmlns="${ISO}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${attributes}>${body}</schema>`;

/** A pattern of one rule. */
export const ruleOf = (context, body) => `<pattern><rule context="${context}">${body}</rule></pattern>`;

export const rulesOf = (text, files = {}, phase = undefined) =>
  readRules('house.sch', (path) => new Map(Object.entries({ 'house.sch': text, ...files })).get(path), phase);

export const findingsOf = (text, xml, files = {}, phase = undefined) =>
  runRules(rulesOf(text, files, phase), readTree(xml), 'papers.xml');

export const messagesOf = (...given: Parameters<typeof findingsOf>) =>
  findingsOf(...given).map(({ message }) => message);
