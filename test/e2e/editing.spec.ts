import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixture.ts';
import {
  button,
  copperPath,
  drop,
  field,
  figure,
  figureValue,
  MGA_FILE,
  openExample,
  patternPixels,
  problems,
  pull,
  type,
} from './support/window.ts';

test('Escape drops a drag, and the keyboard tunes too', async ({ launch }) => {
  const { page } = await launch();
  await openExample(page);
  const copper = await copperPath(page);
  const node = page.getByRole('button', { name: /^Node after/ }).last();
  await pull(node, -20, -20);
  await expect.poll(() => copperPath(page)).not.toBe(copper);
  await page.keyboard.press('Escape');
  await page.mouse.move(500, 300);
  await page.mouse.up();
  expect(await copperPath(page)).toBe(copper);
  await expect(button(page, 'Undo')).toBeDisabled();

  await page.keyboard.press('ArrowUp');
  await expect.poll(() => copperPath(page)).not.toBe(copper);
  const length = Number(await field(page, 'Length').inputValue());
  await field(page, 'Length').press('Shift+ArrowUp');
  expect(Number(await field(page, 'Length').inputValue())).toBeCloseTo(length + 0.1, 6);
  await type(page, 'Length', 'lambda/4');
  await expect(field(page, 'Electrical length')).toHaveValue('90');
  await type(page, 'Width', '3 GHz');
  await expect(page.getByRole('alert')).toContainText('is not a length');
});

test('a problem leads to its cause, and goes when that is deleted', async ({ launch }) => {
  const { page } = await launch();
  await openExample(page);
  await button(page, 'Add a part').click();
  await button(page, 'Line').click();
  await type(page, 'Width', '0.1');
  await button(page, 'Start').click();
  await problems(page)
    .getByRole('button', { name: /0\.1 mm/ })
    .first()
    .click();
  await expect(field(page, 'Width')).toHaveValue('0.1');
  await page.getByRole('button', { name: /^Delete TL/ }).click();
  // What is left is the warning of the amplifier's ground.
  await expect(problems(page)).toContainText(/^Problems1 warning\d notes/);

  await button(page, 'Add a part').click();
  await button(page, 'Shorted stub').click();
  await expect(problems(page)).toContainText('has a DC path to ground');
});

test('a match can be cancelled, and leaves no trace', async ({ launch }) => {
  const { page } = await launch();
  await openExample(page);
  await button(page, 'Match').click();
  await button(page, 'Cancel').click();
  await expect(button(page, 'Match')).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect.poll(() => page.workers().length).toBe(0);
});

test('the MGA-72543 has placeholder pads until its user brings data and confirms the pins', async ({
  launch,
}) => {
  const { page } = await launch();
  // Any two-port will do: no data of that part is shipped.
  await drop(page, 'MGA-72543.s2p', readFileSync(MGA_FILE, 'utf8').replace('5.35 -152', '5.3 -152'));
  await expect(problems(page)).toContainText('pads are placeholders');
  const placeholder = await copperPath(page);
  await page.getByRole('navigation').getByRole('button', { name: 'MGA-72543', exact: true }).click();
  await expect(button(page, 'Confirm the pin map')).toBeDisabled();
  for (const [index, role] of ['input', 'ground', 'output+supply', 'ground'].entries()) {
    await page.getByLabel(`Pin ${index + 1}`).selectOption(role);
  }
  await button(page, 'Confirm the pin map').click();
  await button(page, 'MGA-72543 match').click();
  await expect(problems(page)).not.toContainText('placeholders');
  expect(await copperPath(page)).not.toBe(placeholder);
});

test('a plot reads out under the pointer and by the keys, and saves as CSV, SVG and PNG', async ({
  launch,
  folder,
}) => {
  const app = await launch();
  const { page } = app;
  await openExample(page);
  await page.getByRole('img', { name: 'Response plot' }).hover();
  await expect(page.getByRole('img', { name: 'Response plot' })).toContainText(/S21 1\d\.\d/);
  const saved = async (format: string) => {
    const path = join(folder, `response.${format.toLowerCase()}`);
    await app.answerDialog(path);
    await button(page, 'Save Response as').click();
    await button(page, format).click();
    await expect.poll(() => existsSync(path)).toBe(true);
    return readFileSync(path);
  };

  const [header, ...rows] = (await saved('CSV')).toString().trim().split('\n');
  expect(header).toBe('Frequency (GHz),S11 (dB),S22 (dB),S21 (dB)');
  const gains = rows
    .map((row) => row.split(',').map(Number))
    .filter(([ghz]) => ghz >= 5.15 && ghz <= 5.35)
    .map((row) => row[3]);
  expect(Math.abs(Math.min(...gains) - (await figureValue(page, 'Gain')))).toBeLessThan(0.1);
  expect((await saved('SVG')).toString()).toMatch(/<svg[^>]*xmlns=.*data-series="S21"[^>]*stroke="rgb/s);
  const png = await saved('PNG');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.length).toBeGreaterThan(20_000);

  const spokenAfter = async (panel: string, ...keys: string[]): Promise<string | null> => {
    const region = page.getByRole('region', { name: panel, exact: true });
    for (const key of keys) await region.locator('svg.chart').press(key);
    return region.locator('[aria-live]').textContent();
  };
  expect(await spokenAfter('Smith chart', '0')).toMatch(/^Cursor: 50 \+ j0 Ω/);
  expect(await spokenAfter('Smith chart', 'Shift+ArrowUp')).toMatch(/^Cursor: \S+ \+ j[1-9]/);
  expect(await spokenAfter('Copper', 'ArrowRight')).toMatch(/^x \S+, y \S+ mm$/);
  // In the device's file |S21| is 5.87 at its second point, 5 GHz, and |S11| is 0.35 at its first.
  await page.getByRole('navigation').getByRole('button', { name: 'MGA-83563', exact: true }).click();
  expect(await spokenAfter('S-parameters', 'Home', 'ArrowRight')).toMatch(/^5 GHz: .*S21 15\.4 dB$/);
  expect(await spokenAfter('S-parameters', 'Shift+ArrowRight')).toMatch(/^6 GHz/);
  expect(await spokenAfter('Reflection', 'Home')).toMatch(/^S11, 4\.8 GHz: .*return loss 9\.1 dB$/);
});

test('without WebGL the array editor still draws, steers and tapers', async ({ launch }) => {
  const app = await launch({ webgl: false });
  const { page } = app;
  await app.menu('add-array');
  await type(page, 'Elements', '8');
  await expect(figure(page, 'Directivity')).toContainText('9.03');
  await expect(figure(page, 'Beamwidth')).toContainText('12.8');
  await expect(figure(page, 'Sidelobes')).toContainText('−12.8');
  await expect(page.getByTestId('pattern-3d')).toHaveAttribute('data-painter', 'software');
  await expect.poll(async () => (await patternPixels(page)).coloured).toBeGreaterThan(0.03);

  await page.getByLabel('Taper', { exact: true }).selectOption('chebyshev');
  await expect(figure(page, 'Sidelobes')).toContainText('−30.0');
  await pull(page.getByRole('slider', { name: 'θ slider' }), 40, 0);
  await page.mouse.up();
  await expect.poll(() => figureValue(page, 'Peak')).toBeGreaterThan(20);
  await app.menu('undo');
  await expect.poll(() => figureValue(page, 'Peak')).toBe(0);

  await page.getByLabel('Shape', { exact: true }).selectOption('planar');
  await type(page, 'Spacing along x', '1.5 lambda');
  await expect(problems(page)).toContainText(/grating lobe/i);
});
