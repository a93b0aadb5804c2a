import { polynomialCurve } from '../../../engine/grid/elements';
import type { Converter, DcLink } from '../../../engine/grid/network';
import { tidy } from '../../../formats/numbers';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { alias, first, inService, number, UNLIMITED, WHOLE, type Field } from './field-kinds';

/** A field of one converter, as a field of its link. */
function atEnd(end: 'fromConverter' | 'toConverter', field: Field<Converter>): Field<DcLink> {
  const edit = field.edit as { set(converter: Converter, value: unknown): void };
  return {
    ...field,
    render: undefined,
    value: (link, index) => field.value(link[end], index),
    edit: {
      ...edit,
      set: (link: DcLink, value: unknown) => edit.set(link[end], value),
    } as Field<DcLink>['edit'],
  };
}

const losses: Field<DcLink> = {
  label: t('Losses'),
  unit: '%',
  rank: 'first',
  value: ({ lossShare }) => tidy(100 * lossShare),
  edit: {
    kind: 'number',
    min: 0,
    max: 99,
    set: (link, percent) => void (link.lossShare = tidy(percent / 100)),
  },
};

/** A cost in blocks, which only a file can give, is left blank until a price replaces it. */
const price: Field<DcLink> = {
  label: t('Price'),
  unit: inCurrency('$/MWh'),
  rank: 'further',
  value: ({ cost }) => (cost?.kind === 'polynomial' ? cost.linear : null),
  edit: {
    kind: 'number-or-blank',
    blank: '–',
    set(link, linear) {
      if (linear === null) delete link.cost;
      else link.cost = { ...(link.cost?.kind === 'polynomial' ? link.cost : polynomialCurve(0)), linear };
    },
  },
};

const VOLTAGE = { min: 0.01 };

export const LINK_FIELDS: Field<DcLink>[] = [
  number<DcLink>('from', t('From bus'), undefined, WHOLE),
  number<DcLink>('to', t('To bus'), undefined, WHOLE),
  first(alias(number<DcLink>('maxMw', t('Greatest flow'), 'MW'), t('Pmax, Limit, Capacity, Rating'))),
  first(alias(number<DcLink>('minMw', t('Least flow'), 'MW'), t('Pmin'))),
  losses,
  number<DcLink>('fixedLossMw', t('Fixed loss'), 'MW'),
  price,
  inService,
  number<DcLink>('scheduledMw', t('Scheduled flow'), 'MW'),
  atEnd('fromConverter', number<Converter>('voltagePu', t('Voltage at from end'), 'pu', VOLTAGE)),
  atEnd('fromConverter', number<Converter>('minMvar', t('Least reactive at from end'), 'Mvar', UNLIMITED)),
  atEnd('fromConverter', number<Converter>('maxMvar', t('Most reactive at from end'), 'Mvar', UNLIMITED)),
  atEnd('toConverter', number<Converter>('voltagePu', t('Voltage at to end'), 'pu', VOLTAGE)),
  atEnd('toConverter', number<Converter>('minMvar', t('Least reactive at to end'), 'Mvar', UNLIMITED)),
  atEnd('toConverter', number<Converter>('maxMvar', t('Most reactive at to end'), 'Mvar', UNLIMITED)),
];
