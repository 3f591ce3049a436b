import erfc from '@stdlib/math-base-special-erfc';

// The risk model by midpoint sums over a fine, even grid of crack ages. It shares no code with the engine. It takes
// growth tables that start at size 0, parametric flaws, a given critical size, and times that lie on its grid.

const upperTail = (z) => erfc(z / Math.SQRT2) / 2;

function interpolate(points, x) {
  if (x <= points[0][0]) return points[0][1];
  const end = points.findIndex(([at]) => at > x);
  if (end < 0) return points.at(-1)[1];
  const [[x0, y0], [x1, y1]] = [points[end - 1], points[end]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

function exceedance(flaw, size) {
  if (flaw.type === 'weibull') return Math.exp(-((size / flaw.scale) ** flaw.shape));
  return upperTail((Math.log(size) - flaw.mu) / flaw.sigma);
}

function detected({ pod, probability = 1 }, size) {
  if (pod.type === 'lognormal') return probability * upperTail(-Math.log(size / pod.median) / pod.sigma);
  return (
    probability *
    interpolate(
      pod.points ?? [
        [pod.from, 0],
        [pod.to, 1],
      ],
      size,
    )
  );
}

function toughnesses({ mean, sd }) {
  if (sd === 0) return [[mean, 1]];
  const scores = Array.from({ length: 221 }, (_, i) => (i - 120) / 10);
  return scores.map((z) => [mean + z * sd, (0.1 * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)]);
}

export function bruteForce(input, step) {
  const { flightHours, maxStress, growth, geometry, criticalSize, inspections = [], times } = input;
  const conditional = input.method === 'conditional';
  const sizeAt = (age) => interpolate(growth.points, age);
  const cells = Math.round(
    interpolate(
      growth.points.map(([age, size]) => [size, age]),
      criticalSize,
    ) / step,
  );
  const sizes = Array.from({ length: cells }, (_, i) => sizeAt((i + 0.5) * step));
  const factors = sizes.map((size) => interpolate(geometry.points, size));
  const born = (flaw) =>
    sizes.map((_, i) => exceedance(flaw, sizeAt(i * step)) - exceedance(flaw, sizeAt((i + 1) * step)));
  const repairFlaw = input.repairFlaw ?? input.initialFlaw;
  const [initial, repairs] = [born(input.initialFlaw), born(repairFlaw)];

  const materials = toughnesses(input.toughness).map(([toughness, weight]) => {
    const perFlight = factors.map((factor) => Math.exp((maxStress.location - toughness / factor) / maxStress.scale));
    const rates = perFlight.map((value) => (conditional ? Math.min(value, 1e3) : -Math.expm1(-value)) / flightHours);
    const exposures = new Float64Array(cells);
    for (let i = 1; i < cells; i++) exposures[i] = exposures[i - 1] + ((rates[i - 1] + rates[i]) * step) / 2;
    return { weight, rates, exposures, masses: Float64Array.from(initial, (mass) => mass * weight) };
  });

  let sizeLoss = exceedance(input.initialFlaw, criticalSize);
  let loadLoss = 0;
  let now = 0;
  const advance = (time) => {
    const shift = Math.round((time - now) / step);
    let [sizeFlow, loadFlow, survivors] = [0, 0, 0];
    for (const material of materials) {
      const { rates, exposures, masses } = material;
      const moved = new Float64Array(cells);
      for (let from = 0; from < cells; from++) {
        const mass = masses[from];
        const to = from + shift;
        const exposure =
          (to < cells ? exposures[to] : exposures[cells - 1] + (rates[cells - 1] * step) / 2) - exposures[from];
        const left = conditional ? mass * Math.exp(-exposure) : mass;
        loadLoss += conditional ? -mass * Math.expm1(-exposure) : mass * exposure;
        // The cracks that arrived in the last step stand for the flow just before this time.
        if (to === cells) sizeFlow += left / step;
        if (to >= cells) sizeLoss += left;
        else {
          moved[to] = left;
          loadFlow += left * rates[to];
          survivors += left;
        }
      }
      material.masses = moved;
    }
    now = time;
    const cumulative = conditional ? sizeLoss + loadLoss : sizeLoss - (1 - sizeLoss) * Math.expm1(-loadLoss);
    return {
      time,
      lambda1: sizeFlow / survivors,
      lambda2: loadFlow / (conditional ? survivors : 1),
      cumulative,
      survivors,
    };
  };

  const [series, found] = [[], []];
  for (const time of [...new Set([...times, ...inspections.map((each) => each.time)])].sort((a, b) => a - b)) {
    const point = advance(time);
    if (times.includes(time)) series.push(point);
    for (const inspection of inspections.filter((each) => each.time === time)) {
      const { survivors } = advance(time);
      const chances = sizes.map((size) => detected(inspection, size));
      let repaired = 0;
      for (const { masses } of materials) for (let i = 0; i < cells; i++) repaired += masses[i] * chances[i];
      for (const { masses, weight } of materials) {
        for (let i = 0; i < cells; i++) masses[i] = masses[i] * (1 - chances[i]) + repaired * weight * repairs[i];
      }
      sizeLoss += repaired * exceedance(repairFlaw, criticalSize);
      found.push(repaired / survivors);
    }
  }
  return { series, found };
}
