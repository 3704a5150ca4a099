import { Check, ChevronDown, FileCheck2, FileJson, SlidersHorizontal, Trash2 } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { BASE_PROFILE, readHouseProfile } from '../../../profiles/built-in.ts';
import { destinationOf, guidelineOf } from '../../../validation/profile/pairing.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { decode } from '../../../xml/encoding.ts';
import { changeProfile } from '../../commands/fixes.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { showFailure } from '../../draft/desk.ts';
import type { Draft } from '../../draft/draft.ts';
import { putRules, useRules } from '../../draft/schematron/library.ts';
import {
  findProfile,
  profileChoices,
  replaceHouseProfile,
  useSettings,
  withDestinationNamed,
  withGuidelineNamed,
} from '../../draft/settings.ts';
import { bytesOf, pickFiles } from '../../ui/files.ts';
import { loadRules, NOT_STORED } from './load-rules.ts';

const RulesDialog = lazy(() => import('./RulesDialog.tsx'));

async function loadHouseProfile(draft: Draft, file: File): Promise<void> {
  try {
    const source = decode(await bytesOf(file)).text;
    const profile = readHouseProfile(source);
    const stored = replaceHouseProfile(profile.id, { source, profile });
    void changeProfile(
      draft,
      (profile.isDestination ? withDestinationNamed : withGuidelineNamed)(draft.profile, profile.id),
    );
    draft.notify(
      stored
        ? `“${profile.name}” is now in your list of profiles.`
        : `“${profile.name}” is in use, but this browser would not store it.`,
    );
  } catch (error) {
    showFailure({ fileName: file.name, message: (error as Error).message });
  }
}

/** The key of the choice without a destination. No profile's id has a space. */
const NOWHERE = 'no destination';

const keyOfRules = (name: string): string => `rules of ${name}`;

export function ProfileMenu(): ReactNode {
  const draft = useDraft();
  const profile = useEditor((editor) => editor.profile);
  const guideline = guidelineOf(profile) ?? findProfile();
  const destination = destinationOf(profile);
  const own = useSettings(({ house }) =>
    house.find((entry) => entry.profile === guideline || (destination && entry.profile === destination)),
  )?.profile;
  const forget = ({ id, lineage: [, base = BASE_PROFILE], isDestination }: Profile): void => {
    replaceHouseProfile(id);
    draft.setRules({ profile: (isDestination ? withDestinationNamed : withGuidelineNamed)(profile, base) });
  };
  const item = (id: string, name: string, isChosen: boolean, chosen: () => Profile): ReactNode => (
    <MenuItem key={id} id={id} textValue={name} onAction={() => void changeProfile(draft, chosen())}>
      <Check aria-hidden visibility={isChosen ? undefined : 'hidden'} /> {name}
    </MenuItem>
  );
  const choices = profileChoices();
  const { all: loaded, inUse } = useRules();
  const [showsRules, setShowsRules] = useState(false);
  return (
    <>
      <MenuTrigger>
        <Button className="tool profile-button">
          <span>Profile:</span>{' '}
          <b>
            {profile.name}
            {inUse.length > 0 && ' + rules'}
          </b>
          <ChevronDown aria-hidden />
        </Button>
        <Popover className="popover" placement="bottom end">
          <Menu className="menu">
            <MenuSection selectionMode="single" selectedKeys={[guideline.id]}>
              <Header>Guideline</Header>
              {choices.map(
                ({ id, name, isDestination }) =>
                  !isDestination && item(id, name, id === guideline.id, () => withGuidelineNamed(profile, id)),
              )}
            </MenuSection>
            <MenuSection selectionMode="single" selectedKeys={[destination?.id ?? NOWHERE]}>
              <Header>Going to</Header>
              {item(NOWHERE, 'No system in particular', !destination, () => withDestinationNamed(profile, undefined))}
              {choices.map(
                ({ id, name, isDestination }) =>
                  isDestination && item(id, name, id === destination?.id, () => withDestinationNamed(profile, id)),
              )}
            </MenuSection>
            {loaded.length > 0 && (
              <MenuSection
                selectionMode="multiple"
                selectedKeys={inUse.map(({ name }) => keyOfRules(name))}
                shouldCloseOnSelect
              >
                <Header>Schematron rules</Header>
                {loaded.map((rules) => (
                  <MenuItem
                    key={rules.name}
                    id={keyOfRules(rules.name)}
                    textValue={rules.name}
                    onAction={() => putRules({ ...rules, isOn: !rules.isOn }) || draft.notify(NOT_STORED)}
                  >
                    <Check aria-hidden visibility={rules.isOn ? undefined : 'hidden'} /> {rules.name}
                  </MenuItem>
                ))}
              </MenuSection>
            )}
            <Separator />
            <MenuItem onAction={() => pickFiles({ accept: '.json' }, ([file]) => loadHouseProfile(draft, file))}>
              <FileJson aria-hidden /> Load a house profile…
            </MenuItem>
            {own && (
              <MenuItem onAction={() => forget(own)}>
                <Trash2 aria-hidden /> Remove this house profile
              </MenuItem>
            )}
            <MenuItem onAction={() => loadRules(draft, () => setShowsRules(true))}>
              <FileCheck2 aria-hidden /> Load Schematron rules…
            </MenuItem>
            {loaded.length > 0 && (
              <MenuItem onAction={() => draft.afterMenus(() => setShowsRules(true))}>
                <SlidersHorizontal aria-hidden /> Manage Schematron rules…
              </MenuItem>
            )}
          </Menu>
        </Popover>
      </MenuTrigger>
      <Suspense>{showsRules && <RulesDialog onClose={() => setShowsRules(false)} />}</Suspense>
    </>
  );
}
