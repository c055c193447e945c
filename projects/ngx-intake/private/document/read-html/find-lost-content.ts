import { getOrCreate } from '../model/get-or-create';
import type { Line } from '../model/lines';
import type { LostContent } from '../model/lost-content';
import { imagesOf, textIn } from '../model/ops';
import { elementCacheKey } from './element-cache-key';
import { styleOf } from './parse-style';
import { isHidden } from './visibility';

/** The content that some HTML would display. */
export interface VisibleContent {
  readonly texts: readonly string[];
  readonly pictures: number;
  /** Visible things other than text and images, which a document cannot hold. */
  readonly others: readonly LostContent[];
}

/** The kind of content that an element displays. `text` means that its children decide. */
type Role = LostContent['kind'] | 'ignored';

const showsNothing =
  /^(script|style|template|noscript|title|xml|datalist|noembed|noframes|source|track|param|iframe)$/;

const kindsByTag: Record<string, LostContent['kind']> = {
  svg: 'drawing',
  canvas: 'drawing',
  math: 'formula',
  video: 'player',
  audio: 'player',
  object: 'player',
  embed: 'player',
  oembed: 'player',
  progress: 'other',
  meter: 'other',
};

const MAX_SEARCHES = 50;

/**
 * Lists everything that a tree displays, before it is sanitized or read. Elements that match
 * `isEmbed` are skipped, because an embed is kept or dropped as a whole.
 */
export function listVisibleContent(
  body: HTMLElement,
  isEmbed: (element: Element) => boolean,
): VisibleContent {
  const visible = { texts: [] as string[], pictures: 0, others: [] as LostContent[] };
  const roleOf = (element: Element): Role => {
    if (
      showsNothing.test(element.localName) ||
      isHidden(element, styleOf(element)) ||
      isEmbed(element)
    )
      return 'ignored';
    return unsupportedKindOf(element) ?? (element.localName === 'img' ? 'picture' : 'text');
  };
  const rolesByKey = new Map<string, Role>();
  const visit = (parent: Element): void => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const { nodeType } = node;
      if (nodeType === Node.TEXT_NODE) visible.texts.push(node.nodeValue!);
      if (nodeType !== Node.ELEMENT_NODE) continue;
      const element = node as Element;
      const cacheKey = elementCacheKey(element);
      const role = cacheKey
        ? getOrCreate(rolesByKey, cacheKey, () => roleOf(element))
        : roleOf(element);
      if (role === 'text') visit(element);
      else if (role === 'picture') visible.pictures++;
      else if (role !== 'ignored') visible.others.push({ kind: role });
    }
  };
  visit(body);
  return visible;
}

function unsupportedKindOf(element: Element): LostContent['kind'] | undefined {
  const { localName: tag, firstChild } = element;
  if (Object.hasOwn(kindsByTag, tag)) return kindsByTag[tag];
  // An empty custom or unknown element with a URL or a video id is a placeholder that its page's
  // script fills with content.
  const isUnknown =
    tag.includes('-') || (element instanceof HTMLUnknownElement && !tag.includes(':'));
  const names =
    isUnknown && !firstChild?.textContent?.trim() && !element.firstElementChild
      ? element.getAttributeNames()
      : [];
  return names.some((name) => /^(data-)?(src|url|href|video-?id)$/.test(name))
    ? 'other'
    : undefined;
}

/**
 * Returns the visible content that is missing from the lines that were read. Order and formatting
 * are ignored.
 */
export function findLostContent(lines: readonly Line[], visible: VisibleContent): LostContent[] {
  const texts = lines.map(({ ops }) => textIn(ops));
  const pictures = lines.reduce((sum, { ops }) => sum + imagesOf(ops).length, 0);
  const missing = missingCharacters(visible.texts, texts);
  return [
    ...(missing.size
      ? [{ kind: 'text', words: firstMissing(visible.texts, texts, missing) } as const]
      : []),
    ...Array.from({ length: visible.pictures - pictures }, () => ({ kind: 'picture' }) as const),
    ...visible.others,
  ];
}

function missingCharacters(given: readonly string[], read: readonly string[]): Set<string> {
  const counts = new Int32Array(0x10000);
  const missing = new Set<string>();
  for (const text of read) for (let at = 0; at < text.length; at++) counts[text.charCodeAt(at)]++;
  for (const text of given) {
    for (let at = 0; at < text.length; at++)
      if (--counts[text.charCodeAt(at)] === -1 && !/[\s\p{Cf}\p{Cc}]/u.test(text[at]))
        missing.add(text[at]);
  }
  return missing;
}

function firstMissing(
  given: readonly string[],
  read: readonly string[],
  missing: Set<string>,
): string | undefined {
  const all = read.join('').replace(/\s/g, '');
  return given
    .filter((text) => text.split('').some((unit) => missing.has(unit)))
    .slice(0, MAX_SEARCHES)
    .find((text) => !all.includes(text.replace(/\s/g, '')))
    ?.trim()
    .replace(/\s+/g, ' ')
    .replace(/^(.{40}).+/u, '$1…');
}
