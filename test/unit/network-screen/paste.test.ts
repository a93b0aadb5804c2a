import { describe, expect, test } from 'vitest';
import { planPaste } from '../../../src/ui/table/paste';

describe('pasting from a spreadsheet', () => {
  const columns = [
    { label: 'Name', edit: { kind: 'text', set: (row, name) => (row.name = name) } },
    {
      label: 'Limit',
      edit: { kind: 'number-or-blank', blank: 'unlimited', min: 0, set: (row, limit) => (row.limit = limit) },
    },
  ];
  const target = { columns, rowCount: 1, firstRow: 0, firstColumn: 0, newRow: () => ({}) };

  test('skips the heading, takes decimal commas and blanks, and adds rows', () => {
    const rows = [{ name: 'old', limit: 1 }];
    planPaste('Name\tLimit\r\nNorth\t12,5\r\nSouth\t\r\n', target).apply(rows);
    expect(rows).toEqual([
      { name: 'North', limit: 12.5 },
      { name: 'South', limit: null },
    ]);
  });

  test('names the cell that does not fit', () => {
    expect(planPaste('a\t1\nb\t-4', target).problem).toBe(
      'Pasted row 2, Limit, is "-4". The least allowed is 0.',
    );
    expect(planPaste('a\t1\t2', target).problem).toMatch(/3 cells, but only 2 columns/);
  });
});
