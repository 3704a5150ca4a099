import { afterMenus, focusText, useScreen } from '../stores/screen.ts';

const isLost = (): boolean =>
  !document.activeElement || document.activeElement === document.body || document.activeElement.matches(':disabled');

function focusSomewhere(): void {
  const dialog = [...document.querySelectorAll<HTMLElement>('dialog[open]')].at(-1);
  if (!dialog && useScreen.getState().text) focusText();
  if (!isLost()) return;
  const place =
    dialog ?? document.querySelector<HTMLElement>('main.view') ?? document.querySelector<HTMLElement>('main');
  place?.setAttribute('tabindex', '-1');
  place?.focus({ preventScroll: true });
}

/** When the control that has the focus goes or is disabled, as a fix's button is, the focus moves to the work. */
export function keepFocus(): void {
  let holder: Element | undefined;
  addEventListener('focusin', ({ target }) => (holder = target as Element));
  new MutationObserver(() => {
    if (!holder || (holder.isConnected && !holder.matches(':disabled'))) return;
    holder = undefined;
    // Menus and dialogs give the focus back themselves, and go first.
    afterMenus(() => afterMenus(() => isLost() && focusSomewhere()));
  }).observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] });
}

/** A `ref` for what should have the focus when it appears. */
export const takeFocus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });
