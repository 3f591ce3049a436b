import { useState, type ComponentProps, type ReactElement } from 'react';
import { FocusTarget } from '../components/fields/focus-target';
import { useFocusRequest, type FocusRequest } from '../state';

/** Offers the window's focus request to the fields within, until the analyst goes on from there. */
export function FocusScope({ children, ...rest }: ComponentProps<'section'>): ReactElement {
  const request = useFocusRequest();
  const [spent, setSpent] = useState<FocusRequest | null>(null);
  const spend = (): void => setSpent(request);
  return (
    <section {...rest} onPointerDownCapture={spend} onKeyDownCapture={spend}>
      <FocusTarget value={request === spent ? null : request}>{children}</FocusTarget>
    </section>
  );
}
