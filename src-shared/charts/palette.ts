import type { Level, Rating } from '../../src-engine/risk/criteria';
import type { ChartContext } from './chart';

/** Data are drawn in neutral tones: colour is kept for risk. Every colour is `#rrggbb`. */
export interface Palette {
  text: string;
  muted: string;
  grid: string;
  axis: string;
  surface: string;
  /** The main curve. */
  primary: string;
  /** The curves that support it. */
  secondary: string;
  /** Strong enough for text on `surface`. */
  levels: Record<Level, string>;
  ratings: Record<Rating, string>;
}

function riskColours(levels: Record<Level, string>): Pick<Palette, 'levels' | 'ratings'> {
  return { levels, ratings: { acceptable: levels.E, marginal: levels.D, unacceptable: levels.B } };
}

const light: Palette = {
  text: '#1f2733',
  muted: '#5a6472',
  grid: '#e4e7ec',
  axis: '#98a1ae',
  surface: '#ffffff',
  primary: '#1d3a5f',
  secondary: '#64809f',
  ...riskColours({ E: '#2b7a4b', D: '#946800', C: '#c2500a', B: '#c92a2a', A: '#861b4d' }),
};

const dark: Palette = {
  text: '#dfe3e9',
  muted: '#a3abb7',
  grid: '#383c43',
  axis: '#6b7380',
  surface: '#242424',
  primary: '#cfe1f7',
  secondary: '#86a3c6',
  ...riskColours({ E: '#62c58a', D: '#e6bd45', C: '#ff9a52', B: '#ff7b7b', A: '#f28ac0' }),
};

export const palettes: Record<ChartContext['theme'], Palette> = { light, dark, print: light };
