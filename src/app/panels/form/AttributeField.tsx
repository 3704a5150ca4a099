import { Crosshair, X } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { memo, type ReactNode, type RefObject, useId, useLayoutEffect, useRef } from 'react';
import { linkTo, setAttribute } from '../../../document/edits/attributes.ts';
import { alone } from '../../../document/edits/edit.ts';
import { setFieldText } from '../../../document/edits/fields.ts';
import { KEEP_SCROLL } from '../../../document/edits/marks.ts';
import { attribute, nameOf, type Placed, ruleOf } from '../../../document/element.ts';
import { flavourOf } from '../../../document/file-facts.ts';
import { attributeName, valueName } from '../../../ead/attribute-names.ts';
import { type Code, hasCodeList } from '../../../ead/codes.ts';
import { attributeHint } from '../../../ead/hints.ts';
import type { Finding } from '../../../validation/finding.ts';
import { accepts } from '../../../validation/profile/rules/accepts.ts';
import { attributeIn } from '../../../validation/profile/link-attributes.ts';
import type { Place } from '../../../validation/profile/matcher.ts';
import { askForTarget } from '../../commands/choices.ts';
import { backToText } from '../../commands/navigation.ts';
import { performTyping } from '../../commands/typing.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { useDisplay } from '../../draft/settings.ts';
import { suggestionsFor } from '../../ui/search.ts';
import { CodePicker } from './CodePicker.tsx';
import { FieldHint } from './FieldHint.tsx';
import { FindingNotes } from './FindingNotes.tsx';
import { RequiredMark } from './RequiredMark.tsx';

interface AttributeFieldProps {
  readonly element: Placed;
  readonly name: string;
  /** The field that it belongs to, for those who cannot see that. */
  readonly of?: string;
  /** Enter and Escape go back to the text. */
  readonly returnsToText?: boolean;
}

/** What the control shows. It is drawn again only if one of these differs, and not at each key that moves it. */
interface ControlProps extends Omit<AttributeFieldProps, 'element'> {
  /** Only its tag and attributes are read. */
  readonly node: Node;
  readonly place: Place;
  readonly findings: readonly Finding[];
  /** The element as it is now, for edits. */
  readonly latest: RefObject<Placed>;
}

/** One attribute, with the control that suits its values. */
export function AttributeField({ element, ...rest }: AttributeFieldProps): ReactNode {
  const { node, pos } = element;
  const latest = useRef(element);
  useLayoutEffect(() => {
    latest.current = element;
  });
  const { findings, profile, state } = useEditor();
  return (
    <div className="field is-attribute" data-attribute={rest.name} data-pos={pos}>
      <Control
        {...rest}
        node={node}
        place={profile.matcher.placeAt(state.doc, pos)}
        findings={findings.at(pos).filter((finding) => finding.attribute === rest.name)}
        latest={latest}
      />
    </div>
  );
}

const looksAlike = (a: ControlProps, b: ControlProps): boolean =>
  a.node.attrs === b.node.attrs &&
  a.findings.length + b.findings.length === 0 &&
  (['place', 'name', 'of', 'returnsToText'] as const).every((key) => a[key] === b[key]);

const Control = memo(function Control({
  node,
  place,
  findings,
  latest,
  name,
  of,
  returnsToText,
}: ControlProps): ReactNode {
  const draft = useDraft();
  const id = useId();
  const flavour = useEditor(({ state }) => flavourOf(state.doc));
  const showTags = useDisplay((display) => display.showTags);
  const rule = ruleOf(node)?.attributes[flavour].get(name);
  const value = attribute(node, name);
  const label = rule ? attributeName(nameOf(node), name) : name;
  const asking = place.rules.filter(
    (other) => other.kind === 'attribute' && attributeIn(node, other.attribute, flavour) === name,
  );
  const demand = asking.find(({ optional }) => !optional);
  const listing = asking.find(({ allowed }) => allowed.length);
  const listed = (choice: string): boolean => !listing || accepts(listing, choice);
  const choices = rule?.values?.filter(listed) ?? (listing?.severity === 'error' ? listing.allowed : undefined);
  // An attribute that this element may not have gets the hint of one that EAD does not know.
  const usual = attributeHint(nameOf(node), rule ? name : '');
  const hint = { ...usual, help: asking.find((other) => other.help)?.help ?? usual.help };
  const isCoded = !!rule && hasCodeList(name);
  const shared = {
    id,
    'aria-label': of && `${of}: ${label}`,
    'aria-required': rule?.required || demand?.severity === 'error',
    'aria-invalid': findings.some(({ severity, isToDo }) => severity === 'error' && !isToDo),
    'aria-describedby': findings.length ? `${id}-notes ${id}-hint` : `${id}-hint`,
  };
  const set = (next: string | undefined): void =>
    void draft.perform(alone((tr) => setAttribute(latest.current.pos, name, next)(KEEP_SCROLL.set(tr, true))));
  const setCode = (code: Code | undefined): void =>
    void draft.perform(
      alone((tr) => {
        setAttribute(latest.current.pos, name, code?.code)(KEEP_SCROLL.set(tr, true));
        const unnamed = code && name === 'langcode' && nameOf(node) === 'language' && !latest.current.node.childCount;
        return unnamed ? setFieldText(latest.current.pos, code.name.replace(/;.*/, ''))(tr) : undefined;
      }),
    );

  return (
    <>
      <label htmlFor={id} title={hint.help}>
        {label} <RequiredMark rule={demand?.severity === 'error' ? demand : undefined} />{' '}
        {showTags && rule && <code>{name}</code>}
      </label>
      <div className="field-line">
        {choices ? (
          <select
            {...shared}
            className="input"
            value={value ?? ''}
            onChange={({ target }) => set(target.value || undefined)}
          >
            {(!rule?.required || !value) && <option value="" aria-label="Not set" />}
            {value && !choices.includes(value) && (
              <option value={value}>{rule?.values?.includes(value) ? valueName(value) : value}</option>
            )}
            {choices.map((choice) => (
              <option key={choice} value={choice}>
                {rule?.values ? valueName(choice) : choice}
              </option>
            ))}
          </select>
        ) : isCoded ? (
          <CodePicker {...shared} title={label} attribute={name} value={value} onChange={setCode} />
        ) : (
          <input
            {...shared}
            className="input"
            dir="auto"
            spellCheck={false}
            placeholder={rule?.default}
            list={listing && `${id}-list`}
            onKeyDown={(event) => {
              if (!returnsToText || (event.key !== 'Enter' && event.key !== 'Escape')) return;
              event.preventDefault();
              backToText(draft);
            }}
            value={value ?? ''}
            onChange={({ target }) =>
              performTyping(draft, setAttribute(latest.current.pos, name, target.value || (rule ? undefined : '')))
            }
          />
        )}
        {listing && !choices && (
          <datalist id={`${id}-list`}>
            {suggestionsFor(listing.allowed, value ?? '').map((choice) => (
              <option key={choice} value={choice} />
            ))}
          </datalist>
        )}
        {rule?.type === 'idref' && (
          <button
            className="tool"
            aria-label="Pick the target"
            title="Pick the target"
            onClick={({ currentTarget }) =>
              askForTarget(
                draft,
                (target) => draft.perform(alone(linkTo(latest.current.pos, target))),
                currentTarget.getBoundingClientRect(),
              )
            }
          >
            <Crosshair aria-hidden />
          </button>
        )}
        {(!rule || (value === '' && !rule.required)) && (
          <button className="tool" aria-label={`Remove ${label}`} title="Remove" onClick={() => set(undefined)}>
            <X aria-hidden />
          </button>
        )}
      </div>
      <FindingNotes id={`${id}-notes`} findings={findings} />
      <FieldHint id={`${id}-hint`} label={label} hint={hint} />
    </>
  );
}, looksAlike);
