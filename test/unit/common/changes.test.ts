import { expect, test } from 'vitest';
import { changesBetween } from '../../../src/labs/shared/field-names';
import { gridFieldNames } from '../../../src/labs/shared/network/grid-field-names';
import { freshlyDrawnGrid } from '../../support/drawn-grids';

function changesBy(edit) {
  const pinned = { network: freshlyDrawnGrid(), share: 0.1, seed: 1 };
  const present = structuredClone(pinned);
  edit(present);
  const names = { ...gridFieldNames(present.network), share: { label: 'Share', percent: true } };
  return changesBetween(pinned, present, names).map(({ label, values = [] }) => [label, ...values]);
}

test.each([
  [() => {}, []],
  [(state) => (state.share = 0.07), [['Share', '10%', '7%']]],
  [({ network }) => (network.branches[4].limitMw = 1500), [['Limit of line 1–3', '100 MW', '1,500 MW']]],
  [({ network }) => (network.branches[0].limitMw = null), [['Limit of line 1–2', '100 MW', 'unlimited']]],
  [({ network }) => (network.branches[1].inService = false), [['Line 2–3', 'on', 'off']]],
  [({ network }) => network.branches.shift(), [['Lines', '5', '4']]],
  [({ network }) => Object.assign(network.buses[1], { baseKv: 1, area: 7 }), [['Bus 2']]],
  [(state) => (state.seed = 2), [['Other settings']]],
])('a change since the pin is named once, with its two values: %#', (edit, expected) => {
  expect(changesBy(edit)).toEqual(expected);
});
