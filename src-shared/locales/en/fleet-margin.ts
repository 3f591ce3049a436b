export const fleetMargin = {
  more: '{{programme}} That takes the tested mean as exact; allowing for its error, the number is {{needed}}.',
  redesign: '{{programme}} That takes the tested mean as exact; allowing for its error, a redesign is needed.',
};
