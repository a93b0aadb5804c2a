import { sum } from 'd3-array';
import { readMap, type OwnMap } from '../equations/read-map';
import { compile } from '../kernel/compile';
import { derivatives } from '../kernel/derivative';
import type { Node } from '../kernel/graph';
import { LANES, placeOf, termsOf, type Kernel, type Loop } from '../kernel/loop';
import type { CournotMarket } from '../market';
import type { Quantity } from '../quantities';
import { remembered } from '../remembered';
import { marketStatement, structureOf, type Structure } from './market-statement';
import type { Statement } from './statement';

/** What a term costs, as a multiple of an addition. */
const WORK: Record<string, number> = {
  div: 5,
  sqrt: 8,
  select: 3,
  min: 6,
  max: 6,
  frozen: 0,
  exp: 50,
  log: 50,
  sin: 60,
  cos: 60,
  pow: 150,
};
/** Of the plain duopoly, counted in the same way. */
const QUICKEST_WORK = 12;

type Reader = (market: CournotMarket) => number;

function readerOf(path: string): Reader {
  type Tree = Record<string, Record<string, Record<string, number>>>;
  const [first, second, third] = path.split('.');
  const tree = (market: CournotMarket): Tree => market as unknown as Tree;
  const firm = Number(second);
  if (third) return (market) => tree(market).firms[firm][third];
  return (market) => Number(second ? tree(market)[first][second] : tree(market)[first]);
}

/** A statement with the loops derived from it. Each is compiled when it is first needed. */
export class Model {
  readonly size: number;
  readonly dimension: number;
  /** In rounds of the quickest kind. */
  readonly cost: number;
  /** Where the inputs lie in the scratch memory. */
  readonly parameters: { path: string; place: number; read: Reader }[];
  readonly places: { state: number[]; tangent: number[]; low: number; binsPerUnit: number; bins: number };
  private readonly statement: Statement;
  private readonly tangent: Node[];
  private readonly binning: Node[];
  private readonly kernels = new Map<string, Kernel>();

  constructor(statement: Statement) {
    const { graph, state, parameters } = (this.statement = statement);
    const placed = (input: Node): number => placeOf(graph, input);
    this.size = statement.size;
    this.dimension = state.length;
    this.parameters = [...parameters].map(([path, input]) => ({
      path,
      place: placed(input),
      read: readerOf(path),
    }));
    this.tangent = state.map(() => graph.input());
    this.binning = [graph.input(), graph.input(), graph.input()];
    const [low, binsPerUnit, bins] = this.binning.map(placed);
    this.places = { state: state.map(placed), tangent: this.tangent.map(placed), low, binsPerUnit, bins };
    const work = sum(termsOf(this.advancing()).moving, (node) => WORK[graph.terms[node].op] ?? 1);
    this.cost = Math.max(1, work / QUICKEST_WORK);
  }

  /** Plays on, and nothing more. */
  advancing(lanes: number = LANES): Loop {
    return { ...this.statement, lanes, recorded: [] };
  }

  /** Records the variables before each round, and carries a small displacement along. */
  measuring(): Loop {
    const { graph, state, next, size } = this.statement;
    const carried = derivatives(graph, next, new Map(state.map((input, at) => [input, this.tangent[at]])));
    return {
      ...this.advancing(),
      state: [...state, ...this.tangent],
      next: [...next, ...carried],
      recorded: state.slice(0, size),
    };
  }

  /** For one orbit: records the variables after each round, and then that round's Jacobian, column after column. */
  tracing(): Loop {
    const { graph, state, next, size } = this.statement;
    const jacobian = state.flatMap((input) => derivatives(graph, next, new Map([[input, graph.number(1)]])));
    return { ...this.advancing(1), recorded: [...next.slice(0, size), ...jacobian] };
  }

  /** Counts a quantity's visits to equal bins. One more bin at each end takes whatever lies outside. */
  counting(quantity: Quantity): Loop {
    const { graph } = this.statement;
    const [low, binsPerUnit, bins] = this.binning;
    const row = graph.apply(
      'floor',
      graph.mul(graph.sub(this.statement.quantity(quantity), low), binsPerUnit),
    );
    return {
      ...this.advancing(),
      bin: graph.apply('lower', graph.apply('higher', graph.number(-1), row), bins),
    };
  }

  kernel(name: 'advancing' | 'measuring' | 'tracing'): Kernel {
    return this.kernels.get(name) ?? this.compiled(name, this[name]());
  }

  /** Plays on in the first lane only. */
  get single(): Kernel {
    return this.kernels.get('single') ?? this.compiled('single', this.advancing(1));
  }

  counter(quantity: Quantity): Kernel {
    const name = quantity.kind + quantity.index;
    return this.kernels.get(name) ?? this.compiled(name, this.counting(quantity));
  }

  private compiled(name: string, loop: Loop): Kernel {
    const kernel = compile(loop);
    this.kernels.set(name, kernel);
    return kernel;
  }
}

function mapStatement({ graph, parameters, variables, next }: OwnMap): Statement {
  const state = variables.map(({ node }) => node);
  return {
    graph,
    parameters: new Map(parameters.map(({ name, node }) => [`parameters.${name}`, node])),
    state,
    next,
    size: state.length,
    watched: next.map((value) => graph.apply('abs', value)),
    quantity: ({ index }) => state[index],
  };
}

const mapModels = new WeakMap<OwnMap, Model>();
const marketModel = remembered((_, structure: Structure) => new Model(marketStatement(structure)));

/** The model that suits all these variants of one market or map, which is not on a network. */
export function modelOf(...variants: CournotMarket[]): Model {
  const [{ equations }] = variants;
  if (equations === null) {
    const structure = structureOf(variants);
    return marketModel(JSON.stringify(structure), structure);
  }
  const map = readMap(equations);
  if (!mapModels.has(map)) mapModels.set(map, new Model(mapStatement(map)));
  return mapModels.get(map) as Model;
}
