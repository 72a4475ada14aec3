// The browser edition in headless Chromium. Each time runs until the frame after the change is painted.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { max, median, quantile, range } from 'd3-array';
import { findChromium } from '../scripts/chromium.js';
import { ROOT } from '../scripts/prepare.js';
import { core } from './core.js';
import { duration, show } from './figures.js';

/** Runs in the page. */
function instruments() {
  window.whenPainted = (isThere) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isThere()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
    });
  window.firstSolved = window.whenPainted(
    () =>
      document.querySelector('.verdict') && document.querySelector('.figure [class^=stepNumber]'),
  );
  addEventListener('keydown', ({ timeStamp }) => (window.pressedAt = timeStamp), true);
}

async function openPage(browser, problem = null) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
  page.on('filechooser', (chooser) =>
    chooser.setFiles({ name: 'bench.lp', mimeType: 'text/plain', buffer: Buffer.from(problem) }),
  );
  await page.addInitScript(instruments);
  // The browser is still busy starting this tab, and closing the last.
  await page.waitForTimeout(1000);
  await page.goto(pathToFileURL(join(ROOT, 'out/web/pivote.html')).href);
  const loadMs = await page.evaluate(() => window.firstSolved);
  if (problem) {
    await page.keyboard.press('ControlOrMeta+o');
    await page.waitForFunction(() => document.title.startsWith('bench.lp'));
    await page.locator('[aria-busy=false] .verdict').waitFor();
  }
  return { page, loadMs };
}

async function loading(browser) {
  const times = [];
  while (times.length < 7) {
    const { page, loadMs } = await openPage(browser);
    times.push(loadMs);
    await page.close();
  }
  show('Page load to the first solved example', duration(median(times)), [
    '0.5 s',
    median(times) <= 500,
  ]);
}

async function keystrokes(browser) {
  const { page } = await openPage(
    browser,
    'max 5x1 + 8x2\nx1 + 2x2 <= 30\n3x1 + 4x2 <= 80\nx1 >= 4\nx2 >= 12',
  );
  await page.locator('[data-cell="objective:0"]').click();
  const times = [];
  for (const turn of range(100)) {
    await page.evaluate(() => {
      const result = () => document.querySelector('[aria-busy=false] .verdict')?.textContent;
      const before = result();
      window.changed = window.whenPainted(() => result() && result() !== before);
    });
    await page.keyboard.press(turn > 0 && turn % 2 === 0 ? 'Backspace' : `${1 + (turn % 9)}`);
    times.push(await page.evaluate(async () => (await window.changed) - window.pressedAt));
    await page.waitForTimeout(80);
  }
  const slow = quantile(times, 0.95);
  show(
    'Keystroke to new log and plot, 95th percentile',
    `${duration(slow)} (median ${duration(median(times))})`,
    ['50 ms', slow <= 50],
  );
  await page.close();
}

async function jumps(browser) {
  const { page } = await openPage(browser, core.models.packing(100, 100));
  const slider = page.getByRole('slider', { name: 'Tableaux' });
  const count = Number(await slider.getAttribute('max'));
  const times = [];
  // Each tableau once, from the two ends inwards, so that none is a neighbour of the one before.
  for (const turn of range(count)) {
    const number = turn % 2 === 0 ? count - turn / 2 : (turn + 1) / 2;
    times.push(
      await slider.evaluate(async (input, wanted) => {
        const shown = window.whenPainted(
          () =>
            document.querySelector('article[aria-current] h2')?.textContent === `Tableau ${wanted}`,
        );
        const start = performance.now();
        input.value = wanted;
        input.dispatchEvent(new Event('input', { bubbles: true }));
        return (await shown) - start;
      }, number),
    );
    await page.waitForTimeout(300);
  }
  show(
    `Any of the ${count} tableaux of the dense 100×100`,
    `${duration(max(times))} (median ${duration(median(times))})`,
    ['100 ms', max(times) <= 100],
  );
  await page.close();
}

async function largeGrid(browser) {
  const { page } = await openPage(browser, core.models.packing(600, 1000, 8));
  await page.getByRole('searchbox').first().waitFor();
  await page.locator('[data-cell="objective:0"]').click();
  await page.evaluate(() => {
    window.longTasks = [];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: 'longtask' });
  });
  for (const burst of range(4)) {
    for (const key of `${burst + 1}2\t34\t5\n6\t78\n`)
      await page.keyboard.press({ '\t': 'Tab', '\n': 'Enter' }[key] ?? key, { delay: 90 });
    // Long enough for the new result and the recovery copy to arrive.
    await page.locator('[aria-busy=false] .verdict').waitFor();
    await page.waitForTimeout(2500);
  }
  for (const turn of range(80)) {
    await page.mouse.wheel(turn % 2 === 0 ? 0 : 500, turn % 2 === 0 ? 300 : 0);
    await page.waitForTimeout(30);
  }
  const long = await page.evaluate(() => window.longTasks);
  show(
    'Tasks over 50 ms, typing and scrolling in 600×1,000',
    long.length > 0 ? `${long.length} (${long.map(duration).join(', ')})` : 'none',
    ['none', long.length === 0],
  );
  await page.close();
}

export async function measure() {
  const browser = await chromium.launch({ executablePath: await findChromium() });
  console.log(`Chromium ${browser.version()}`);
  for (const part of [loading, keystrokes, jumps, largeGrid]) await part(browser);
  await browser.close();
}
