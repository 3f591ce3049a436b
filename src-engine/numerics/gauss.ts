/** A quadrature rule on [−1, 1]. */
export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

const rules: Rule[] = [];

/** The Gauss-Legendre rule of `order` points, by Newton's method on the Legendre polynomial. */
export function gaussRule(order: number): Rule {
  if (order in rules) return rules[order];
  const rule = { nodes: new Float64Array(order), weights: new Float64Array(order) };
  for (let i = 0; i < order; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let derivative = 1;
    for (let iteration = 0; iteration < 8; iteration++) {
      let [before, value] = [1, x];
      for (let n = 2; n <= order; n++) [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
      derivative = (order * (x * value - before)) / (x * x - 1);
      x -= value / derivative;
    }
    rule.nodes[i] = x;
    rule.weights[i] = 2 / ((1 - x * x) * derivative * derivative);
  }
  rules[order] = rule;
  return rule;
}

/** The shortest rule that holds 10⁻⁵ on a smooth function whose logarithm changes by `variation`. */
export function gaussRuleFor(variation: number): Rule {
  return gaussRule(Math.ceil(2.3 + 0.5 * variation));
}

/** The relative error of the rule of this order on e^{variation · x} over a unit span: (n!)⁴ V²ⁿ / ((2n + 1) ((2n)!)³). */
export function gaussError(order: number, variation: number): number {
  let error = 1 / (2 * order + 1);
  for (let n = 1; n <= order; n++) error *= (n * variation * variation) / (8 * (2 * n - 1) ** 3);
  return error;
}

/** The shortest rule of two points or more that holds `tolerance` on such a function. */
export function gaussRuleWithin(variation: number, tolerance: number): Rule {
  let order = 2;
  while (order < 12 && gaussError(order, variation) > tolerance) order++;
  return gaussRule(order);
}

export function integrate(f: (x: number) => number, from: number, to: number, { nodes, weights }: Rule): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(from + half * (1 + nodes[i]));
  return sum * half;
}
