import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixture.ts';
import { button, field, type } from './support/window.ts';

test('the calculator sizes a coupler with no design, and the project keeps it', async ({
  launch,
  folder,
}) => {
  const app = await launch();
  const { page } = app;
  const path = join(folder, 'lines.etchwave');
  await button(page, 'Library').click();
  await button(page, 'Add TLX-8 to the project').click();
  await page.getByLabel('Kind', { exact: true }).selectOption('Coupled stripline');
  await expect(page.getByRole('img', { name: 'Coupled stripline in cross-section' })).toBeVisible();
  await type(page, 'Coupling', '20');
  await expect(field(page, 'Even impedance')).toHaveValue('55.28');
  await type(page, 'Impedance', '900');
  await expect(page.getByRole('alert')).toContainText('no coupled stripline on this substrate has 900 Ω');
  await page.keyboard.press('Escape');

  // Text that is still being typed is saved too.
  await field(page, 'Source').fill('From the drawer');
  await app.answerDialog(path);
  await app.menu('save-project');
  await expect(page.getByText('Saved lines.etchwave')).toBeVisible();
  const [
    {
      source,
      calculator: { kind, gapM },
    },
  ] = JSON.parse(readFileSync(path, 'utf8')).substrates;
  expect(source).toBe('From the drawer');
  expect(kind).toBe('coupled-stripline');
  expect(gapM * 1e3).toBeCloseTo(Number(await field(page, 'Gap g').inputValue()), 3);
});
