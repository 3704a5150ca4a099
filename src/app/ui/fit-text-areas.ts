// Stands in for the style `field-sizing: content` in browsers that lack it, where a long title would show one line.

function fit(area: HTMLTextAreaElement): void {
  const { style } = area;
  // The margin keeps the field's room while it is measured, so that its panel does not scroll.
  style.marginBottom = `${area.offsetHeight}px`;
  style.height = '0';
  const borders = area.offsetHeight - area.clientHeight;
  style.height = `${area.scrollHeight + borders}px`;
  style.marginBottom = '';
}

/** From now on, each text area of the page is as high as its text, within its `min-height` and `max-height`. */
export function fitTextAreas(): void {
  const areas = document.getElementsByTagName('textarea');
  /** The width and the text that each was last fitted to. */
  const fitted = new Map<HTMLTextAreaElement, string>();
  const sizes = new ResizeObserver(fitSoon);
  let frame = 0;

  function fitChanged(): void {
    for (const area of fitted.keys()) {
      if (area.isConnected) continue;
      fitted.delete(area);
      sizes.unobserve(area);
    }
    for (const area of areas) {
      const state = `${area.offsetWidth} ${area.value}`;
      if (!fitted.has(area)) sizes.observe(area);
      if (fitted.get(area) !== state) fit(area);
      fitted.set(area, state);
    }
  }

  function fitSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fitChanged);
  }

  // React writes a value that it sets into the element's text too.
  new MutationObserver(fitSoon).observe(document.body, { childList: true, characterData: true, subtree: true });
  document.addEventListener('input', fitSoon);
}
