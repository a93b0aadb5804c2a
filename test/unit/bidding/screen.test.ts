import { describe, expect, test } from 'vitest';
import { withLineLimit } from '../../../src/engine/bidding/changes';
import { openingDay } from '../../../src/examples/bidding.examples';
import { fieldNames } from '../../../src/labs/bidding/field-names';
import { biddingSchema } from '../../../src/labs/bidding/state';
import { readSweepValues } from '../../../src/labs/bidding/sweeps/typed-values';
import { changesBetween } from '../../../src/labs/shared/field-names';

describe('typed sweep values', () => {
  test.each([
    ['50 70 90', [50, 70, 90]],
    [' 50, 70, 90, ', [50, 70, 90]],
    ['50,70,90', [50, 70, 90]],
    ['0,5 1,5', [0.5, 1.5]],
    ['0,190; 2.5', [0.19, 2.5]],
    ['500 1,000 1,500', [500, 1000, 1500]],
    ['500, 1,500, 2,500.5', [500, 1500, 2500.5]],
    ['1,000', [1000]],
    ['1500', [1500]],
    ['  ', null],
  ])('“%s” is %j', (text, values) => expect(readSweepValues(text)).toEqual(values));

  test.each([
    ['1,500', 'unclear'],
    ['0,5', 'unclear'],
    ['100,200,300', 'unclear'],
    ['500,1,500', 'unclear'],
    ['20 500,1,500', 'unclear'],
    ['50 plenty', '“plenty” is not a number'],
    ['50 -3', 'from 0 to 1,000,000'],
    ['1 '.repeat(31), 'at most 30 values'],
  ])('“%s” is refused: %s', (text, message) => expect(() => readSweepValues(text)).toThrow(message));
});

describe('what changed since a pin', () => {
  const state = biddingSchema.parse(openingDay);
  const changesTo = (next) => changesBetween(state, next, fieldNames(next));

  test('names the line, with both limits', () =>
    expect(changesTo(withLineLimit(state, 45))).toEqual([
      { label: 'Limit of line 4–9', values: ['100 MW', '45 MW'] },
    ]));

  test('has a name for every setting', () => {
    const leaves = (node, path = []) =>
      typeof node === 'object' && node !== null
        ? Object.keys(node).flatMap((key) => leaves(node[key], [...path, key]))
        : [path];
    // These are no settings.
    const settings = leaves(state).filter(
      ([field]) => !['view', 'shownRound', 'inspect', 'proposed'].includes(field),
    );
    const unnamed = settings.filter((path) => {
      const next = structuredClone(state);
      path.slice(0, -1).reduce((node, key) => node[key], next)[path.at(-1)] = 12345;
      return changesTo(next)[0].label === 'Other settings';
    });
    expect(settings.length).toBeGreaterThan(100);
    expect(unnamed).toEqual([]);
  });
});
