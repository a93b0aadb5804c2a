import { sum } from 'd3-array';
import { Programme } from '../../../src/engine/numerics/programme';

/** The model written out row by row as the manual states it, sharing nothing with the engine's compact form. */
export function plainProgramme(market, extra = { product: null, hour: 0, mw: 0 }) {
  const { units, loadMw, rampUp, rampDown, knee } = market;
  const programme = new Programme();
  const variables = units.map((unit) => {
    const most = sum(unit.blocks, ({ mw }) => mw);
    const held = unit.reserve.mw + unit.regulation.mw;
    const hourly = loadMw.map(() => {
      const energy = programme.addVariable({ lower: unit.minMw });
      const reserve = programme.addVariable({ upper: unit.reserve.mw, cost: unit.reserve.price });
      const regulation = programme.addVariable({ upper: unit.regulation.mw, cost: unit.regulation.price });
      const blocks = unit.blocks.map(({ mw, price }) => [
        programme.addVariable({ upper: mw, cost: price }),
        -1,
      ]);
      const weighted = (output, holding) => [
        [energy, output],
        [reserve, holding],
        [regulation, holding],
      ];
      programme.addRow([[energy, 1], ...blocks], 0);
      programme.addRow(weighted(1, 1), -Infinity, most);
      if (knee !== null) programme.addRow(weighted(held, most - knee * most), -Infinity, held * most);
      return { energy, reserve, regulation };
    });
    for (let at = 1; at < hourly.length; at++)
      programme.addRow(
        [
          [hourly[at].energy, 1],
          [hourly[at - 1].energy, -1],
        ],
        -(rampDown ?? 1) * most,
        (rampUp ?? 1) * most,
      );
    return hourly;
  });
  const shares = {
    energy: 1,
    reserve: market.reserveShare,
    regulation: market.regulationMarket ? market.regulationShare : 0,
  };
  for (const [product, share] of Object.entries(shares))
    loadMw.forEach((load, at) => {
      const mw = share * load + (extra.product === product && extra.hour === at + 1 ? extra.mw : 0);
      programme.addRow(
        variables.map((hourly) => [hourly[at][product], 1]),
        mw,
        product === 'energy' ? mw : Infinity,
      );
    });
  return programme;
}
