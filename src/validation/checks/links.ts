import type { Node } from 'prosemirror-model';
import { plainText } from '../../document/describe.ts';
import { nameOf } from '../../document/element.ts';
import { idOf } from '../../document/ids.ts';
import { select, valueOf } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import { proposal } from '../finding.ts';
import { infer } from '../profile/infer.ts';
import { attributeIn, withValue } from '../profile/link-attributes.ts';
import type { Check } from '../profile/visit.ts';
import { searchBy } from './keyed.ts';

/** The id that a link within the finding aid names in its address, with or without a number sign. */
function idInAddress(link: Node): string | undefined {
  return /^(?:#(.+)|([\w-]+))$/
    .exec(valueOf(link, 'href')?.trim() ?? '')
    ?.slice(1)
    .find(Boolean);
}

const linksIn = searchBy((node) => nameOf(node) === 'ref' || nameOf(node) === 'ptr', idInAddress);
const targetsIn = searchBy((node) => !!idOf(node), idOf);

const lowered = (node: Node, name: string): string => valueOf(node, name)?.trim().toLowerCase() ?? '';
const embeds = (route: Node): boolean => lowered(route, 'show') === 'embed';

export const LINK_CHECKS = {
  // For a rule at `ead`.
  'addresses-name-ids': (visit) => {
    const links = linksIn(visit);
    if (!links.length) return;
    const targets = targetsIn(visit, new Set(links.map(({ key }) => key)));
    const present = new Set([idOf(visit.node), ...targets.map(({ key }) => key)]);
    for (const { node, pos, key } of links) {
      if (present.has(key)) continue;
      visit.report({
        pos,
        attribute: attributeIn(node, 'href', visit.file.flavour),
        detail: `No part of the finding aid has the ID ${quote(key)}.`,
      });
    }
  },

  // For a rule at a link.
  'media-type-suits-file': ({ node, rule, profile, around, file, report }) => {
    const given = lowered(node, 'role');
    const meant = infer(node, { ...rule, kind: 'attribute', attribute: 'role' }, profile, around)?.value;
    // One format can have several names, as in "image/tif", "image/tiff" and "application/xml".
    const formatOf = (type: string): string =>
      type
        .replace(/^.*\/(x-)?/, '')
        .replace(/^jpg/, 'jpeg')
        .slice(0, 3);
    if (!meant || !given.includes('/') || formatOf(given) === formatOf(meant)) return;
    report({
      attribute: attributeIn(node, 'role', file.flavour),
      detail: `The media type is ${quote(given)}, but the address ends like that of ${quote(meant)}.`,
      fix: proposal(`Set ${quote(meant)}`, 'It is the media type that goes with the ending of the address.', (link) =>
        withValue(link, 'role', meant, file.flavour),
      ),
    });
  },

  // For a rule at `daogrp`. Labels that name nothing are left to `routes-join-labels`.
  'routes-reach-files': (visit) => {
    const routes = select(visit, 'arc').map(({ node }) => ({ from: lowered(node, 'from'), to: lowered(node, 'to') }));
    const labelsOf = (members: string): string[] => select(visit, members).map(({ node }) => lowered(node, 'label'));
    const reached = new Set(labelsOf('resource'));
    const labels = labelsOf('resource|daoloc').filter(Boolean);
    const isJoined = routes.every(({ from, to }) => labels.includes(from) && labels.includes(to));
    if (!routes.length || !reached.size || !isJoined) return;
    for (const label of reached) for (const { from, to } of routes) if (from === label) reached.add(to);
    for (const { node, pos } of select(visit, 'daoloc[@label]')) {
      if (!reached.has(lowered(node, 'label')))
        visit.report({ pos, detail: `No route leads from the start to ${quote(valueOf(node, 'label') ?? '')}.` });
    }
  },

  // For a rule at `daogrp`.
  'embedded-without-words': (visit) => {
    const starts = select(visit, 'arc').flatMap(({ node }) => (embeds(node) ? lowered(node, 'from') : []));
    for (const { node, pos } of select(visit, 'resource[~.]')) {
      if (starts.includes(lowered(node, 'label')))
        visit.report({ pos, detail: `The link starts at the words ${quote(plainText(node))}.` });
    }
  },

  // For a rule at `daogrp`.
  'thumbnail-is-embedded': (visit) => {
    const routes = select(visit, 'arc');
    const files = select(visit, 'daoloc[@label]').map(({ node }) => lowered(node, 'label'));
    const thumbnails = files.filter((label) => routes.some(({ node }) => lowered(node, 'from') === label));
    for (const { node, pos } of routes) {
      const isWrong = thumbnails.includes(lowered(node, embeds(node) ? 'from' : 'to'));
      if (isWrong) visit.report({ pos, attribute: attributeIn(node, 'show', visit.file.flavour) });
    }
  },

  // For a rule at `arc`.
  'opens-in-time': ({ node, file, report }) => {
    const meant = embeds(node) ? 'onload' : 'onrequest';
    const given = lowered(node, 'actuate');
    if (!/^(embed|new|replace)$/.test(lowered(node, 'show')) || !/^on(load|request)$/.test(given) || given === meant)
      return;
    report({
      attribute: attributeIn(node, 'actuate', file.flavour),
      fix: proposal(
        embeds(node) ? 'Show it with the page' : 'Open it on request',
        'That is the usual time for a file that is shown in this way.',
        (route) => withValue(route, 'actuate', meant, file.flavour),
      ),
    });
  },
} satisfies Record<string, Check>;
