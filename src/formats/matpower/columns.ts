/** The columns of each table, in order, under the names that MATPOWER gives them. */
export const BUS_COLUMNS = [
  'BUS_I',
  'BUS_TYPE',
  'PD',
  'QD',
  'GS',
  'BS',
  'BUS_AREA',
  'VM',
  'VA',
  'BASE_KV',
  'ZONE',
  'VMAX',
  'VMIN',
] as const;
export const GEN_COLUMNS = [
  'GEN_BUS',
  'PG',
  'QG',
  'QMAX',
  'QMIN',
  'VG',
  'MBASE',
  'GEN_STATUS',
  'PMAX',
  'PMIN',
  'PC1',
  'PC2',
  'QC1MIN',
  'QC1MAX',
  'QC2MIN',
  'QC2MAX',
  'RAMP_AGC',
  'RAMP_10',
  'RAMP_30',
  'RAMP_Q',
  'APF',
] as const;
export const BRANCH_COLUMNS = [
  'F_BUS',
  'T_BUS',
  'BR_R',
  'BR_X',
  'BR_B',
  'RATE_A',
  'RATE_B',
  'RATE_C',
  'TAP',
  'SHIFT',
  'BR_STATUS',
  'ANGMIN',
  'ANGMAX',
] as const;
export const COST_COLUMNS = ['MODEL', 'STARTUP', 'SHUTDOWN', 'NCOST', 'COST'] as const;

type Named = [name: string, value: number];

function numbered(names: readonly string[], first: number = 1): Named[] {
  return names.map((name, at) => [name, first + at]);
}

/** What each idx_ function returns, in the order that it returns it, which is not always column order. */
export const INDEX_FUNCTIONS = new Map<string, Named[]>([
  [
    'idx_bus',
    [
      ...numbered(['PQ', 'PV', 'REF', 'NONE']),
      ...numbered([...BUS_COLUMNS, 'LAM_P', 'LAM_Q', 'MU_VMAX', 'MU_VMIN']),
    ],
  ],
  [
    'idx_gen',
    [
      ...numbered(GEN_COLUMNS.slice(0, 10)),
      ...numbered(['MU_PMAX', 'MU_PMIN', 'MU_QMAX', 'MU_QMIN'], 22),
      ...numbered(GEN_COLUMNS.slice(10), 11),
    ],
  ],
  [
    'idx_brch',
    [
      ...numbered(BRANCH_COLUMNS.slice(0, 11)),
      ...numbered(['PF', 'QF', 'PT', 'QT', 'MU_SF', 'MU_ST'], 14),
      ...numbered(['ANGMIN', 'ANGMAX'], 12),
      ...numbered(['MU_ANGMIN', 'MU_ANGMAX'], 20),
    ],
  ],
  ['idx_cost', [...numbered(['PW_LINEAR', 'POLYNOMIAL']), ...numbered(COST_COLUMNS)]],
]);

export const DC_LINE_COLUMNS = [
  'F_BUS',
  'T_BUS',
  'BR_STATUS',
  'PF',
  'PT',
  'QF',
  'QT',
  'VF',
  'VT',
  'PMIN',
  'PMAX',
  'QMINF',
  'QMAXF',
  'QMINT',
  'QMAXT',
  'LOSS0',
  'LOSS1',
] as const;

/** Of the extra fields `mpc.gen_plant` and `mpc.battery`. */
export const PLANT_COLUMNS = ['TONNES_PER_MWH', 'START_COST', 'LEAST_UP', 'LEAST_DOWN', 'ON_BEFORE'] as const;
export const BATTERY_COLUMNS = ['BUS', 'STATUS', 'POWER', 'ENERGY', 'EFFICIENCY'] as const;
