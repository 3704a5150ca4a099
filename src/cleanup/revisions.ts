import type { Node } from 'prosemirror-model';
import { childNamed, rootOf } from '../document/describe.ts';
import { createElement, nameOf, withContent } from '../document/element.ts';
import { placeFor } from '../document/fit.ts';
import { complete } from '../document/large/work.ts';
import { finishing } from '../validation/profile/finish-edit.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { validate } from '../validation/validator.ts';

/** Today where the user is, as `2003-05-14`. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

const replacing = (parent: Node, old: Node, fresh: Node): Node =>
  withContent(
    parent,
    parent.children.map((child) => (child === old ? fresh : child)),
  );

/** Ways to write a day, the most usual first. */
function spellingsOf(day: string): string[] {
  const date = new Date(`${day}T12:00:00Z`);
  const spell = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleDateString('en-US', { ...options, timeZone: 'UTC' });
  return [day, spell({ dateStyle: 'long' }), spell({ month: '2-digit', day: '2-digit', year: 'numeric' })];
}

/** `doc` with one more entry in its revision history, written as `profile` asks. The new entry comes first. */
export function withRevision(doc: Node, text: string, profile?: Profile, day: string = today()): Node {
  if (!profile) return withEntry(doc, text, day, day);
  const candidates = spellingsOf(day).map((words) => {
    const added = withEntry(doc, text, day, words);
    const finished = withContent(added, complete(finishing(added, doc, profile)));
    const header = childNamed(rootOf(finished).node, 'eadheader');
    const alone = withContent(finished, withContent(rootOf(finished).node, header ?? []));
    return { finished, findings: validate(alone, profile).length };
  });
  return candidates.reduce((best, next) => (next.findings < best.findings ? next : best)).finished;
}

function withEntry(doc: Node, text: string, day: string, words: string): Node {
  const root = rootOf(doc).node;
  const header = childNamed(root, 'eadheader');
  if (!header) return doc;
  const history = childNamed(header, 'revisiondesc');
  const list = childNamed(history, 'list');
  const date = (inline: boolean): Node => createElement('date', words, { inline, attributes: { normal: day } });
  const change = createElement('change', [date(false), createElement('item', text)]);
  let changed: Node;
  if (history && list) {
    const defined = list.children.some((child) => nameOf(child) === 'defitem');
    const entry = defined
      ? createElement('defitem', [createElement('label', [date(true)]), createElement('item', text)])
      : createElement('item', [date(true), doc.type.schema.text(`: ${text}`)]);
    changed = replacing(
      header,
      history,
      replacing(
        history,
        list,
        withContent(list, list.children.toSpliced(placeFor(list, nameOf(entry), 0) ?? 0, 0, entry)),
      ),
    );
  } else if (history) {
    changed = replacing(header, history, withContent(history, [change, ...history.children]));
  } else {
    changed = withContent(header, [...header.children, createElement('revisiondesc', [change])]);
  }
  return replacing(doc, root, replacing(root, header, changed));
}
