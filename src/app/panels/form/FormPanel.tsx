import type { ReactNode } from 'react';
import { languageOf } from '../../../description/languages.ts';
import { childrenOf } from '../../../document/describe.ts';
import { type Insertion, insertionsIn } from '../../../document/edits/inserting.ts';
import { attribute, isContainer, nameOf, type Placed, ruleOf } from '../../../document/element.ts';
import { languageTag } from '../../../ead/codes.ts';
import type { Finding } from '../../../validation/finding.ts';
import { insertionChoices } from '../../commands/choices.ts';
import { performAndFillIn } from '../../commands/navigation.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { PLUS_ICON } from '../../ui/icons.tsx';
import { AttributeField } from './AttributeField.tsx';
import { keepClearOfHint } from './FieldHint.tsx';
import { FindingNotes } from './FindingNotes.tsx';
import { FormField } from './FormField.tsx';
import { formFor } from './form-model.ts';

/** What can be added to a form's element, or to the groups in a header. */
function additions(holder: Placed): Insertion[] {
  const groups = childrenOf(holder).filter(
    ({ node }) => isContainer(node) && /desc$|stmt$|^address$/.test(nameOf(node)) && nameOf(holder.node) !== 'did',
  );
  return [...groups.flatMap(additions), ...insertionsIn(holder)];
}

export function FormPanel({ scope }: { scope: Placed }): ReactNode {
  const draft = useDraft();
  const { findings, state, profile } = useEditor();
  const language = languageOf(state.doc);
  const form = formFor(state.doc, scope, profile);
  // What a profile misses shows as marks on the fields, and in the list of problems.
  const own = (pos: number): Finding[] =>
    findings
      .at(pos)
      .filter((finding) => !finding.source && !/^(level|otherlevel|audience)$/.test(finding.attribute ?? ''));
  const described = ruleOf(scope.node)?.attributes.dtd.has('level');
  return (
    <div className="form" onClick={keepClearOfHint} lang={language && languageTag(language)}>
      <FindingNotes findings={[...own(scope.pos), ...(form ? own(form.holder.pos) : [])]} />
      {described && (
        <div className="field-row">
          <AttributeField element={scope} name="level" />
          <AttributeField element={scope} name="audience" />
          {(attribute(scope.node, 'level') === 'otherlevel' || attribute(scope.node, 'otherlevel')) && (
            <AttributeField element={scope} name="otherlevel" />
          )}
        </div>
      )}
      {form?.rows.map((row) => (
        <FormField key={row.key} row={row} holder={form.holder} scope={scope} />
      ))}
      <button
        className="tool"
        onClick={({ currentTarget }) =>
          draft.ask(
            'Add a field',
            insertionChoices(form ? additions(form.holder) : insertionsIn(scope, 0), (edit) =>
              performAndFillIn(draft, edit),
            ),
            currentTarget.getBoundingClientRect(),
          )
        }
      >
        {PLUS_ICON} Add a field
      </button>
    </div>
  );
}
