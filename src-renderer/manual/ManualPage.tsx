import { Anchor } from '@mantine/core';
import { useLayoutEffect, useMemo, useRef, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import Markdown, { type Components, type Options } from 'react-markdown';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { saveText } from '../components/exports';
import classes from './manual.module.css';
import { pictureAt, targetOf, type Page } from './pages';
import { turnTo, useReading } from './place';

/** Keeps the headings' ids apart from the window's own. */
const ID_PREFIX = 'manual-';

/** A link turns the page or saves a sample file. One that would lead out of the manual is left as plain text. */
function Link({ href = '', children }: { href?: string; children?: ReactNode }): ReactNode {
  const target = targetOf(
    href,
    useReading(({ place }) => place.page),
  );
  if (!target) return children;
  const follow = (event: MouseEvent): void => {
    event.preventDefault();
    if ('page' in target) turnTo(target);
    else void saveText(target.sample, 'csv', target.text);
  };
  return (
    <Anchor
      href="#"
      inherit
      underline="always"
      draggable={false}
      onClick={follow}
      onAuxClick={(event) => event.preventDefault()}
    >
      {children}
    </Anchor>
  );
}

const components: Components = {
  a: Link,
  img: ({ src = '', alt }) => <img src={pictureAt(src)} alt={alt} draggable={false} />,
  table: ({ children }) => <table tabIndex={0}>{children}</table>,
};
const options: Options = {
  components,
  skipHtml: true,
  remarkPlugins: [remarkGfm],
  rehypePlugins: [[rehypeSlug, { prefix: ID_PREFIX }]],
};

const blocksOf = (article: HTMLElement): HTMLElement[] => [...article.querySelectorAll<HTMLElement>(':scope > *')];

export function ManualPage({ page }: { page: Page }): ReactElement {
  const article = useRef<HTMLElement>(null);
  const turns = useReading(({ trail }) => trail.length);
  const content = useMemo(() => <Markdown {...options}>{page.text}</Markdown>, [page.text]);

  useLayoutEffect(() => {
    if (!article.current) return;
    const { heading = '', block } = useReading.getState().place;
    const blocks = blocksOf(article.current);
    const top = block === undefined ? blocks.find(({ id }) => id === ID_PREFIX + heading) : blocks.at(block);
    article.current.scrollTop = top && top !== blocks[0] ? top.offsetTop - 8 : 0;
    // The arrow keys in a list of pages turn them, and must go on doing so.
    if (!(document.activeElement instanceof HTMLSelectElement)) article.current.focus({ preventScroll: true });
  }, [page.name, turns]);

  const remember = (scrolled: HTMLElement): void => {
    const block = blocksOf(scrolled).findIndex(
      ({ offsetTop, offsetHeight }) => offsetTop + offsetHeight > scrolled.scrollTop,
    );
    useReading.setState(({ place }) => ({ place: { ...place, block } }));
  };
  return (
    <article
      ref={article}
      className={classes.page}
      lang={page.language}
      aria-label={page.title}
      tabIndex={0}
      data-autofocus
      onScroll={({ currentTarget }) => remember(currentTarget)}
      // A scroll is told only with the next frame, which a link may not wait for.
      onClickCapture={({ currentTarget }) => remember(currentTarget)}
    >
      {content}
    </article>
  );
}
