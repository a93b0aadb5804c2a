import { groups, sum } from 'd3-array';
import { badInput } from '../failure';
import { newDemand, newGenerator, polynomialCurve } from '../grid/elements';
import type { Curve, Network } from '../grid/network';
import type { Side } from '../market/curve-variables';
import type { NamedParty } from './reasons';

export interface Participant {
  name: string;
  role: 'seller' | 'buyer';
  bus: number;
  /** Parties that name the same trade balance among themselves. Empty for the pool. */
  trade: string;
  minMw: number;
  maxMw: number | null;
  /** A seller's cost or a buyer's benefit. Null where a file gives no costs. */
  curve: Curve | null;
  /** $/MWh at which its MW go up and down from the schedule. Null uses its own curve. */
  adjustment: { upPrice: number; downPrice: number } | null;
  /** What it would pay not to be cut, as a weight. */
  willingness: number;
  /** Shared by the parts of one generator or load that is split among trades. Empty where it is whole. */
  partOf: string;
}

/** A setting with its design applied: `trade` is empty for everyone in the pool. Fixed load buys from the pool. */
export interface ArrangedMarket {
  network: Network;
  participants: Participant[];
}

export function newParticipant(
  role: Participant['role'],
  bus: number,
  curve: Curve | null,
  fields: Partial<Participant> = {},
): Participant {
  return {
    name: '',
    role,
    bus,
    trade: '',
    minMw: 0,
    maxMw: 200,
    curve,
    adjustment: null,
    willingness: 1,
    partOf: '',
    ...fields,
  };
}

const unitKey = ({ partOf, role, bus }: Participant, at: number): string | number =>
  partOf ? `${partOf}-${role}-${bus}` : at;

/** Each generator or load once, with the positions of the participants that are its parts. */
export function wholeUnits(participants: Participant[]): (Participant & { parts: number[] })[] {
  return groups(participants.keys(), (at) => unitKey(participants[at], at)).map(([, parts]) => ({
    ...participants[parts[0]],
    minMw: sum(parts, (at) => participants[at].minMw),
    maxMw: parts.some((at) => participants[at].maxMw === null)
      ? null
      : sum(parts, (at) => participants[at].maxMw),
    parts,
  }));
}

/** A flexible load must have a maximum; this one never binds. */
const BOUNDLESS_MW = 1e6;

/** The network with the sellers as its generators and the buyers as its flexible loads, each in their order. */
export function networkWith(network: Network, participants: Participant[]): Network {
  const playing = (wanted: Participant['role']): Participant[] =>
    participants.filter(({ role }) => role === wanted);
  return {
    ...network,
    generators: playing('seller').map(({ bus, curve, name, minMw, maxMw }) =>
      newGenerator(bus, curve, { name, minMw, maxMw }),
    ),
    demands: playing('buyer').map(({ bus, curve, name, minMw, maxMw }) =>
      newDemand(bus, curve ?? polynomialCurve(0), { name, minMw, maxMw: maxMw ?? BOUNDLESS_MW }),
    ),
  };
}

export function tradeNames(participants: Participant[]): string[] {
  return [...new Set(participants.map(({ trade }) => trade))].filter((trade) => trade !== '');
}

export const named = ({ name, role, bus }: Participant): NamedParty => ({ name, role, bus });

/** +1 for an injection, −1 for a withdrawal. */
export const signOf = ({ role }: Pick<Participant, 'role'>): Side => (role === 'seller' ? 1 : -1);

/** The curve with every marginal price raised by `rise`. */
export function raisedCurve(curve: Curve, rise: number): Curve {
  if (curve.kind === 'polynomial') return { ...curve, linear: curve.linear + rise };
  return {
    ...curve,
    startValue: curve.startValue + rise * curve.startMw,
    blocks: curve.blocks.map(({ mw, price }) => ({ mw, price: price + rise })),
  };
}

/** The price of a curve's first MW. */
export function interceptOf(curve: Curve): number {
  return curve.kind === 'polynomial' ? curve.linear : curve.blocks[0].price;
}

export interface Overbid {
  /** A seller's position among the participants. */
  seller: number;
  /** Added to every price that it quotes, $/MWh. */
  markup: number;
}

/** The market as the operator sees it when one seller overbids, in every trade that it has a part in. */
export function withOverbid(market: ArrangedMarket, { seller, markup }: Overbid): ArrangedMarket {
  const marked = ({ curve, adjustment, ...party }: Participant): Participant => ({
    ...party,
    curve: curve && raisedCurve(curve, markup),
    adjustment: adjustment && {
      upPrice: adjustment.upPrice + markup,
      downPrice: adjustment.downPrice + markup,
    },
  });
  const overbidder = market.participants[seller] && unitKey(market.participants[seller], seller);
  return {
    ...market,
    participants: market.participants.map((party, at) =>
      unitKey(party, at) === overbidder ? marked(party) : party,
    ),
  };
}

export type PricedParticipant = Participant & { curve: Curve };

/** Throws if anyone lacks a curve. */
export function priced(participants: Participant[]): PricedParticipant[] {
  return participants.map((party) => {
    if (party.curve) return { ...party, curve: party.curve };
    throw badInput({ code: 'participant-unpriced', party: named(party) });
  });
}
