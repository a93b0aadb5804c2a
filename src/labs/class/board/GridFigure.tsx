import { useMemo, type ReactElement } from 'react';
import { roundGrid } from '../../../engine/class/pool-operator';
import type { PoolSetup } from '../../../engine/class/setup';
import type { ShownRound } from '../../../engine/class/teacher-view';
import { fixedLoadMw } from '../../../engine/grid/dc-branch';
import { polynomialCurve } from '../../../engine/grid/elements';
import { inCurrency } from '../../../text/currency';
import { firmLetter } from '../../../text/reasons/class';
import { t } from '../../../text/t';
import { NetworkFigure } from '../../shared/network/NetworkFigure';

export function GridFigure({
  setup,
  shown,
  caption,
}: {
  setup: PoolSetup;
  shown: ShownRound | null;
  caption: string;
}): ReactElement {
  const { auction, terms, round = 1 } = shown ?? {};
  const offers = auction?.offers;
  const network = useMemo(() => {
    const plants = setup.plants.map((plant) => ({ ...plant, name: firmLetter(plant.firm) }));
    const grid = roundGrid({ ...setup, plants, terms: terms ?? setup.terms }, round);
    if (!offers) return grid;
    // It is the offers, and not the costs, that explain the prices beside them.
    const generators = grid.generators.map((one, at) => ({ ...one, offer: polynomialCurve(offers[at]) }));
    return { ...grid, generators };
  }, [setup, terms, round, offers]);
  const results = useMemo(
    () =>
      auction && {
        busValues: { label: t('Nodal price'), unit: inCurrency('$/MWh'), values: auction.nodalPrice },
        flowMw: auction.flowMw ?? undefined,
        linkMw: auction.linkMw,
        generatorMw: auction.outputMw,
        shedMw: network.buses.map((bus, at) =>
          bus.inService ? Math.max(0, Number((fixedLoadMw(bus) - auction.servedMw[at]).toFixed(3))) : 0,
        ),
      },
    [auction, network],
  );
  const title = !terms
    ? t('The grid')
    : terms.pricing === 'nodal'
      ? t('Prices on the grid')
      : t('Nodal prices (not used to pay)');
  return <NetworkFigure height="main" {...{ title, caption, network }} {...results} />;
}
