import { lazy, Suspense, type ReactElement } from 'react';
import { ask } from '../dialogs/ask';
import { currentWording } from '../state/wording';
import { useReading } from './place';

// The pages and their renderer are loaded only when they are asked for.
const WideManual = lazy(async () => ({ default: (await import('./Manual')).WideManual }));
const NarrowManual = lazy(async () => ({ default: (await import('./Manual')).NarrowManual }));

const leaveSide = (): void => useReading.setState({ beside: false });

/** Opens the manual where it was left. */
export async function showManual(): Promise<void> {
  leaveSide();
  const beside = await ask<true>(
    currentWording().t('menu.commands.manual'),
    (answer) => (
      <Suspense>
        <WideManual onNarrow={() => answer(true)} />
      </Suspense>
    ),
    'auto',
  );
  if (beside) useReading.setState({ beside });
}

export function ManualBeside(): ReactElement {
  const beside = useReading((reading) => reading.beside);
  return <Suspense>{beside && <NarrowManual onWiden={() => void showManual()} onClose={leaveSide} />}</Suspense>;
}
