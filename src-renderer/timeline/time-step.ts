/** A round number of hours, about a pixel of a chart across the service life. */
export const timeStep = (serviceLife: number): number => 10 ** Math.floor(Math.log10(serviceLife / 400));
