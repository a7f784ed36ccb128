import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixture.ts';
import { button, copperPath, drop, field, figure, openExample, type } from './support/window.ts';

const EXAMPLE = readFileSync(new URL('../../assets/examples/mga-83563.etchwave', import.meta.url), 'utf8');

test('bad files and a band outside the data get a clear message, and the open work is untouched', async ({
  launch,
  folder,
}) => {
  const app = await launch();
  const { page } = app;
  await openExample(page);
  await type(page, 'Return loss', '12');
  const copper = await copperPath(page);

  await drop(page, 'shopping.s2p', 'milk\neggs\n');
  await expect(page.getByRole('alert').filter({ hasText: 'shopping.s2p' })).toContainText(
    /not.*(Touchstone|network)/i,
  );

  writeFileSync(join(folder, 'cut.etchwave'), EXAMPLE.slice(0, 1500));
  await app.answerDialog(join(folder, 'cut.etchwave'));
  await app.menu('open-project');
  await expect(page.getByRole('alert').filter({ hasText: 'cut.etchwave' })).toContainText(
    'the file is damaged: it ends early',
  );

  await type(page, 'Band from', '2.4');
  await expect(page.getByRole('complementary').getByRole('alert')).toContainText(
    '2.4 GHz is outside the data of MGA-83563, which covers 4.8–6 GHz',
  );
  await page.keyboard.press('Escape');

  await expect(field(page, 'Band from')).toHaveValue('5.15');
  await expect(field(page, 'Return loss')).toHaveValue('12');
  expect(await copperPath(page)).toBe(copper);
  await button(page, 'Undo').click();
  await expect(field(page, 'Return loss')).toHaveValue('15');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('unsaved work is still offered after two crashes, and goes once it is saved', async ({
  launch,
  folder,
  bench,
}) => {
  const first = await launch();
  await openExample(first.page);
  await type(first.page, 'Name', 'An afternoon');
  const copies = () =>
    readdirSync(bench.userData, { recursive: true }).filter((name) =>
      /recovery-\d+\.json$/.test(String(name)),
    );
  await expect.poll(copies).toHaveLength(1);
  await first.kill();

  const second = await launch();
  await expect(second.page.getByText('has unsaved work')).toBeVisible();
  await second.kill();

  const third = await launch();
  await button(third.page, 'Restore').click();
  await expect(field(third.page, 'Name')).toHaveValue('An afternoon');
  await third.answerDialog(join(folder, 'kept.etchwave'));
  await third.menu('save-project');
  await expect.poll(copies).toHaveLength(0);
  expect(readFileSync(join(folder, 'kept.etchwave'), 'utf8')).toContain('An afternoon');
});

test('closing or replacing unsaved work asks first, and Save takes in what is still being typed', async ({
  launch,
  folder,
}) => {
  const path = join(folder, 'amp.etchwave');
  writeFileSync(path, EXAMPLE);
  const app = await launch({ file: path });
  const { page } = app;
  await type(page, 'Return loss', '11');

  await app.menu('new-project');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(field(page, 'Return loss')).toHaveValue('11');

  await field(page, 'Name').fill('Half typed');
  await app.requestClose();
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await app.closed;
  expect(JSON.parse(readFileSync(path, 'utf8')).designs[0]).toMatchObject({
    name: 'Half typed',
    spec: { returnLossDb: 11 },
  });
});

test('a substrate of one’s own is kept for other projects, and so is the theme', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.menu('show-library');
  await button(page, 'New substrate').click();
  await type(page, 'Name', 'Drawer stock');
  await type(page, 'Permittivity εr', '2.55');
  await type(page, 'Height', '20 mil');
  await type(page, 'Copper', '0');
  await expect(field(page, 'Width w')).toHaveValue('1.424');
  await button(page, 'Keep in my library').click();
  await expect(page.getByText('is in your library')).toBeVisible();
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  const theme = await page.locator('html').getAttribute('data-theme');
  await app.menu('toggle-theme');
  await expect(page.locator('html')).not.toHaveAttribute('data-theme', String(theme));
  await app.requestClose();
  await button(page, "Don't save").click();
  await app.closed;

  const { page: again } = await launch();
  await expect(again.locator('html')).not.toHaveAttribute('data-theme', String(theme));
  await expect(again.getByText('has unsaved work')).toHaveCount(0);
  await openExample(again);
  await again.getByLabel('Substrate', { exact: true }).selectOption({ label: 'Drawer stock' });
  await expect(button(again, 'Drawer stock')).toBeVisible();
});

test('in a browser, the window’s own menu and shortcuts save a project that opens again', async ({
  launchInBrowser,
  folder,
}) => {
  const { page, answerDialog } = await launchInBrowser();
  const path = join(folder, 'browser.etchwave');
  await openExample(page);
  await button(page, 'Design').click();
  await button(page, 'Add Array').click();
  await expect(figure(page, 'Directivity')).toContainText('6.02');
  await answerDialog(path);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText(/^Saved /)).toBeVisible();
  await expect.poll(() => readdirSync(folder)).toContain('browser.etchwave');

  await page.reload();
  await answerDialog(path);
  await page.getByRole('button', { name: /Open a project/ }).click();
  await expect(button(page, 'Array')).toBeVisible();
  await expect(figure(page, 'Gain')).toBeVisible();
});
