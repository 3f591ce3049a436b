import type { fleetMargin as english } from '../en/fleet-margin';
import type { Translated } from '../translated';

export const fleetMargin: Translated<typeof english> = {
  more: '{{programme}} Zakłada to, że średnia z prób jest dokładna; z uwzględnieniem jej błędu liczba przeglądów wynosi {{needed}}.',
  redesign:
    '{{programme}} Zakłada to, że średnia z prób jest dokładna; z uwzględnieniem jej błędu potrzebne jest przeprojektowanie.',
};
