import { Crosshair, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { linkTo, setAttribute } from '../../document/attributes.ts';
import { alone, type Placed } from '../../document/edit.ts';
import { attribute, nameOf, ruleOf } from '../../document/element.ts';
import { setFieldText } from '../../document/fields.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { attributeHelp, attributeName, valueName } from '../../ead/attribute-names.ts';
import { CODE_LISTS, type Code } from '../../ead/codes.ts';
import { accepts } from '../../validation/profile/apply-rule.ts';
import { attributeIn } from '../../validation/profile/infer.ts';
import { askForTarget } from '../actions/choices.ts';
import { backToText } from '../actions/navigation.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { useScreen } from '../stores/screen.ts';
import { CodePicker } from './CodePicker.tsx';
import { FindingNotes } from './FindingNotes.tsx';
import { RequiredMark } from './RequiredMark.tsx';
import { performTyping } from './typing.ts';

interface AttributeFieldProps {
  readonly element: Placed;
  readonly name: string;
  /** The field that it belongs to, for those who cannot see that. */
  readonly of?: string;
  readonly withHelp?: boolean;
}

/** One attribute, with the control that suits its values. */
export function AttributeField({ element: { node, pos }, name, of, withHelp }: AttributeFieldProps): ReactNode {
  const id = useId();
  const flavour = useDraft(({ state }) => flavourOf(state.doc));
  const findings = useDraft((draft) => draft.findings)
    .at(pos)
    .filter((finding) => finding.attribute === name);
  const showTags = useScreen((screen) => screen.showTags);
  const rule = ruleOf(node)?.attributes[flavour].get(name);
  const value = attribute(node, name);
  const label = rule ? attributeName(nameOf(node), name) : name;
  const place = useDraft(({ profile, state }) => profile.matcher.placeAt(state.doc, pos));
  const asking = place.rules.filter(
    (other) => other.kind === 'attribute' && attributeIn(node, other.attribute!, flavour) === name,
  );
  const demand = asking.find(({ optional }) => !optional);
  const listing = asking.find(({ allowed }) => allowed.length);
  const listed = (choice: string): boolean => !listing || accepts(listing, choice);
  const choices = rule?.values?.filter(listed) ?? (listing?.severity === 'error' ? listing.allowed : undefined);
  const help = asking.find((other) => other.help)?.help ?? (rule && attributeHelp(nameOf(node), name));
  const codes = rule && CODE_LISTS.get(name);
  const shared = {
    id,
    'aria-label': of && `${of}: ${label}`,
    'aria-required': rule?.required || demand?.severity === 'error',
    'aria-invalid': findings.some(({ severity }) => severity === 'error'),
    'aria-describedby': findings.length ? `${id}-notes` : withHelp && help ? `${id}-help` : undefined,
  };
  const set = (next: string | undefined): void =>
    void perform(alone((tr) => setAttribute(pos, name, next)(tr.setMeta('keepScroll', true))));
  const setCode = (code: Code | undefined): void =>
    void perform(
      alone((tr) => {
        setAttribute(pos, name, code?.code)(tr.setMeta('keepScroll', true));
        const unnamed = code && name === 'langcode' && nameOf(node) === 'language' && !node.childCount;
        return unnamed ? setFieldText(pos, code.name.split(';')[0]!)(tr) : undefined;
      }),
    );

  return (
    <div className="field is-attribute" data-attribute={name} data-pos={pos}>
      <label htmlFor={id} title={help}>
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
        ) : codes ? (
          <CodePicker {...shared} title={label} codes={codes} value={value} onChange={setCode} />
        ) : (
          <input
            {...shared}
            className="input"
            dir="auto"
            spellCheck={false}
            placeholder={rule?.default}
            list={listing && `${id}-list`}
            onKeyDown={(event) => {
              if (!withHelp || (event.key !== 'Enter' && event.key !== 'Escape')) return;
              event.preventDefault();
              backToText();
            }}
            value={value ?? ''}
            onChange={({ target }) => performTyping(setAttribute(pos, name, target.value || (rule ? undefined : '')))}
          />
        )}
        {listing && !choices && (
          <datalist id={`${id}-list`}>
            {listing.allowed.map((choice) => (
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
              askForTarget((target) => perform(alone(linkTo(pos, target))), currentTarget.getBoundingClientRect())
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
      {withHelp && help && !findings.length && <small id={`${id}-help`}>{help}</small>}
    </div>
  );
}
