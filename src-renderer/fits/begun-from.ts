/** The section that each new fit was begun from, by their ids, until the fit's values are first taken. */
export const begunFrom = new Map<string, string>();
