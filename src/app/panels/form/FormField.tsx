import { type ReactNode, useId } from 'react';
import { canLookUp } from '../../../authorities/target.ts';
import { isForStaff } from '../../../description/audience.ts';
import { isDateElement } from '../../../description/dates/dates.ts';
import { spacedText } from '../../../description/spacing.ts';
import { needsSpace } from '../../../description/wording.ts';
import { kindName, plainText } from '../../../document/describe.ts';
import { addField, fieldText, ownPart, setFieldText } from '../../../document/edits/fields.ts';
import { isElement, nameOf, type Placed, promptOf } from '../../../document/element.ts';
import { flavourOf } from '../../../document/file-facts.ts';
import { linkAttribute } from '../../../ead/flavour.ts';
import { PartMenu } from '../../commands/controls/PartMenu.tsx';
import { LOOK_UP_PART, showLookUp } from '../../commands/look-up-commands.ts';
import { selectNode } from '../../commands/navigation.ts';
import { performTyping } from '../../commands/typing.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { useDisplay } from '../../draft/settings.ts';
import { MORE_ICON } from '../../ui/icons.tsx';
import { AttributeField } from './AttributeField.tsx';
import { DateReading } from './DateReading.tsx';
import { FieldHint } from './FieldHint.tsx';
import { FindingNotes } from './FindingNotes.tsx';
import { RequiredMark } from './RequiredMark.tsx';
import { TermPicker } from './TermPicker.tsx';
import { datesWithRows, type FormRow, keyAttributes } from './form-model.ts';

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

const STAFF_ONLY = <span className="staff-only">Staff only</span>;

function Phrase({ node, pos }: Placed): ReactNode {
  const draft = useDraft();
  const open = (): void => {
    selectNode(draft, pos);
    draft.screen.setState({ sidebarTab: 'cursor' });
  };
  return (
    <button className="chip" title="Attributes of this tag" onClick={open}>
      <b>{kindName(node)}</b> {plainText(node)} {isForStaff(node) && STAFF_ONLY}
    </button>
  );
}

/** Where the part of the document that a row answers for ends. Dates at the end of a title have rows of their own. */
function endOf({ field, whole }: FormRow, text: Placed | undefined): number {
  if (!whole) return 0;
  if (!text) return whole.pos + 1;
  return text.node === field?.node ? whole.pos + whole.node.nodeSize : text.pos + text.node.nodeSize - 1;
}

/** Where a row's name or term is looked up. A creator that is not there yet is added to the overview. */
function placeToLookUp({ field, spec }: FormRow, holder: Placed): number | undefined {
  if (field) return canLookUp(field.node) ? field.pos : undefined;
  return spec?.create?.[0]?.names[0] === 'origination' ? holder.pos : undefined;
}

export function FormField({ row, holder, scope }: { row: FormRow; holder: Placed; scope: Placed }): ReactNode {
  const draft = useDraft();
  const id = useId();
  const { state, findings, profile } = useEditor();
  const showTags = useDisplay((display) => display.showTags);
  const { field, whole, label, name, hint, spec } = row;
  const flavour = flavourOf(state.doc);
  const isLink = field && !field.node.inlineContent;
  const text = field && !isLink ? { node: ownPart(field.node), pos: field.pos } : undefined;
  const end = endOf(row, text);
  const dates = field && !isLink ? datesWithRows(field) : [];
  const all = findings
    .within(whole?.pos ?? 0, end)
    .filter((finding) => !dates.some(({ node, pos }) => finding.pos >= pos && finding.pos < pos + node.nodeSize));
  const rules = field ? profile.matcher.placeAt(state.doc, field.pos).rules : [];
  const flagged = all.flatMap((finding) =>
    finding.pos === field?.pos && finding.attribute && finding.fix?.kind !== 'fix' ? finding.attribute : [],
  );
  const attributes = [
    ...new Set([
      ...keyAttributes(name, scope.node, rules).map((key) => (isLink ? linkAttribute(key, flavour) : key)),
      ...flagged,
    ]),
  ];
  // The mark beside the label says already that an empty field is wanted.
  const own = all.filter(
    (finding) =>
      (finding.pos !== field?.pos || !attributes.includes(finding.attribute ?? '')) && finding.rule !== spec?.rule?.id,
  );
  const phrases = text ? phrasesIn(text) : [];
  const current =
    whole &&
    state.selection.from >= whole.pos &&
    state.selection.from < end + (text && text.node !== field?.node ? 1 : 0);
  const value = text ? fieldText(text.node) : '';
  const spaced = text && phrases.length ? spacedText(text.node, (a, b, line) => needsSpace(line, a, b)) : value;
  const advice = value ? undefined : spec?.rule?.help;
  const lookedUp = placeToLookUp(row, holder);
  const descriptions = [own.length > 0 && `${id}-notes`, advice && `${id}-advice`, `${id}-hint`];
  return (
    <div className="field" data-current={current ? '' : undefined}>
      <div className="field-head">
        <label id={`${id}-label`} htmlFor={isLink ? undefined : id} title={hint.help}>
          {label} <RequiredMark rule={spec?.rule} /> {showTags && <code>{name}</code>}
        </label>
        {[whole, field].some((part) => part && isForStaff(part.node)) && STAFF_ONLY}
        {lookedUp !== undefined && (
          <button
            className="tool field-look-up"
            aria-describedby={`${id}-label`}
            onClick={() => showLookUp(draft, lookedUp)}
          >
            {LOOK_UP_PART.label}
          </button>
        )}
        {whole && (
          <PartMenu pos={whole.pos} aria-label={`Options for ${label}`}>
            {MORE_ICON}
          </PartMenu>
        )}
      </div>
      {!isLink && (
        <textarea
          id={id}
          className="input"
          rows={1}
          dir="auto"
          aria-invalid={own.some(({ severity, isToDo }) => severity === 'error' && !isToDo)}
          aria-describedby={descriptions.filter(Boolean).join(' ')}
          aria-required={spec?.rule?.severity === 'error'}
          placeholder={field && promptOf(field.node)}
          value={value}
          onKeyDown={(event) => event.key === 'Enter' && !event.ctrlKey && !event.metaKey && event.preventDefault()}
          onChange={({ target }) =>
            performTyping(
              draft,
              field
                ? setFieldText(field.pos, target.value, target.selectionStart)
                : addField(holder.pos, spec!.create!, target.value),
            )
          }
        />
      )}
      {spaced !== value && (
        <div className="field-spaced" dir="auto" aria-hidden>
          {spaced}
        </div>
      )}
      {advice && <small id={`${id}-advice`}>{advice}</small>}
      {!isLink && <FieldHint id={`${id}-hint`} label={label} hint={hint} />}
      {field && isDateElement(field.node) && <DateReading {...field} />}
      <FindingNotes id={`${id}-notes`} findings={own} />
      {field && <TermPicker {...field} />}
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
