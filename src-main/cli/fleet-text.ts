export function fleetParagraphs(): string[] {
  return [];
}
