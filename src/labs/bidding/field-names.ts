import { SWEEPS } from '../../engine/bidding/sweeps';
import { generatorName } from '../../engine/grid/names';
import {
  bidderLabel,
  FIXED_COST_LABELS,
  STRATEGY_LABELS,
  SWEEP_NAMES,
  TIE_LABELS,
} from '../../studies/bidding/names';
import { inCurrency } from '../../text/currency';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import { gridFieldNames } from '../shared/network/grid-field-names';
import { CLEARING_LABELS, CONTRACT_SOURCE_LABELS } from './choices';
import type { BiddingState } from './state';

type Named = (at: number) => { name: string };

const price = (label: string): { label: string; unit: string } => ({ label, unit: inCurrency('$/MWh') });
const power = (label: string): { label: string; unit: string } => ({ label, unit: 'MW' });

function conductNames(path: string, named: Named): FieldNames {
  return {
    [`${path}.strategy`]: (at) => ({
      label: t('Who sets the price of {name}', named(at)),
      options: STRATEGY_LABELS,
    }),
    [`${path}.price`]: (at) => price(t('Fixed price of {name}', named(at))),
    [`${path}.moves`]: (at) => t('Your prices as {name}', named(at)),
  };
}

function bilateralNames({ sellers, buyers }: BiddingState['bilateral']): FieldNames {
  const seller: Named = (at) => ({ name: sellers[at].name });
  const buyer: Named = (at) => ({ name: buyers[at].name });
  return {
    'bilateral.priceRange': price(t('Price range')),
    'bilateral.fixedCost': { label: t('Fixed cost'), options: FIXED_COST_LABELS },
    'bilateral.sellers': t('Sellers'),
    'bilateral.sellers.N.name': t('Name of a seller'),
    'bilateral.sellers.N.quantityMwh': (at) => ({ label: t('Supply of {name}', seller(at)), unit: 'MWh' }),
    'bilateral.sellers.N.cost': (at) => t('Costs of {name}', seller(at)),
    'bilateral.sellers.N.cost.linear': (at) => price(t('Cost b of {name}', seller(at))),
    ...conductNames('bilateral.sellers.N', seller),
    'bilateral.buyers': t('Buyers'),
    'bilateral.buyers.N.name': t('Name of a buyer'),
    'bilateral.buyers.N.quantityMwh': (at) => ({ label: t('Demand of {name}', buyer(at)), unit: 'MWh' }),
    'bilateral.buyers.N.resalePrice': (at) => price(t('Resale price of {name}', buyer(at))),
    ...conductNames('bilateral.buyers.N', buyer),
  };
}

function balancingNames({ network, retailers, decreases }: BiddingState['balancing']): FieldNames {
  const generator: Named = (at) => ({ name: generatorName(network, at) });
  const retailer: Named = (at) => ({ name: retailers[at].name });
  const positionNames = (path: string, named: Named): FieldNames => ({
    [`${path}.contractMw`]: (at) => power(t('Contract of {name}', named(at))),
    ...conductNames(`${path}.offer`, (at) => ({
      name: bidderLabel({ ...named(at), side: 'sell', twoSided: decreases }),
    })),
    ...conductNames(`${path}.bid`, (at) => ({
      name: bidderLabel({ ...named(at), side: 'buy', twoSided: true }),
    })),
  });
  return {
    ...gridFieldNames(network, 'balancing.network'),
    'balancing.generators': t('Contracts of the generators'),
    'balancing.generators.N.shortfallMw': (at) => power(t('Shortfall of {name}', generator(at))),
    ...positionNames('balancing.generators.N', generator),
    'balancing.retailers': t('Retailers'),
    'balancing.retailers.N.name': t('Name of a retailer'),
    'balancing.retailers.N.loadMw': (at) => power(t('Expected load of {name}', retailer(at))),
    'balancing.retailers.N.flexibleMw': (at) => power(t('Flexible load of {name}', retailer(at))),
    'balancing.retailers.N.loadValue': (at) => price(t('Worth of the load of {name}', retailer(at))),
    ...positionNames('balancing.retailers.N', retailer),
    'balancing.clearing': { label: t('Clearing'), options: CLEARING_LABELS },
    'balancing.decreases': t('Bids for decreases'),
    'balancing.priceFloor': price(t('Lowest price')),
    'balancing.priceCeiling': price(t('Highest price')),
    'balancing.contractsFrom': { label: t('Contracts come from'), options: CONTRACT_SOURCE_LABELS },
    'balancing.forecastErrorPercent': { label: t('Forecast error'), unit: '%' },
    'balancing.watchedLine': {
      label: t('Line to tighten'),
      options: Object.fromEntries(network.branches.map(lineName).entries()),
    },
  };
}

export function fieldNames({ bilateral, balancing }: BiddingState): FieldNames {
  return {
    seed: t('Seed'),
    rounds: t('Rounds in a trial'),
    trials: t('Trials'),
    'learner.chromosomes': t('Chromosomes'),
    'learner.bits': t('Bits in each chromosome'),
    'learner.groups': t('Tournament groups'),
    'learner.groupSize': t('Group size'),
    'learner.mutationRate': { label: t('Mutation'), percent: true },
    'learner.ties': { label: t('Equal fitness goes to'), options: TIE_LABELS },
    ...bilateralNames(bilateral),
    ...balancingNames(balancing),
    'settlement.lossMultiplier': t('Transmission loss multiplier'),
    'settlement.operatorContracts': t('The operator’s contracts'),
    'experiment.sweep': {
      label: t('Swept quantity'),
      options: Object.fromEntries(SWEEPS.map((sweep) => [sweep, SWEEP_NAMES[sweep].label])),
    },
    experiment: t('Swept values'),
    'experiment.trials': t('Trials at each value'),
  };
}
