import { useEffect, useRef, useState, type ReactElement } from 'react';
import { notice } from '../../src-shared/translation';
import { announce, useWording } from '../state';
import classes from './report.module.css';

interface Props {
  /** It must keep its identity, or the viewer starts again. */
  bytes: Uint8Array;
  /** Asks for the print dialog once the document is loaded, and is then called. */
  print?: () => void;
}

function printFrame({ contentWindow }: HTMLIFrameElement): void {
  try {
    contentWindow?.print();
  } catch {
    announce(notice('warning', 'print-unavailable'));
  }
}

/** A PDF in Chromium's own viewer, filling its parent. */
export function PdfPreview({ bytes, print }: Props): ReactElement {
  const { t } = useWording();
  const holder = useRef<HTMLDivElement>(null);
  const [loaded, setLoaded] = useState<HTMLIFrameElement>();
  const title = t('desk.preview.title');

  useEffect(() => {
    const url = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/pdf' }));
    // A frame for each document: changing the address of one would add to the browser's history.
    const frame = Object.assign(document.createElement('iframe'), { title, src: `${url}#navpanes=0&view=FitH` });
    frame.addEventListener('load', () => setLoaded(frame));
    holder.current?.append(frame);
    return () => {
      frame.remove();
      URL.revokeObjectURL(url);
    };
  }, [bytes, title]);

  useEffect(() => {
    if (!print || !loaded?.isConnected) return;
    print();
    printFrame(loaded);
  }, [print, loaded]);

  return <div ref={holder} className={classes.pdf} />;
}
