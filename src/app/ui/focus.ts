/** Runs `then` once menus have closed and given the focus back, so that it can put the focus elsewhere. */
export function afterMenus(then: () => unknown): void {
  requestAnimationFrame(() => requestAnimationFrame(then));
}

const isLost = (): boolean =>
  !document.activeElement || document.activeElement === document.body || document.activeElement.matches(':disabled');

function focusSomewhere(focusWork: () => void): void {
  const dialog = [...document.querySelectorAll<HTMLElement>('dialog[open]')].at(-1);
  if (!dialog) focusWork();
  if (!isLost()) return;
  const place =
    dialog ?? document.querySelector<HTMLElement>('main.view') ?? document.querySelector<HTMLElement>('main');
  place?.setAttribute('tabindex', '-1');
  place?.focus({ preventScroll: true });
}

/** When the control that has the focus is removed or disabled, calls `focusWork`, so that the focus is not lost. */
export function keepFocus(focusWork: () => void): void {
  let holder: Element | undefined;
  addEventListener('focusin', ({ target }) => {
    holder = target as Element;
  });
  new MutationObserver(() => {
    if (!holder || (holder.isConnected && !holder.matches(':disabled'))) return;
    holder = undefined;
    // Menus and dialogs give the focus back themselves, and go first.
    afterMenus(() => afterMenus(() => isLost() && focusSomewhere(focusWork)));
  }).observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] });
}

/** A `ref` for what should have the focus when it appears. */
export const takeFocus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });
