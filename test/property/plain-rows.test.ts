import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addPlainRows } from '../../core/networks/touchstone/plain-rows.ts';
import { emptyRows, rowsFrom } from '../../core/networks/touchstone/rows.ts';
import { checkDecimalMarks, type DecimalMarks, parseNumber, splitFields } from '../../core/text/numbers.ts';

function plainNumbers(text: string, marks: DecimalMarks) {
  const rows = emptyRows(0);
  addPlainRows(rows, `${text}\n`, 0, 1, marks);
  return rowsFrom(rows, 0)[0]?.values;
}

const seen: DecimalMarks = { point: true, comma: false, doubtful: { field: '1.000', place: {} } };

test('a plain row gives the very doubles that JavaScript reads from it', () => {
  const field = fc.stringMatching(/^[+-]?(\d{1,12}(\.\d{0,12})?|\.\d{1,20})([eE][+-]?\d{1,2})?$/);
  fc.assert(
    fc.property(fc.array(field, { minLength: 1 }), fc.constantFrom(' ', '\t', '  '), (fields, gap) => {
      expect(plainNumbers(fields.join(gap), seen)).toEqual(fields.map(Number));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('whatever row it takes, the careful reader reads alike and learns nothing from', () => {
  const pieces = fc.constantFrom('1', '0', '250', '999', '.', '.', 'e', 'E', '-', '+', ' ', ',', '!', '°');
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 6 }), fc.boolean(), (row, point) => {
      const marks = { point, comma: false };
      const values = plainNumbers(row, marks);
      if (!values) return;
      expect(values).toEqual(splitFields(row).map(parseNumber));
      checkDecimalMarks(marks, splitFields(row), {});
      expect(marks).toEqual({ point, comma: false });
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

test('a run of rows of any lengths is taken up to the first that is not plain, each with its line', () => {
  const row = fc
    .integer({ min: 1, max: 400 })
    .map((count) => Array.from({ length: count }, (_, k) => k + 0.5));
  fc.assert(
    fc.property(fc.array(row, { maxLength: 300, size: 'max' }), (table) => {
      const head = '! 25 °C\n';
      const plain = table.map((values) => `${values.join(' ')}\n`).join('');
      const rows = emptyRows(0);
      const end = addPlainRows(rows, `${head}${plain}1 2 °\n3 4\n`, head.length, 2, seen);
      expect(end).toBe(head.length + plain.length);
      expect(JSON.stringify(rowsFrom(rows, 0))).toBe(
        JSON.stringify(table.map((values, k) => ({ line: k + 2, values }))),
      );
    }),
    { seed: 1, numRuns: 20 },
  );
});
