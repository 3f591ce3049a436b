import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from 'zod';

const USUAL_SIZE = { width: 1440, height: 900 };

const placeSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  maximized: z.boolean(),
});
type Place = z.infer<typeof placeSchema>;

const placeFile = (): string => join(app.getPath('userData'), 'window.json');

function savedPlace(): Place | undefined {
  try {
    return placeSchema.parse(JSON.parse(readFileSync(placeFile(), 'utf8')));
  } catch {
    return undefined;
  }
}

/** The bounds, shrunk and moved as little as will bring them within the area. */
function fitted(bounds: Rectangle, area: Rectangle): Rectangle {
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

/** Where the window was last, on a screen that is still there; the first time, the middle of the main screen. */
export function recallPlace(): Place {
  const saved = savedPlace();
  if (saved) return { ...saved, bounds: fitted(saved.bounds, screen.getDisplayMatching(saved.bounds).workArea) };
  const area = screen.getPrimaryDisplay().workArea;
  const x = area.x + Math.round((area.width - USUAL_SIZE.width) / 2);
  const y = area.y + Math.round((area.height - USUAL_SIZE.height) / 2);
  return { bounds: fitted({ x, y, ...USUAL_SIZE }, area), maximized: area.width <= USUAL_SIZE.width };
}

export function rememberPlace(window: BrowserWindow): void {
  const place: Place = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeFileSync(placeFile(), JSON.stringify(place));
  } catch {
    // A read-only profile must not keep the window from closing.
  }
}
