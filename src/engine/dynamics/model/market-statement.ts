import { Graph, type Node } from '../kernel/graph';
import type { CournotMarket, Firm } from '../market';
import { isoelasticReply, linearReply } from './best-reply';
import { affineAt, linearMarket } from './linear-demand';
import type { Statement } from './statement';

/** All that decides the form of a market's map. Every number is data, so a drag or a sweep compiles nothing. */
export interface Structure extends Pick<CournotMarket, 'demandCurve' | 'holdOutputs'> {
  firms: (Pick<Firm, 'rule' | 'area'> & { solvesCubic: boolean })[];
  hasLimit: boolean;
  hasFeedback: boolean;
}

/** One that suits all these variants of a market. */
export function structureOf(variants: CournotMarket[]): Structure {
  const [{ firms, demandCurve, holdOutputs }] = variants;
  const isCurved = (at: number): boolean => variants.some((market) => market.firms[at].costCurvature > 0);
  return {
    demandCurve,
    holdOutputs,
    firms: firms.map(({ rule, area }, at) => ({
      rule,
      area,
      solvesCubic: demandCurve === 'isoelastic' && rule === 'best-reply' && isCurved(at),
    })),
    hasLimit: variants.some(({ lineLimit }) => lineLimit !== null),
    hasFeedback: variants.some(({ feedback }) => feedback !== 0),
  };
}

/** Under isoelastic demand, a smaller total is none, and has no price. */
export const LEAST_TOTAL_MWH = 1e-12;

/** The map of Cournot firms in one market or two areas. */
export function marketStatement({
  firms,
  demandCurve,
  holdOutputs,
  hasLimit,
  hasFeedback,
}: Structure): Statement {
  const graph = new Graph();
  const { add, sub, mul, div } = graph;
  const [zero, one, two] = [0, 1, 2].map((value) => graph.number(value));
  const parameters = new Map<string, Node>();
  const given = (path: string): Node =>
    parameters.get(path) ?? (parameters.set(path, graph.input()).get(path) as Node);
  const costsOf = (firm: number): Record<'cost' | 'curvature', Node> => ({
    cost: given(`firms.${firm}.cost`),
    curvature: given(`firms.${firm}.costCurvature`),
  });
  const outputs = firms.map(() => graph.input());
  const before = hasFeedback ? firms.map(() => graph.input()) : [];
  const rivalsOf = (firm: number): Node => add(...outputs.filter((_, other) => other !== firm));

  const isLinear = demandCurve === 'linear';
  const [a, b] = [given('demandIntercept'), given('demandSlope')];
  const areas = firms.map(({ area }) => area);
  const { flow, withPrice } = linearMarket(graph, areas, outputs, {
    a,
    b,
    k: hasLimit ? given('lineLimit') : null,
  });
  const spending = given('spending');
  const total = add(...outputs);
  const priceIn = (area: number): Node =>
    isLinear ? withPrice(area, (price) => affineAt(graph, price, outputs)) : div(spending, total);

  /** 1 + α·g, with the marginal profit g = P − c + q·(∂P/∂q − 2e). */
  function growthOf(firm: number): Node {
    const { cost, curvature } = costsOf(firm);
    const speed = given(`firms.${firm}.speed`);
    const constantAt = (price: Node): Node => add(one, mul(speed, sub(price, cost)));
    if (!isLinear) {
      const revenue = mul(mul(mul(speed, spending), rivalsOf(firm)), div(one, mul(total, total)));
      return add(sub(constantAt(zero), mul(mul(speed, curvature, two), outputs[firm])), revenue);
    }
    return withPrice(areas[firm], ({ constant, slopes }) => {
      const scaled = slopes.map((slope, other) =>
        slope === null ? null : other === firm ? mul(speed, sub(slope, curvature), two) : mul(speed, slope),
      );
      return affineAt(graph, { constant: graph.across(constant, constantAt), slopes: scaled }, outputs);
    });
  }

  /** q + w·(R − q) */
  function towardsReply(firm: number): Node {
    const position = { ...costsOf(firm), rivals: rivalsOf(firm) };
    const reply = isLinear
      ? linearReply(graph, position, a, div(b, two))
      : isoelasticReply(graph, position, spending, firms[firm].solvesCubic);
    const weight = mul(given(`firms.${firm}.weight`), given('commonWeight'));
    return add(mul(sub(one, weight), outputs[firm]), mul(weight, reply));
  }

  const next = outputs.map((output, firm) => {
    const moved = firms[firm].rule === 'gradient' ? mul(output, growthOf(firm)) : towardsReply(firm);
    const fedBack = hasFeedback ? add(moved, mul(given('feedback'), sub(output, before[firm]))) : moved;
    return holdOutputs
      ? graph.apply('lower', graph.apply('higher', fedBack, given('minOutput')), given('maxOutput'))
      : fedBack;
  });

  /** The triangle b·d²/2 under an area's demand curve, where b·d = a − P. */
  function surplusIn(area: number): Node {
    const drop = graph.apply('higher', zero, sub(a, priceIn(area)));
    return mul(drop, drop, div(graph.number(0.5), b));
  }

  return {
    graph,
    parameters,
    size: firms.length,
    state: [...outputs, ...before],
    next: hasFeedback ? [...next, ...outputs] : next,
    // Adding zero turns an idle firm's −0 into 0. Outputs that are held cannot go astray.
    watched: [
      ...(holdOutputs ? [] : next.map((output) => add(output, zero))),
      ...(isLinear ? [] : [sub(add(...next), graph.number(LEAST_TOTAL_MWH))]),
    ],
    quantity({ kind, index }) {
      if (kind === 'output') return outputs[index];
      if (kind === 'price') return priceIn(index + 1);
      if (kind === 'flow') return flow;
      if (kind === 'surplus') return add(surplusIn(1), surplusIn(2));
      const { cost, curvature } = costsOf(index);
      return mul(sub(sub(priceIn(areas[index]), cost), mul(curvature, outputs[index])), outputs[index]);
    },
  };
}
