import type { Node } from 'prosemirror-model';
import { countryInCode, countryOf } from '../../description/identifiers.ts';
import { codeInWords, nameOfLanguage } from '../../description/languages.ts';
import { plainText } from '../../document/describe.ts';
import { attribute, nameOf, type Placed } from '../../document/element.ts';
import { select, textAt, valueAt } from '../../document/selector.ts';
import { attributeName } from '../../ead/attribute-names.ts';
import { hasCodeList, findCode, languageCodeFor } from '../../ead/codes.ts';
import { quote } from '../../ead/wording.ts';
import { splittingLanguage } from '../fixes/languages.ts';
import { settingValue } from '../fixes/values.ts';
import type { Check } from '../profile/visit.ts';

/** ISO 15511: a country, or a prefix of one, three or four letters, then a hyphen and up to eleven signs. */
function isIsil(code: string): boolean {
  const prefix = /^([A-Za-z]{1,4})-[A-Za-z0-9:/-]{1,11}$/.exec(code)?.[1];
  return prefix !== undefined && (prefix.length !== 2 || findCode('countrycode', prefix) === prefix);
}

/** `code` in the form of ISO 15511, if its own prefix or the `country` makes that possible. */
export function toIsil(code: string, country: string): string | undefined {
  const [prefix = '', ...rest] = code.split('-');
  const own = rest.length && findCode('countrycode', prefix);
  const isil = own ? [own, ...rest].join('-') : `${findCode('countrycode', country)}-${code}`;
  return isIsil(isil) ? isil : undefined;
}

const withoutCountry = (code: string): string =>
  code
    .trim()
    .toLowerCase()
    .replace(/^[a-z]{2}-(?=.{2})/, '');

/** Why the body that keeps the finding aid may not be the one that holds the papers, if anything suggests so. */
function doubtAboutAgency(root: Placed, unitid: Node, agency: string): string | undefined {
  const wordsAt = (selector: string): string[] =>
    textAt(root, selector)
      .toLowerCase()
      .match(/\p{L}{4,}/gu) ?? [];
  const publisher = wordsAt('eadheader/filedesc/publicationstmt/publisher');
  const repository = wordsAt('archdesc/did/repository');
  const shared = publisher.filter((word) => repository.includes(word)).length;
  const countries = new Set([countryOf(unitid), countryInCode(agency)].filter(Boolean));
  const isOther = shared * 2 < Math.min(publisher.length, repository.length) || countries.size > 1;
  return isOther ? 'This is the code of the finding aid’s publisher, which may not be the repository.' : undefined;
}

export const CODE_CHECKS = {
  'known-code': ({ node, rule, report }) => {
    const name = rule.attribute;
    if (!name) return;
    const value = attribute(node, name)?.trim();
    if (!value || !hasCodeList(name) || findCode(name, value) || (name === 'langcode' && /^q[a-t][a-z]$/i.test(value)))
      return;
    const byCode = name === 'langcode' ? languageCodeFor(value) : undefined;
    const byWords = name === 'langcode' && nameOf(node) === 'language' ? codeInWords(node) : undefined;
    const meant = byWords ?? byCode;
    report({
      attribute: name,
      detail: `The code is ${quote(value)}.`,
      fix: meant
        ? settingValue(name, meant, meant !== byCode && 'It is the code of the language that the words name.')
        : undefined,
    });
  },

  // For a rule at `language`.
  'language-matches-code': ({ node, report }) => {
    const given = attribute(node, 'langcode')?.trim() ?? '';
    const code = languageCodeFor(given);
    const split = code && splittingLanguage(node);
    if (split) {
      const detail = `The text says ${quote(plainText(node))}, but ${quote(given)} is the code for ${nameOfLanguage(code) ?? code} alone.`;
      return report({ detail, fix: split });
    }
    const meant = codeInWords(node);
    if (!code || !meant || code === meant || /^(mul|und|mis)$/.test(code)) return;
    const name = nameOfLanguage(code) ?? code;
    // The code may be the more exact of the two, as Middle English is for "English".
    if (name.includes(nameOfLanguage(meant) ?? meant)) return;
    report({
      attribute: 'langcode',
      detail: `The text says ${quote(plainText(node))}, but ${quote(given)} is the code for ${name}.`,
      fix: settingValue('langcode', meant, 'It is the code of the language that the words name.'),
    });
  },

  // For a rule at `eadid` or `unitid`.
  'countries-agree': ({ node, report }) => {
    const country = findCode('countrycode', attribute(node, 'countrycode')?.trim() ?? '');
    const code = attribute(node, 'mainagencycode') ?? attribute(node, 'repositorycode') ?? '';
    const inCode = isIsil(code) ? countryInCode(code) : undefined;
    if (!country || !inCode || inCode.toUpperCase() === country) return;
    report({
      attribute: 'countrycode',
      detail: `The country is ${quote(country)}, but the repository’s code is ${quote(code)}.`,
    });
  },

  // For a rule with an `attribute` that holds the code of a repository.
  'code-has-country': ({ node, rule, around, report }) => {
    const name = rule.attribute ?? 'repositorycode';
    const code = attribute(node, name)?.trim();
    if (!code || /^[a-z]{2}-../i.test(code)) return;
    const own = attribute(node, 'countrycode');
    const isil = toIsil(code, own ?? around.country ?? '');
    report({
      attribute: name,
      detail: `The code is ${quote(code)}.`,
      fix: isil
        ? settingValue(name, isil, !own && 'The repository’s code or address suggests this country.')
        : undefined,
    });
  },

  'strict-codes': ({ node, file, report }) => {
    for (const name of ['countrycode', 'langcode', 'scriptcode', 'mainagencycode', 'repositorycode']) {
      const value = attribute(node, name)?.trim();
      if (!value) continue;
      const listed = hasCodeList(name);
      const strict = listed ? findCode(name, value) : toIsil(value, attribute(node, 'countrycode') ?? '');
      if (listed ? !strict || strict === value : isIsil(value)) continue;
      if (file.flavour !== 'schema') return;
      const advice = strict ? `would have to be ${quote(strict)}` : 'would need a country and a hyphen before it';
      report({
        attribute: name,
        detail: `The ${attributeName('', name).toLowerCase()} ${quote(value)} ${advice}.`,
        fix: strict ? settingValue(name, strict) : undefined,
      });
    }
  },

  // For a rule at `ead`.
  'repository-is-agency': (visit) => {
    const agency = valueAt(visit, 'eadheader/eadid', 'mainagencycode');
    for (const { node, pos } of agency ? select(visit, 'archdesc/did/unitid') : []) {
      const code = attribute(node, 'repositorycode')?.trim();
      if (code && withoutCountry(code) === withoutCountry(agency)) continue;
      visit.report({
        pos,
        attribute: 'repositorycode',
        detail: code && `The code is ${quote(code)}.`,
        fix: code
          ? {
              ...settingValue('repositorycode', agency),
              kind: 'question',
              reason: `The finding aid says ${quote(code)}.`,
            }
          : settingValue('repositorycode', agency, doubtAboutAgency(visit, node, agency)),
      });
    }
  },
} satisfies Record<string, Check>;
