import type { Node } from 'prosemirror-model';
import { writeContainer } from '../../../boxlist/container-cells.ts';
import { withField } from '../../../boxlist/fields.ts';
import { toLineText } from '../../../document/edits/text/typing.ts';
import { createElement } from '../../../document/element.ts';
import { toToken } from '../../../ead/values.ts';
import { quote } from '../../../ead/wording.ts';
import { audienceOf } from '../../staff-marks.ts';
import { isContainerRole } from '../roles.ts';
import { type Doubting, type Fact, type Statement, type Style } from './fact.ts';

interface Container {
  /** In lowercase. It is "container" if nothing says. */
  readonly type: string;
  readonly number: string;
  readonly label?: string;
  readonly isForStaff?: boolean;
}

const BOX_AND_FOLDER =
  /^(?:(?:box|bx|b)\.?\s*(?=\d))?(\w+?)\s*(?:[/.:,;-]\s*(?:(?:folders?|ff?)\.?\s*(?=\d))?|(?:folders?|ff?)\.?\s*(?=\d))(.+)$/i;

const withoutLabel = (text: string, type: string): string =>
  text.replace(new RegExp(`^${type.replace(/\W/g, '.')}(?:e?s)?\\.?\\s*(?:#|no\\.)?\\s*(?=\\d)`, 'i'), '');

/** The number of the box in a cell of the column for boxes, or for both box and folder. */
export const boxIn = ({ role, text }: Fact): string =>
  withoutLabel((role === 'box-folder' && BOX_AND_FOLDER.exec(text)?.[1]) || text, 'box');

function containersIn(fact: Fact, statement: Statement, { flavour }: Style): Container[] {
  const { role, isForStaff } = fact;
  const text = toLineText(fact.text);
  if (role === 'box-folder' && fact.normal === null) return [{ type: 'container', number: text, isForStaff }];
  const [, box, folder] =
    (role === 'box-folder' || /^(box|bx)\b.*\bf(olders?)?\b/i.test(text) ? BOX_AND_FOLDER.exec(text) : null) ?? [];
  if (box && folder)
    return [
      { type: 'box', number: box, isForStaff },
      { type: 'folder', number: folder, isForStaff },
    ];
  const named = statement.get('container-type')?.text ?? /^\p{L}+(?= \d)/u.exec(text)?.[0] ?? 'container';
  const type =
    role === 'box-folder'
      ? 'box'
      : role === 'container'
        ? toToken(named.toLowerCase(), flavour)
        : role.slice('container:'.length);
  const ends = [text, toLineText(statement.get('container-end')?.text ?? text)].map((end) => withoutLabel(end, type));
  return [{ type, number: [...new Set(ends)].join('-'), label: statement.get('instance')?.text, isForStaff }];
}

/** `did` with the containers of a row. */
export function withContainers(did: Node, statements: readonly Statement[], style: Style, doubt: Doubting): Node {
  const { habits } = style;
  const all = statements.flatMap((statement) =>
    [...statement.values()].flatMap((fact) => (isContainerRole(fact.role) ? containersIn(fact, statement, style) : [])),
  );
  const boxes = all.filter(({ type }) => type === 'box');
  const ordered =
    boxes.length === 1 && all[0]?.type === 'folder' ? [...boxes, ...all.filter(({ type }) => type !== 'box')] : all;
  const isPair =
    /^box(,folder)?$|^folder$/.test(ordered.map(({ type }) => type).join()) &&
    !all.some(({ label, isForStaff }) => label || isForStaff);
  if (habits.boxFolder && isPair) {
    const unit = ordered.reduce(
      (made, { type, number }) => writeContainer(made, type, number, habits),
      createElement('c', [did]),
    );
    return unit.child(0);
  }
  return ordered.reduce((made, { type, number, label, isForStaff }) => {
    if (number.length > 40) doubt(`${quote(number)} is long for the number of a container.`);
    const attributes = {
      ...audienceOf(isForStaff),
      ...(type !== 'container' && { type: habits.types.get(type) ?? toToken(type, style.flavour) }),
      ...(label && { label: toLineText(label) }),
    };
    return withField(made, createElement('container', number, { attributes }), habits);
  }, did);
}
