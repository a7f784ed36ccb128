import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixture.ts';
import { button, field, figure, figureValue, problems, pull, type } from './support/window.ts';

test('an array is steered and edited in the scene, coupled, compared and exported', async ({
  launch,
  folder,
}) => {
  const app = await launch({ webgl: false });
  const { page } = app;
  await app.menu('add-array');
  await button(page, 'Top').click();
  const { x, y, width, height } = await page.getByTestId('pattern-3d').boundingBox();
  const scale = Math.min(width - 64, height) / 2.8;
  const at = (along: number, up = 0) =>
    [x + (width - 64) / 2 + along * scale, y + 0.52 * height - up * scale] as const;
  const drag = async (from: readonly [number, number], to: readonly [number, number]): Promise<void> => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await page.mouse.up();
  };

  // The handles lie on a sphere of radius 1.08, and the elements 0.3 apart.
  await drag(at(0), at(-0.54));
  await expect.poll(async () => Math.round(await figureValue(page, 'Peak'))).toBe(-30);
  await drag(at(1.08), at(0.76, 0.76));
  await expect(field(page, 'Cut at φ')).toHaveValue('45');
  await type(page, 'Cut at φ', '');
  await page.mouse.click(...at(0.45));
  const element = page.getByRole('region', { name: 'Element 4' });
  await drag(at(0.45), at(0.45, 0.3));
  await expect(element.getByLabel('y', { exact: true })).toHaveValue(/^28\.\d/);
  await app.menu('undo');
  await element.getByLabel('On').uncheck();
  await expect(figure(page, 'Directivity')).toContainText('4.77');
  await button(page, 'Reset the edited element').click();

  await page.getByLabel('Element', { exact: true }).selectOption('half-wave-dipole');
  await page.getByLabel('Coupled by').selectOption('wires');
  await button(page, 'Scan').click();
  await expect(page.locator('[data-series="All"]')).toBeAttached();
  await page.getByLabel('Monte Carlo').check();
  await expect(page.getByRole('img', { name: 'Cut plot' }).locator('.envelope')).toBeAttached();
  writeFileSync(join(folder, 'range.csv'), 'angle,dB\n-45,-43\n-30,-40\n-15,-44\n');
  await app.answerDialog(join(folder, 'range.csv'));
  await button(page, 'Import a measured cut').click();
  await button(page, 'Polar').click();
  await expect(page.locator('[data-series="range"] path')).toHaveCount(3);
  await button(page, 'u–v').click();
  await page.getByRole('img', { name: 'u–v map' }).click();
  await expect.poll(async () => Math.abs(await figureValue(page, 'Peak'))).toBeLessThan(1);
  // Two large steps lead to u = 0.4, which is 23.6° from +z. Escape takes a drag back.
  const map = page.getByRole('img', { name: 'u–v map' });
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight', 'Enter']) await map.press(key);
  await expect(field(page, 'θ')).toHaveValue(/^2[34]/);
  await pull(map, -40, 0);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(field(page, 'θ')).toHaveValue(/^2[34]/);

  for (const [format, file, start] of [
    ['glTF', 'beam.glb', 'glTF'],
    ['MSI', 'beam.msi', 'NAME Array'],
  ]) {
    await app.answerDialog(join(folder, file));
    await button(page, 'Save Pattern as').click();
    await button(page, format).click();
    await expect.poll(() => existsSync(join(folder, file))).toBe(true);
    expect(readFileSync(join(folder, file), 'latin1').slice(0, start.length)).toBe(start);
  }
  await expect(problems(page)).toContainText('None');
});

test('a Butler array’s beam follows its input, and the rods’ follows a varactor', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await page.getByRole('button', { name: /Three array boards/ }).click();
  await button(page, 'Butler and patches').click();
  await expect.poll(() => figureValue(page, 'Peak')).toBeLessThan(-35);
  await button(page, 'Input 3').click();
  // The array factor peaks at 13.8°, and the patches pull that in.
  await expect.poll(async () => Math.abs((await figureValue(page, 'Peak')) - 13)).toBeLessThan(1);
  await button(page, 'All beams').click();
  await expect(page.getByRole('img', { name: 'Cut plot' }).locator('[data-series]')).toHaveCount(4);

  await button(page, 'Steered rods').click();
  await expect(figure(page, 'Peak')).toHaveText('0.0°');
  await page.getByRole('textbox', { name: /V4$/ }).fill('4');
  await page.keyboard.press('Enter');
  await expect.poll(async () => Math.abs(await figureValue(page, 'Peak'))).toBeGreaterThan(2);
});
