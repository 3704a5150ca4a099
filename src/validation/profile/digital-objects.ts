import type { Node } from 'prosemirror-model';
import { startingAttributes } from '../../document/create.ts';
import { toLineText } from '../../document/edits/text/typing.ts';
import { createElement } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { toUri } from '../../ead/values.ts';
import { withValue } from './link-attributes.ts';
import type { Profile } from './profile.ts';

interface DigitalObject {
  readonly address: string;
  readonly title: string;
  readonly description: string;
  /** The address of a small image that stands for it. */
  readonly thumbnail: string;
}

/** A `dao`, or a `daogrp` if the profile wants one or there is a thumbnail. */
export function digitalObject(
  { address, title, description, thumbnail }: DigitalObject,
  { rules }: Profile,
  flavour: Flavour,
): Node {
  const link = (name: string, values: Record<string, string>, children: readonly Node[] = []): Node =>
    Object.entries(values).reduce(
      (node, [key, value]) => (value ? withValue(node, key, toLineText(value), flavour) : node),
      createElement(name, children, { attributes: startingAttributes(name, flavour) }),
    );
  const caption = description ? [createElement('daodesc', [createElement('p', toLineText(description))])] : [];
  const all = [...rules.values()];
  const href = toUri(address.replace(/^(?=www\.)/i, 'https://').replaceAll(' ', '%20'));
  if (
    !thumbnail &&
    !all.some(({ never, place }) => never && place.some((path) => itemAt(path, -1).names.includes('dao')))
  )
    return link('dao', { href, title }, caption);
  const routed = thumbnail || all.some(({ needs }) => needs === 'arc');
  const route = (from: string, to: string, show: string, actuate: string): Node =>
    link('arc', { from, to, show, actuate });
  return link('daogrp', {}, [
    ...caption,
    ...(routed ? [link('resource', { label: 'start' })] : []),
    ...(thumbnail ? [link('daoloc', { href: toUri(thumbnail), title, label: 'thumbnail' })] : []),
    link('daoloc', { href, title, label: routed ? 'image' : '' }),
    ...(thumbnail ? [route('start', 'thumbnail', 'embed', 'onload')] : []),
    ...(routed ? [route(thumbnail ? 'thumbnail' : 'start', 'image', 'new', 'onrequest')] : []),
  ]);
}
