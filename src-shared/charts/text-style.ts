import type { ChartContext } from './chart';
import { palettes } from './palette';

export interface TextStyle {
  color: string;
  fontFamily: string;
  fontSize: number;
}

export function textStyle({ theme, size }: ChartContext, color = palettes[theme].text): TextStyle {
  return {
    color,
    fontFamily: theme === 'print' ? 'Inter' : 'Inter Variable, Inter, sans-serif',
    fontSize: size === 'full' && theme !== 'print' ? 12 : 11,
  };
}
