/** The chance of at least `count` events where `mean` are expected, exact far into the upper tail. */
export function poissonAtLeast(count: number, mean: number): number {
  if (count === 0) return 1;
  let [logTerm, tail] = [-mean, 0];
  for (let n = 1; ; n++) {
    logTerm += Math.log(mean / n);
    if (n < count) continue;
    const term = Math.exp(logTerm);
    tail += term;
    if (n > mean && term <= 1e-16 * tail) return Math.min(1, tail);
  }
}
