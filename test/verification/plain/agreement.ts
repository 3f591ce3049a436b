/** The smallest risk for which an accuracy is promised. */
const SMALLEST = 1e-25;
/** Masses below this are dropped, and a record magnifies them by 1 / K. */
const DROPPED = 1e-30;
/** With fewer locations left than this, the rates are a ratio of two far tails, and the result warns of it. */
const FEW_LEFT = 1e-9;

/** The largest relative difference of a result from another, with its place. λ₁ and λ₂ count from a thousandth of λ. */
export function largestDifference(result, right) {
  const smallest = Math.max(SMALLEST, DROPPED / (right.evidence ?? 1));
  const gap = (got, value, least = 0) => Math.abs(got - value) / Math.max(value, least, smallest);
  const differences = [
    ...right.series.flatMap((point, i) =>
      ['lambda1', 'lambda2', 'lambda', 'cumulative'].map((quantity) => ({
        left: point.left ?? 1 - point.cumulative,
        what: `${quantity} at ${point.time} h`,
        least: quantity === 'cumulative' ? 0 : point.lambda / 1000,
        values: [result.series[i][quantity], point[quantity]],
      })),
    ),
    ...right.inspections.flatMap(({ found, repairs = [], left = 1 }, i) => [
      { left, what: `found ${i}`, values: [result.inspections[i].found, found] },
      ...(result.inspections[i].repairs ?? []).map((repair, j) => ({
        left,
        what: `found ${i} for ${repair.to}`,
        values: [repair.found, repairs[j].found],
      })),
    ]),
  ];
  return differences
    .filter(({ left }) => left > FEW_LEFT)
    .map(({ what, values, least }) => ({
      size: gap(...values.map((value) => Math.max(value, 1e-28)), least),
      where: `${what}: ${values.join(' against ')}`,
    }))
    .reduce((a, b) => (b.size <= a.size ? a : b), { size: 0, where: 'nowhere' });
}
