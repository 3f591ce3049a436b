export type Spot = [row: number, column: number];

const PAGE = 15;

/** Where a key takes the board's cursor, if it moves it. */
export function spotAfter(
  key: string,
  toCorner: boolean,
  [row, column]: Spot,
  [lastRow, lastColumn]: Spot,
): Spot | undefined {
  const moves: Record<string, Spot | undefined> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - PAGE, column],
    PageDown: [row + PAGE, column],
    Home: [toCorner ? 0 : row, 0],
    End: [toCorner ? lastRow : row, lastColumn],
  };
  const move = moves[key];
  return move && [Math.max(0, Math.min(lastRow, move[0])), Math.max(0, Math.min(lastColumn, move[1]))];
}
