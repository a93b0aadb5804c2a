export interface Firm {
  /** Marginal cost, $/MWh. */
  cost: number;
  speed: number;
}

export interface CournotMarket {
  demandIntercept: number;
  demandSlope: number;
  firms: Firm[];
}

/** qᵢ' = qᵢ + αᵢ·qᵢ·gᵢ, where gᵢ = a − cᵢ − (b/2)·(qᵢ + Σq) is the firm's marginal profit. */
export function nextOutputs(
  { demandIntercept, demandSlope, firms }: CournotMarket,
  outputs: number[],
): number[] {
  const total = outputs.reduce((sum, output) => sum + output, 0);
  return outputs.map((output, at) => {
    const marginalProfit = demandIntercept - firms[at].cost - (demandSlope / 2) * (output + total);
    return output + firms[at].speed * output * marginalProfit;
  });
}
