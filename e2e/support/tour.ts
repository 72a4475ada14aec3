import { expect } from '@playwright/test';
import { kleeMinty, packing } from '../../tests/support/models';
import { button, cell, coursePath, tab, type, verdict } from './actions';

/**
 * Goes through every view and dialog in English, and stops at each.
 * `open` is given a path, or a name and a text.
 */
export async function tour(page, open, stopAt) {
  const stop = async (name) => {
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await stopAt(name);
  };
  const opened = async (path, text, sign) => {
    await open(path, text);
    await expect(verdict(page)).toContainText(sign);
  };
  // The app hears of the closing a frame later, and until then it ignores the native menu.
  const closeDialog = async () => {
    await page.keyboard.press('Escape');
    await expect(page.locator('dialog')).toHaveCount(0);
  };
  const inDialog = async (item) => {
    await button(page, 'More').click();
    await page.getByRole('menuitem', { name: item }).click();
    await page.getByRole('dialog').waitFor();
    await expect(page.getByRole('dialog').locator('.outdated')).toHaveCount(0);
    await stop(item);
    await closeDialog();
  };

  for (const view of ['Matrices', 'Forms', 'Vertices', 'Result', 'Analysis']) {
    await tab(page, view);
    await stop(view);
  }
  for (const part of ['What if', 'The dual']) {
    await button(page, part).click();
    await stop(part);
  }
  await tab(page, 'Tableaux');
  await page.locator('.handle[role=button]').first().press('Enter');
  await stop('Tableaux, with a vertex open');
  await page.keyboard.press('Escape');
  await button(page, 'More').click();
  await stop('A menu');
  await page.keyboard.press('Escape');
  for (const item of [
    'Print or Export',
    'Make Exercises',
    'Present',
    'Settings',
    'Help',
    'Keyboard Shortcuts',
    'About Pivote',
  ])
    await inDialog(item);
  await button(page, 'Examples').click();
  await stop('Examples');
  await closeDialog();

  await opened(coursePath('trap-infeasible'), null, 'Infeasible');
  await stop('No solution');
  await opened('cube.txt', kleeMinty(3), 'z = 125');
  await stop('A solid');
  await opened('wide.lp', packing(24, 24), '24 variables');
  await stop('A large tableau');
  await opened('large.lp', packing(210, 210, 3), '210 variables');
  await stop('A large problem');

  await opened(coursePath('multiple-optima'), null, 'Multiple optima');
  await button(page, 'Text').click();
  await page.getByRole('textbox', { name: /text/i }).waitFor();
  await stop('The text tab');
  await button(page, 'Grid').click();
  await cell(page, '0:0').click();
  await type(page, '1/0\n');
  await expect(page.getByText('Out of date')).toBeVisible();
  await stop('A bad cell');
  await button(page, 'New').click();
  await stop('A question');
  await button(page, 'Cancel').click();
  await button(page, 'Undo').click();
  await tab(page, 'Practice');
  await stop('Practice');
  await page.getByRole('button', { name: 'Do it all by hand' }).click();
  await button(page, 'Check').click();
  await button(page, 'Hint').click();
  await stop('Practice, under way');
}
