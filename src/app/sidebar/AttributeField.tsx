import { Crosshair, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { linkTo, setAttribute } from '../../document/attributes.ts';
import { alone, type Placed } from '../../document/edit.ts';
import { attribute, isComponent, nameOf, ruleOf } from '../../document/element.ts';
import { setFieldText } from '../../document/fields.ts';
import { flavourOf } from '../../document/file-facts.ts';
import { idOf } from '../../document/ids.ts';
import { attributeHelp, attributeName, valueName } from '../../ead/attribute-names.ts';
import { CODE_LISTS, type Code } from '../../ead/codes.ts';
import { GROUPS } from '../../ead/grammar.ts';
import { findingsIn } from '../../validation/finding.ts';
import { placeChoices } from '../actions/choices.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { ask, useScreen } from '../stores/screen.ts';
import { CodePicker } from './CodePicker.tsx';
import { FindingNotes } from './FindingNotes.tsx';
import { performTyping } from './typing.ts';

interface AttributeFieldProps {
  readonly element: Placed;
  readonly name: string;
  /** The field that it belongs to, for those who cannot see that. */
  readonly of?: string;
  readonly withHelp?: boolean;
}

function askForTarget(pos: number, at: DOMRect): void {
  const linkable = ({ node }: Placed): boolean =>
    isComponent(node) || GROUPS.notes.has(nameOf(node)) || nameOf(node) === 'dsc' || !!idOf(node);
  ask(
    'Link to',
    placeChoices(useDraft.getState().state.doc, linkable, (target) => perform(alone(linkTo(pos, target)))),
    at,
  );
}

/** One attribute, with the control that suits its values. */
export function AttributeField({ element: { node, pos }, name, of, withHelp }: AttributeFieldProps): ReactNode {
  const id = useId();
  const flavour = useDraft(({ state }) => flavourOf(state.doc));
  const findings = findingsIn(
    useDraft((draft) => draft.findings),
    pos,
    pos + 1,
  ).filter((finding) => finding.attribute === name);
  const showTags = useScreen((screen) => screen.showTags);
  const rule = ruleOf(node)?.attributes[flavour].get(name);
  const value = attribute(node, name);
  const label = rule ? attributeName(nameOf(node), name) : name;
  const help = rule && attributeHelp(nameOf(node), name);
  const codes = rule && CODE_LISTS.get(name);
  const shared = {
    id,
    'aria-label': of && `${of}: ${label}`,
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
    <div className="field is-attribute" data-attribute={name}>
      <label htmlFor={id} title={help}>
        {label} {showTags && rule && <code>{name}</code>}
      </label>
      <div className="field-line">
        {rule?.values ? (
          <select
            {...shared}
            className="input"
            value={value ?? ''}
            onChange={({ target }) => set(target.value || undefined)}
          >
            {(!rule.required || !value) && <option value="" aria-label="Not set" />}
            {value && !rule.values.includes(value) && <option value={value}>“{value}”</option>}
            {rule.values.map((choice) => (
              <option key={choice} value={choice}>
                {valueName(choice)}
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
            value={value ?? ''}
            onChange={({ target }) => performTyping(setAttribute(pos, name, target.value || (rule ? undefined : '')))}
          />
        )}
        {rule?.type === 'idref' && (
          <button
            className="tool"
            aria-label="Pick the target"
            title="Pick the target"
            onClick={({ currentTarget }) => askForTarget(pos, currentTarget.getBoundingClientRect())}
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
