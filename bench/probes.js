/* global window, document, requestAnimationFrame, KeyboardEvent */
// Measurements that are taken inside the page, in milliseconds.

/** The count of problems, which is hidden while a check goes on. */
export const CURRENT_FINDINGS = '.problems header:not([hidden]) h2';

const KEY_INTERVAL = 60;
const SCROLL_FRAMES = 150;
const SCROLL_STEP = 120;

export const percentile95 = (values) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.95) - 1];

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** For each key, the time from its press to the end of the first frame in which the text at `watched` has changed. */
async function delaysOf(page, keys, watched) {
  await page.evaluate((selector) => {
    window.delays = [];
    window.listening?.abort();
    window.listening = new AbortController();
    const read = () => document.querySelector(selector)?.innerText;
    let shown = selector && read();
    const note = ({ timeStamp }) => {
      const look = () => {
        if (selector && (!read() || read() === shown)) return requestAnimationFrame(look);
        shown = selector && read();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => window.delays.push(performance.now() - timeStamp);
        return port2.postMessage(null);
      };
      requestAnimationFrame(look);
    };
    window.addEventListener('keydown', note, { capture: true, signal: window.listening.signal });
  }, watched);
  for (const key of keys) await page.keyboard.press(key, { delay: KEY_INTERVAL });
  await page.waitForFunction((count) => window.delays.length >= count, keys.length);
  return page.evaluate(() => {
    window.listening.abort();
    return window.delays;
  });
}

/** For each key, the time from its press to the end of the next frame. */
export const keysToPaint = (page, keys) => delaysOf(page, keys);

/**
 * The 95th percentile from a key press to the frame that shows a new count of problems. Each key must change the count.
 */
export const keyToFindings = async (page, keys) => percentile95(await delaysOf(page, keys, CURRENT_FINDINGS));

/** The 95th percentile of the time between frames while a list scrolls briskly from its middle. */
export async function scrolling(list) {
  const gaps = await list.evaluate(
    async (element, [frames, step]) => {
      const frame = () => new Promise(requestAnimationFrame);
      const times = [];
      element.scrollTop = element.scrollHeight / 2;
      for (let count = 0; count < frames; count++) {
        await frame();
        times.push(performance.now());
        element.scrollTop += step;
      }
      return times.slice(1).map((time, index) => time - times[index]);
    },
    [SCROLL_FRAMES, SCROLL_STEP],
  );
  return percentile95(gaps);
}

/** The longest that the page cannot answer while `work` goes on. */
export async function longestPause(page, work) {
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
    }).observe({ type: 'longtask' });
  });
  await work();
  return page.evaluate(() => window.longest);
}

/** The page's JavaScript heap in megabytes, after a collection. */
export async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize / 2 ** 20;
}

/** Retypes `count` cells of the list, each an undo step of its own. It goes down and up again over `rows` rows. */
export function editCells(page, count, rows) {
  return page.evaluate(
    async ([edits, span]) => {
      for (let done = 0; done < edits; done++) {
        document.execCommand('insertText', false, `Letters, edit ${done}`);
        const upwards = Math.floor(done / span) % 2 === 1;
        const key = upwards ? 'ArrowUp' : 'ArrowDown';
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
        await new Promise((resume) => (done % 20 ? queueMicrotask(resume) : setTimeout(resume)));
      }
    },
    [count, rows],
  );
}
