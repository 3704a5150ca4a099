import { Check, ChevronDown, FileJson, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { readHouseProfile } from '../../../profiles/built-in.ts';
import { decode } from '../../../xml/encoding.ts';
import { changeProfile } from '../../commands/fixes.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { showFailure } from '../../draft/desk.ts';
import type { Draft } from '../../draft/draft.ts';
import { findProfile, profileChoices, replaceHouseProfile, useSettings } from '../../draft/settings.ts';
import { bytesOf, pickFiles } from '../../ui/files.ts';

async function loadHouseProfile(draft: Draft, file: File): Promise<void> {
  try {
    const source = decode(await bytesOf(file)).text;
    const profile = readHouseProfile(source);
    const stored = replaceHouseProfile(profile.id, { source, profile });
    void changeProfile(draft, profile);
    draft.notify(
      stored
        ? `“${profile.name}” is now in your list of profiles.`
        : `“${profile.name}” is in use, but this browser would not store it.`,
    );
  } catch (error) {
    showFailure({ fileName: file.name, message: (error as Error).message });
  }
}

export function ProfileMenu(): ReactNode {
  const draft = useDraft();
  const profile = useEditor((editor) => editor.profile);
  const isHouse = useSettings(({ house }) => house.some((entry) => entry.profile === profile));
  const forget = (): void => {
    replaceHouseProfile(profile.id);
    draft.setRules({ profile: findProfile(profile.lineage[1]) });
  };
  return (
    <MenuTrigger>
      <Button className="tool profile-button">
        <span>Profile:</span> <b>{profile.name}</b>
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom end">
        <Menu className="menu">
          <MenuSection aria-label="Profiles" selectionMode="single" selectedKeys={[profile.id]}>
            {profileChoices().map(({ id, name }) => (
              <MenuItem key={id} id={id} textValue={name} onAction={() => void changeProfile(draft, findProfile(id))}>
                <Check aria-hidden visibility={id === profile.id ? undefined : 'hidden'} /> {name}
              </MenuItem>
            ))}
          </MenuSection>
          <Separator />
          <MenuItem onAction={() => pickFiles({ accept: '.json' }, ([file]) => loadHouseProfile(draft, file))}>
            <FileJson aria-hidden /> Load a house profile…
          </MenuItem>
          {isHouse && (
            <MenuItem onAction={forget}>
              <Trash2 aria-hidden /> Remove this house profile
            </MenuItem>
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
