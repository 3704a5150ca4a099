import type { Node } from 'prosemirror-model';
import { NodeSelection } from 'prosemirror-state';
import { GROUPS } from '../../../ead/element-table.ts';
import { childNamed, isBlank, lettersOf, plainText } from '../../describe.ts';
import { createElement, nameOf, ruleOf, type Placed } from '../../element.ts';
import { pathTo, scopeOf } from '../../scope.ts';
import { replace, type Edit } from '../edit.ts';
import { addNotice } from '../notice.ts';
import { pasteNodes } from './pasting.ts';
import { clearSelection } from './typing.ts';

const isSection = (node: Node): boolean => nameOf(node) === 'odd';

/** Whether `node` is a note, or something else that is written in paragraphs and may have tables among them. */
function holdsProse({ node }: Placed): boolean {
  const rule = ruleOf(node);
  return node.isBlock && rule?.holds === 'elements' && rule.allows('p') && rule.allows('table');
}

/** The tag that a section within `host` has. Undefined if EAD gives it no sections of prose. */
function sectionNameIn(host: Node): string | undefined {
  const name = nameOf(host);
  if (name === 'descgrp') return 'odd';
  return name === 'div' || (GROUPS.notes.has(name) && name !== 'index') ? name : undefined;
}

/** `blocks` with their sections called `name`. Without a name, each heading becomes a paragraph in bold. */
function withSectionsAs(name: string | undefined, blocks: readonly Node[]): Node[] {
  return blocks.flatMap((block) => {
    if (!isSection(block)) return block;
    const head = block.child(0);
    const below = withSectionsAs(name, block.children.slice(1));
    if (name) return createElement(name, [head, ...below]);
    const bold = createElement('emph', head.content, { inline: true, attributes: { render: 'bold' } });
    return [createElement('p', bold), ...below];
  });
}

/** Outside any note, headings start general notes, and what comes before the first of them is one too. */
function asNotes(blocks: readonly Node[]): Node[] {
  const loose = blocks.filter((block) => !isSection(block));
  return [...(loose.length ? [createElement('odd', loose)] : []), ...blocks.filter(isSection)];
}

/** Whether the heading of `section` can stand for all of `host`: a note with no text yet, and no other heading. */
function canHead(host: Node, section: Node): boolean {
  const head = childNamed(host, 'head');
  const isUnwritten = host.children.every((child) => child === head || isBlank(child));
  const isSame = !head || lettersOf(plainText(head)) === lettersOf(plainText(section.child(0)));
  return isUnwritten && isSame && !!ruleOf(host)?.allows('head');
}

/**
 * Pastes the blocks of a document from elsewhere, in which a general note stands for each heading and what is below it.
 * In a note, those become sections of that note's own kind, so that they say nothing but what the note does.
 */
export function pasteSections(blocks: readonly Node[]): Edit {
  return (tr) => {
    if (!blocks.some((block) => isSection(block) || nameOf(block) === 'table')) return pasteNodes(blocks)(tr);
    if (!(tr.selection instanceof NodeSelection)) clearSelection(tr);
    const host = pathTo(tr.selection).findLast((part) => holdsProse(part) && part.pos < tr.selection.from);
    if (!host) {
      const isInHeader = scopeOf(tr.selection).pos === 0;
      if (!isInHeader) addNotice(tr, 'A field cannot hold headings or tables, so they were pasted as a general note.');
      return pasteNodes(isInHeader ? blocks : asNotes(blocks))(tr);
    }
    const name = sectionNameIn(host.node);
    const only = blocks.length === 1 ? blocks.find(isSection) : undefined;
    if (!only || !canHead(host.node, only)) return pasteNodes(withSectionsAs(name, blocks))(tr);
    if (!childNamed(host.node, 'head')) replace(tr, host.pos + 1, host.pos + 1, only.child(0));
    return pasteNodes(withSectionsAs(name, only.children.slice(1)))(tr);
  };
}
