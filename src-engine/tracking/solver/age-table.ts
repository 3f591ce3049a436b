const STEPS = 8192;

/** A function of a crack's age that is quick to read. Its steps shrink towards the critical age, as its features do. */
export class AgeTable {
  private readonly values = new Float64Array(STEPS + 1);
  private readonly scale: number;

  /** `least` is its value at the youngest age and before. */
  constructor(
    youngest: number,
    private readonly critical: number,
    f: (age: number) => number,
    least = f(youngest),
  ) {
    this.scale = STEPS ** 2 / (critical - youngest);
    for (let i = 0; i < STEPS; i++) this.values[i] = f(critical - (i * i) / this.scale);
    this.values[STEPS] = least;
  }

  at(age: number): number {
    const { values, critical } = this;
    if (age >= critical) return values[0];
    const place = Math.sqrt((critical - age) * this.scale);
    if (place >= STEPS) return values[STEPS];
    const i = place | 0;
    return values[i] + (place - i) * (values[i + 1] - values[i]);
  }
}
