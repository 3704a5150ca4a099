import { takeTurn, useOpenDraft } from '../draft/open-draft.ts';

const draftInAddress = (): string | undefined => new URLSearchParams(location.hash.slice(1)).get('draft') ?? undefined;

export const addressOf = (id: string): string => `#draft=${encodeURIComponent(id)}`;

function goToAddress(): Promise<void> {
  const id = draftInAddress();
  return takeTurn(async (turn) => {
    const { goToDraft } = await import('../draft/session.ts');
    await goToDraft(id, turn);
  });
}

/**
 * Keeps the address and the open draft in step. Back and Forward open what the address names. Whenever nothing is being
 * opened or closed, the address names the open draft, also if the one that was asked for did not open.
 */
export function followAddress(): void {
  useOpenDraft.subscribe(({ draft, turn }) => {
    if (turn || draft?.id === draftInAddress()) return;
    history.pushState(null, '', draft ? addressOf(draft.id) : location.pathname + location.search);
  });
  // Unlike `hashchange`, this comes in the very task in which the address changes.
  addEventListener('popstate', () => void goToAddress());
  if (draftInAddress() !== undefined) void goToAddress();
}
