import { useId, type ReactNode } from 'react';
import { isDateElement } from '../../../description/dates/dates.ts';
import { kindName } from '../../../document/describe.ts';
import { setAsideText } from '../../../document/edits/attributes.ts';
import { attribute, attributesOf, isElement, nameOf, type Placed, ruleOf } from '../../../document/element.ts';
import { flavourOf } from '../../../document/file-facts.ts';
import { itemAt } from '../../../document/item-at.ts';
import { type Kind, kindOf } from '../../../document/schema.ts';
import type { Hint } from '../../../ead/hints.ts';
import { isAvailable } from '../../commands/command.ts';
import { selectNode } from '../../commands/navigation.ts';
import { partCommand } from '../../commands/part-commands.ts';
import { performTyping } from '../../commands/typing.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { useDisplay } from '../../draft/settings.ts';
import { AttributeField } from './AttributeField.tsx';
import { DateReading } from './DateReading.tsx';
import { HintText, keepClearOfHint } from './FieldHint.tsx';
import { FindingNotes } from './FindingNotes.tsx';
import { TermPicker } from './TermPicker.tsx';
import { hintAtEndOf } from './hint-of.ts';

const HINTS: Partial<Record<Kind, Hint>> = {
  run: {
    help: 'Words that stand between other parts, with no tag of their own.',
    example: 'The sentence that leads up to a list',
  },
  comment: {
    help: 'A remark that is kept in the file and not shown to readers.',
    example: 'Check these dates against the deed of gift.',
  },
  instruction: { help: 'A note to other software. Fondly keeps it as it is.', example: 'The name of a stylesheet' },
  entity: {
    help: 'Text that is defined once, at the top of the file or in another file, and used here. To change it, choose Shared texts in the Fondly menu.',
    example: 'The repository’s address',
  },
};

/** Attributes that few people need. They are listed first only where they are set. */
const SELDOM_USED =
  /^(altrender|xpointer|era|calendar|tpattern|entityref|char|charoff|(xlink:)?(arcrole|show|actuate)|linktype|xlink:type|\w+encoding)$/;

function Attributes({ element }: { element: Placed }): ReactNode {
  const { state, findings } = useEditor();
  const { node, pos } = element;
  const known = [...(ruleOf(node)?.attributes[flavourOf(state.doc)].keys() ?? [])];
  const flagged = (name: string): boolean => findings.at(pos).some((finding) => finding.attribute === name);
  const foreign = attributesOf(node)
    .map(({ name }) => name)
    .filter((name) => !known.includes(name) && (flagged(name) || !/^(xmlns|xsi:)/.test(name)));
  const seldom = known.filter((name) => SELDOM_USED.test(name));
  const fields = (names: readonly string[]): ReactNode =>
    names.map((name) => <AttributeField key={name} element={element} name={name} returnsToText />);
  return (
    <>
      {fields([...foreign, ...known.filter((name) => !seldom.includes(name))])}
      {seldom.length > 0 && (
        <details
          open={seldom.some((name) => flagged(name) || (!/type$/.test(name) && attribute(node, name))) || undefined}
        >
          <summary>More attributes</summary>
          {fields(seldom)}
        </details>
      )}
    </>
  );
}

/** Everything about the element at the cursor. `path` leads to it. */
export function CursorPanel({ path }: { path: readonly Placed[] }): ReactNode {
  const draft = useDraft();
  const { findings } = useEditor();
  const showTags = useDisplay((display) => display.showTags);
  const hintId = useId();
  const current = itemAt(path, -1);
  const { node, pos } = current;
  const hint = isElement(node) ? hintAtEndOf(path) : HINTS[kindOf(node)];
  const commands = ['lookUp', 'add', 'changeKind', 'removeTag']
    .map(partCommand)
    .filter((command) => isAvailable(command, draft, current));
  return (
    <div
      className="cursor-panel"
      role="group"
      aria-label="This part"
      aria-describedby={hintId}
      onClick={keepClearOfHint}
    >
      <p id={hintId} className="quiet">
        {showTags && isElement(node) && <code>{nameOf(node)}</code>} {hint && <HintText {...hint} />}
      </p>
      <FindingNotes findings={findings.at(pos).filter((finding) => !finding.attribute)} />
      {commands.length > 0 && (
        <div className="chips">
          {commands.map((command) => (
            <button
              key={command.label}
              className="button"
              onClick={({ currentTarget }) => command.run(draft, current, currentTarget.getBoundingClientRect())}
            >
              {command.label}
            </button>
          ))}
        </div>
      )}
      {typeof node.attrs.text === 'string' && (
        <textarea
          className="input"
          aria-label={kindName(node)}
          aria-describedby={hintId}
          value={node.attrs.text}
          onChange={({ target }) => performTyping(draft, setAsideText(pos, target.value))}
        />
      )}
      {isDateElement(node) && <DateReading {...current} />}
      <TermPicker {...current} />
      <Attributes key={pos} element={current} />
      {path.length > 1 && (
        <div className="chips" role="group" aria-label="Parts around this one">
          <span className="quiet">Inside</span>
          {path.slice(0, -1).map((outer) => (
            <button key={outer.pos} className="chip" onClick={() => selectNode(draft, outer.pos)}>
              {kindName(outer.node)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
