import { useEffect, useRef, type ReactElement } from 'react';
import { useWording } from '../state';
import classes from './report.module.css';

/** A PDF in Chromium's own viewer, filling its parent. `bytes` must keep its identity, or the viewer starts again. */
export function PdfPreview({ bytes }: { bytes: Uint8Array }): ReactElement {
  const { t } = useWording();
  const holder = useRef<HTMLDivElement>(null);
  const title = t('desk.preview.title');

  useEffect(() => {
    const url = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/pdf' }));
    // A frame for each document: changing the address of one would add to the browser's history.
    const frame = Object.assign(document.createElement('iframe'), { title, src: `${url}#navpanes=0&view=FitH` });
    holder.current?.append(frame);
    return () => {
      frame.remove();
      URL.revokeObjectURL(url);
    };
  }, [bytes, title]);

  return <div ref={holder} className={classes.pdf} />;
}
