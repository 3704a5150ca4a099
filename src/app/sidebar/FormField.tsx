import { Ellipsis } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { kindName, plainText } from '../../document/describe.ts';
import type { Placed } from '../../document/edit.ts';
import { isElement, nameOf } from '../../document/element.ts';
import { addField, fieldText, setFieldText } from '../../document/fields.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { elementHelp } from '../../ead/element-names.ts';
import { linkAttribute } from '../../ead/flavour.ts';
import { findingsIn } from '../../validation/finding.ts';
import { select } from '../actions/navigation.ts';
import { PartMenu } from '../actions/PartMenu.tsx';
import { useDraft } from '../stores/draft.ts';
import { useScreen } from '../stores/screen.ts';
import { AttributeField } from './AttributeField.tsx';
import { FindingNotes } from './FindingNotes.tsx';
import { keyAttributes, type FormRow } from './form-model.ts';
import { performTyping } from './typing.ts';

/** The tagged phrases in a field, which its input does not show. */
function phrasesIn({ node, pos }: Placed): Placed[] {
  const phrases: Placed[] = [];
  node.descendants((inner, offset) => {
    if (isElement(inner) && inner.isInline && nameOf(inner) !== 'lb')
      phrases.push({ node: inner, pos: pos + 1 + offset });
    return !inner.isAtom;
  });
  return phrases;
}

function Phrase({ node, pos }: Placed): ReactNode {
  const open = (): void => {
    select(pos);
    useScreen.setState({ sidebarTab: 'caret' });
  };
  return (
    <button className="chip" title="Settings of this tag" onClick={open}>
      <b>{kindName(node)}</b> {plainText(node)}
    </button>
  );
}

export function FormField({ row, holder, scope }: { row: FormRow; holder: Placed; scope: Placed }): ReactNode {
  const id = useId();
  const { state, findings } = useDraft();
  const showTags = useScreen((screen) => screen.showTags);
  const { field, whole, label, name, spec } = row;
  const flavour = flavourOf(state.doc);
  const isLink = field && !field.node.inlineContent;
  const attributes = keyAttributes(name, scope.node).map((key) => (isLink ? linkAttribute(key, flavour) : key));
  const end = whole ? whole.pos + (isLink ? 1 : whole.node.nodeSize) : 0;
  const own = findingsIn(findings, whole?.pos ?? 0, end).filter(
    (finding) => finding.pos !== field!.pos || !attributes.includes(finding.attribute ?? ''),
  );
  const phrases = field && !isLink ? phrasesIn(field) : [];
  const current = whole && state.selection.from >= whole.pos && state.selection.from < end;
  return (
    <div className="field" data-current={current ? '' : undefined}>
      <div className="field-head">
        <label htmlFor={isLink ? undefined : id} title={elementHelp(name)}>
          {label} {showTags && <code>{name}</code>}
        </label>
        {whole && (
          <PartMenu pos={whole.pos} aria-label={`Options for ${label}`}>
            <Ellipsis aria-hidden />
          </PartMenu>
        )}
      </div>
      {!isLink && (
        <textarea
          id={id}
          className="input"
          rows={1}
          dir="auto"
          aria-invalid={own.some(({ severity }) => severity === 'error')}
          aria-describedby={own.length ? `${id}-notes` : undefined}
          value={field ? fieldText(field.node) : ''}
          onKeyDown={(event) => event.key === 'Enter' && !event.ctrlKey && !event.metaKey && event.preventDefault()}
          onChange={({ target: { value, selectionStart } }) =>
            performTyping(
              field ? setFieldText(field.pos, value, selectionStart) : addField(holder.pos, spec!.create!, value),
            )
          }
        />
      )}
      <FindingNotes id={`${id}-notes`} findings={own} />
      {phrases.length > 0 && (
        <div className="chips">
          {phrases.slice(0, 8).map((phrase) => (
            <Phrase key={phrase.pos} {...phrase} />
          ))}
        </div>
      )}
      {field && attributes.length > 0 && (
        <div className="field-row">
          {attributes.map((attribute) => (
            <AttributeField key={attribute} element={field} name={attribute} of={label} />
          ))}
        </div>
      )}
    </div>
  );
}
