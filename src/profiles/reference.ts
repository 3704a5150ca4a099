import { FLAVOUR_NAMES } from '../ead/flavour.ts';
import type { Profile } from '../validation/profile/profile.ts';
import type { Rule } from '../validation/profile/rule.ts';
import { statementOf } from '../validation/profile/statement.ts';

const cell = (text: string): string => text.replace(/[|*_<]/g, '\\$&');
const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;

function row(rule: Rule): string {
  const about = [rule.at, rule.needs ?? rule.once ?? (rule.attribute && `@${rule.attribute}`)].filter(
    (part) => part !== undefined,
  );
  return `| ${code(rule.id)} | ${rule.severity} | ${cell(statementOf(rule))} | ${about.map(code).join(' → ')} |`;
}

/** A page of Markdown with the rules that a profile adds or changes, by the section that asks for them. */
export function referencePage(profile: Profile): string {
  const { data, export: output } = profile;
  const own = [...profile.rules.values()].filter(({ id }) => id.startsWith(`${profile.id}/`) || data.rules?.[id]);
  const sections = [...Map.groupBy(own, ({ source }) => source)];
  const exported = [
    output.flavour && FLAVOUR_NAMES[output.flavour],
    output.declaration && `the declaration ${code(output.declaration)}`,
    output.removeStylesheet && 'no stylesheet instruction',
    output.fileName && `the file name ${code(`${output.fileName}.xml`)}`,
  ].filter(Boolean);
  return [
    `# ${profile.name} (${code(profile.id)})`,
    `${profile.description} This page is made from the profile by ${code(`fondly profiles ${profile.id}`)}.`,
    ...(profile.lineage[1] ? [`The rules of ${code(profile.lineage[1])} apply as well.`] : []),
    ...(exported.length ? [`Export uses ${exported.join(', ')}.`] : []),
    ...(data.byEye ? ['## What a person must check', data.byEye.map((line) => `- ${line}`).join('\n')] : []),
    ...sections.flatMap(([source, rules]) => [
      `## ${source}`,
      ['| Rule | Severity | Requirement | Where |', '| --- | --- | --- | --- |', ...rules.map(row)].join('\n'),
    ]),
  ]
    .join('\n\n')
    .concat('\n');
}
