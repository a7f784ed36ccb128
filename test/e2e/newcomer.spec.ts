import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { expect, test } from './support/fixture.ts';
import { button, field, figure, MGA_FILE, problems, type } from './support/window.ts';

async function find(page: Page, words: string): Promise<void> {
  await page.keyboard.press('Control+p');
  await page.getByRole('combobox', { name: 'Find' }).fill(words);
  await page.keyboard.press('Enter');
}

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(grave.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

test('a newcomer gets a Gerber zip, finds things by name, reads the manual and works in mil', async ({
  launchInBrowser,
  folder,
}) => {
  const app = await launchInBrowser({ webgl: false, viewport: { width: 1280, height: 720 } });
  const { page } = app;

  await test.step('four clicks and two file dialogs lead from the start screen to the zip', async () => {
    await app.answerDialog(fileURLToPath(MGA_FILE));
    await page.getByRole('button', { name: /^Match a device/ }).click();
    await expect(problems(page)).toContainText('rises to');
    await button(page, 'Match').click();
    await expect(problems(page)).not.toContainText('rises to', { timeout: 90_000 });
    await expectAccessible(page);
    await button(page, 'Artwork').click();
    const out = join(folder, 'out');
    mkdirSync(out);
    await app.answerDialog(out);
    await button(page, 'Export…').click();
    const saved = (): string[] => readdirSync(out).filter((name) => name.endsWith('.zip'));
    await expect.poll(saved).toHaveLength(1);
    // A browser with no folder picker gets the whole set as one download.
    const set = Object.entries(unzipSync(readFileSync(join(out, saved()[0]))));
    const gerbers = set.flatMap(([name, bytes]) =>
      name.endsWith('-gerber.zip') ? Object.values(unzipSync(bytes)) : [],
    );
    expect(gerbers.map((bytes) => Buffer.from(bytes).toString()).join()).toContain(
      'FileFunction,Copper,L1,Top',
    );
  });

  await test.step('F1 opens the page of the editor in view, and a link leads to its section', async () => {
    await page.keyboard.press('F1');
    await expect(page.getByRole('article', { name: 'Fabrication' }).getByRole('table').first()).toBeVisible();
    await button(page, 'The window').click();
    const picture = page.getByRole('article').getByRole('img');
    await expect
      .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth))
      .toBeGreaterThan(0);
    await page.getByRole('link', { name: 'field solve', exact: true }).click();
    await expect(page.getByRole('heading', { name: 'In the window' })).toBeInViewport();
    await page.keyboard.press('Escape');
    await expect(button(page, 'Export…')).toBeFocused();
  });

  await test.step('lengths are shown and typed in mil', async () => {
    await find(page, 'mil lengths');
    await find(page, 'tlx substrate');
    await expect(field(page, 'Height')).toHaveValue('20');
    await type(page, 'Height', '30');
    await button(page, 'mm').click();
    await expect(field(page, 'Height')).toHaveValue('0.762');
  });

  await test.step('the keys alone draw on the canvas and reach the inspector', async () => {
    await find(page, 'add circuit');
    await page.getByRole('application').focus();
    for (const key of ['d', 'Space', 'Shift+ArrowRight']) await page.keyboard.press(key);
    await expect(page.getByTestId('canvas-hint')).toContainText(/^5\.000 mm · Δx 5\.000/);
    await page.keyboard.press('F6');
    await expect(page.getByRole('complementary').locator(':focus')).toHaveCount(1);
  });

  await test.step('an array’s tables can be read in the other theme', async () => {
    await find(page, 'theme');
    await find(page, 'add array');
    await expect(figure(page, 'Directivity')).toBeVisible();
    await expectAccessible(page);
  });
});
