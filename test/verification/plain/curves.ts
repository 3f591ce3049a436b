import erfc from '@stdlib/math-base-special-erfc';

// A case's inputs as plain functions, written from the model's definition. They share no code with the engine.

export const upperTail = (z) => erfc(z / Math.SQRT2) / 2;
export const bell = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The last index whose value is at most `x`, short of the last. */
export function segment(values, x) {
  let [low, high] = [0, values.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

function broken(points) {
  const xs = points.map(([x]) => x);
  return (x) => {
    if (x >= xs.at(-1)) return points.at(-1)[1];
    const i = segment(xs, x);
    return points[i][1] + ((points[i + 1][1] - points[i][1]) * (x - xs[i])) / (xs[i + 1] - xs[i]);
  };
}

/** For tables whose sizes rise. */
export function growthOf({ points, interpolation }) {
  const [ages, sizes] = [0, 1].map((column) => points.map((point) => point[column]));
  const fitted = points.filter(([, size], i) => i < 2 || size <= 2 * sizes[0]);
  const meanAge = fitted.reduce((sum, [age]) => sum + age, 0) / fitted.length;
  const moment = (f) => fitted.reduce((sum, point) => sum + (point[0] - meanAge) * f(point), 0);
  const rate = moment(([, size]) => Math.log(size)) / moment(([age]) => age);
  const straight = (i) => interpolation === 'linear' || sizes[i] === 0;
  const slopes = sizes
    .slice(1)
    .map((size, i) => (straight(i) ? size - sizes[i] : Math.log(size / sizes[i])) / (ages[i + 1] - ages[i]));
  const size = (age) => {
    if (age < ages[0]) return sizes[0] > 0 ? sizes[0] * Math.exp(rate * (age - ages[0])) : 0;
    const i = segment(ages, age);
    return straight(i) ? sizes[i] + slopes[i] * (age - ages[i]) : sizes[i] * Math.exp(slopes[i] * (age - ages[i]));
  };
  const age = (a) => {
    if (a < sizes[0]) return ages[0] + Math.log(a / sizes[0]) / rate;
    const i = segment(sizes, a);
    return ages[i] + (straight(i) ? a - sizes[i] : Math.log(a / sizes[i])) / slopes[i];
  };
  const speed = (a) => {
    if (a < sizes[0]) return rate * a;
    const i = segment(sizes, a);
    return straight(i) ? slopes[i] : slopes[i] * a;
  };
  return { size, age, speed, sizes };
}

export function geometryOf({ points }) {
  const [[first, least]] = points;
  const between = broken(points);
  const reaching = (factor) => {
    const i = points.findIndex(([, value]) => value >= factor);
    if (i < 0) return points.at(-1)[0];
    if (i === 0) return first * (factor / least) ** 2;
    const [[a, g], [b, h]] = [points[i - 1], points[i]];
    return a + ((b - a) * (factor - g)) / (h - g);
  };
  const factor = (size) => (size < first ? least * Math.sqrt(size / first) : between(size));
  return { factor, reaching, sizes: points.map(([size]) => size) };
}

/** `marks` are sizes between which the density is smooth, and changes by a few powers of e at most. */
export function flawOf(flaw) {
  if (flaw.type === 'lognormal') {
    const score = (size) => (Math.log(size) - flaw.mu) / flaw.sigma;
    return {
      above: (size) => upperTail(score(size)),
      below: (size) => upperTail(-score(size)),
      density: (size) => bell(score(size)) / (flaw.sigma * size),
      marks: Array.from({ length: 49 }, (_, i) => Math.exp(flaw.mu + (flaw.sigma * (i - 17)) / 2.5)),
    };
  }
  const paper = flaw.points?.map(([size, p]) => [Math.log(size), Math.log(-Math.log(1 - p))]) ?? [
    [Math.log(flaw.scale), 0],
    [Math.log(flaw.scale) + 1, flaw.shape],
  ];
  const columns = [0, 1].map((column) => paper.map((row) => row[column]));
  const along = (from, value) => {
    const i = segment(columns[from], value);
    const slope = (paper[i + 1][1 - from] - paper[i][1 - from]) / (paper[i + 1][from] - paper[i][from]);
    return { at: Math.exp(paper[i][1 - from] + slope * (value - paper[i][from])), slope };
  };
  const hazards = [
    ...Array.from({ length: 16 }, (_, i) => Math.exp(-i * (1 + i / 30))),
    ...Array.from({ length: 28 }, (_, i) => 3 * i + 2),
  ];
  return {
    above: (size) => Math.exp(-along(0, Math.log(size)).at),
    below: (size) => -Math.expm1(-along(0, Math.log(size)).at),
    density: (size) => {
      const { at, slope } = along(0, Math.log(size));
      return ((slope * at) / size) * Math.exp(-at);
    },
    marks: [...hazards.map((hazard) => along(1, Math.log(hazard)).at), ...columns[0].map(Math.exp)],
  };
}

export const lognormalMarks = (median, sigma) =>
  Array.from({ length: 25 }, (_, i) => median * Math.exp(sigma * (i - 12)));

export function podOf({ pod, probability = 1 }) {
  if (pod.type === 'lognormal') {
    const score = (size) => Math.log(size / pod.median) / pod.sigma;
    return {
      found: (size) => probability * upperTail(-score(size)),
      missed: (size) => 1 - probability + probability * upperTail(score(size)),
      marks: lognormalMarks(pod.median, pod.sigma),
    };
  }
  const points = pod.points ?? [
    [pod.from, 0],
    [pod.to, 1],
  ];
  const between = broken(points);
  const found = (size) => (size < points[0][0] ? 0 : probability * between(size));
  return { found, missed: (size) => 1 - found(size), marks: points.map(([size]) => size) };
}
