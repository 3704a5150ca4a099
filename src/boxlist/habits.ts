import type { Node } from 'prosemirror-model';
import { kindOfContainer } from '../description/containers.ts';
import type { DatePractice } from '../description/dates/normal-dates.ts';
import { childNamed } from '../document/describe.ts';
import { attribute, nameOf } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { remembered } from '../document/large/remembered.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { rowListOf } from './rows.ts';

/** How new content is to be written: as the profile asks, or else as the file mostly does. */
export interface Habits {
  readonly datesInTitle: boolean;
  /** The type and the separator of a container that holds both box and folder. */
  readonly boxFolder: { readonly type: string; readonly separator: string } | undefined;
  readonly containersFirst: boolean;
  /** How the file spells each type of container, by the type in lowercase. */
  readonly types: ReadonlyMap<string, string>;
  readonly numbered: boolean;
  readonly dates: DatePractice;
}

const SAMPLE = 500;
const RUN = 20;

export const isBoxFolder = (container: Node): boolean => kindOfContainer(container) === 'box-folder';

const habitsIn = remembered((doc: Node) => remembered((profile: Profile) => sampled(doc, profile)));

export const habitsOf = (doc: Node, profile: Profile): Habits => habitsIn(doc)(profile);

function sampled(doc: Node, profile: Profile): Habits {
  const rows = rowListOf(doc);
  // The sample is runs of neighboring rows from all over the list, since reading one row builds its whole stretch.
  const step = Math.max(RUN, Math.ceil((rows.length * RUN) / SAMPLE));
  const sample = Array.from({ length: Math.ceil(rows.length / step) }, (_, run) =>
    rows.slice(run * step, run * step + RUN),
  ).flat();
  const dids = sample.flatMap(({ node }) => childNamed(node, 'did') ?? []);
  const count = (test: (did: Node) => unknown): number => dids.filter(test).length;
  const containers = dids.flatMap((did) => did.children.filter((child) => nameOf(child) === 'container'));
  const joined = containers.filter(isBoxFolder);
  const types = new Map(
    containers.map((node) => attribute(node, 'type') ?? '').map((type) => [type.toLowerCase(), type]),
  );
  const asks = (fix: string): boolean =>
    [...profile.rules.values()].some((rule) => rule.fix === fix && /^did\[[^[]*$/.test(rule.at));
  const inTitle =
    count((did) => childNamed(childNamed(did, 'unittitle'), 'unitdate')) > count((did) => childNamed(did, 'unitdate'));
  const at = (did: Node, name: string): number => did.children.findIndex((child) => nameOf(child) === name);
  const apart = containers.filter((node) => kindOfContainer(node) === 'folder').length;
  return {
    datesInTitle: asks('dates-into-title') || (inTitle && !asks('dates-out-of-title')),
    boxFolder:
      joined.length > apart
        ? {
            type: attribute(itemAt(joined, 0), 'type') ?? 'box-folder',
            separator: joined.map((node) => /\s*[/.:-]\s*/.exec(node.textContent)?.[0]).find(Boolean) ?? '/',
          }
        : undefined,
    containersFirst:
      count((did) => at(did, 'container') > at(did, 'unittitle')) * 2 <= count((did) => childNamed(did, 'container')),
    types,
    numbered: sample[0] ? nameOf(sample[0].node) !== 'c' : profile.components !== 'unnumbered',
    dates: profile.dates,
  };
}
