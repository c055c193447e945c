import { MAX_DEPTH, type Box, type Numbering } from './boxes';
import { decodeMarkup, INLINE_MARKUP, MAX_STACK } from './kept-markup';
import { MAX_INDENT } from './lines';
import type { Formats } from './ops';
import { inlineTags, wrapperTags } from './safe-markup';

/** Returns the value in its valid form, or `undefined` if it is invalid or is the default. */
type Check = (value: unknown) => unknown;

const matching =
  (pattern: RegExp): Check =>
  (value) =>
    typeof value === 'string' && pattern.test(value) ? value : undefined;
const integer =
  (min: number, max: number): Check =>
  (value) =>
    Number.isInteger(value) && Number(value) >= min ? Math.min(Number(value), max) : undefined;

const length = /* @__PURE__ */ matching(/^\d{1,5}(\.\d{1,4})?(px|%|em)$/);
const id = /* @__PURE__ */ integer(0, 1e9);

const numberingChecks: Record<string, Check> = {
  start: (value) => (value === 1 ? undefined : integer(-1e9, 1e9)(value)),
  type: /* @__PURE__ */ matching(/^([ai]|1\.1)$/i),
  restarts: (value) => value === true || undefined,
  id,
};

/**
 * The properties that each kind of box may have. Several end up in `style` attributes, so each is
 * checked against a pattern or a range.
 */
const boxChecks = (): Record<Box['box'], Record<string, Check>> => ({
  quote: { id },
  caption: { id },
  code: {},
  element: { id },
  item: {
    id,
    list: (value) => matching(/^(ordered|checked|unchecked)$/)(value) ?? 'bullet',
    indent: integer(1, MAX_INDENT),
    numbering: validateNumbering,
  },
  table: {
    id,
    widths: (value) =>
      Array.isArray(value) && value.some(length)
        ? value.slice(0, 1000).map((each) => length(each) ?? '')
        : undefined,
    direction: matching(/^(rtl|ltr)$/),
  },
  row: { id: matching(/./), section: matching(/^(head|foot)$/) },
  cell: {
    id,
    header: (value) => !!value || undefined,
    scope: matching(/^(row|col)(group)?$/),
    colspan: integer(2, 1000),
    rowspan: integer(2, 65534),
    background: matching(
      /^(#[\da-f]{3,8}|(?!transparent|none|initial|unset)[a-z]{3,20}|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w\s.,%/+-]{1,80}\))$/i,
    ),
    valign: matching(/^(top|bottom)$/),
  },
  figure: {
    id,
    align: matching(/^(center|right)$/),
    float: matching(/^(left|right)$/),
    width: length,
  },
});
let checks: ReturnType<typeof boxChecks> | undefined;

/**
 * Returns a copy of a box with only its valid properties. They are in a fixed order, so that equal
 * boxes have equal JSON.
 */
export function validateBox(given: Box): Box {
  const valid = checked(given, (checks ??= boxChecks())[given.box]);
  if (decodeMarkup(given.markup)) valid['markup'] = given.markup;
  return Object.assign({ box: given.box }, valid);
}

export function validateNumbering(given: unknown): Numbering | undefined {
  const numbering = given ? checked(given, numberingChecks) : {};
  return Object.keys(numbering).length ? numbering : undefined;
}

/**
 * Converts an untrusted `within` format to a path, skipping boxes that their parent cannot contain.
 */
export function validatePath(given: unknown): Box[] {
  const path: Box[] = [];
  for (const entry of Array.isArray(given) ? given : [])
    if (path.length < MAX_DEPTH + 3 && mayHold(path.at(-1)?.box, entry))
      path.push(validateBox(entry));
  return path;
}

/** Whether an op's formats name more boxes or kept elements than the model holds. */
export function isNestedTooDeep({ within, [INLINE_MARKUP]: stack }: Formats = {}): boolean {
  if (Array.isArray(within) && within.length > MAX_DEPTH + 3) return true;
  return typeof stack === 'string' && stack.split('"tag":').length > MAX_STACK + 2;
}

function mayHold(outer: string | undefined, entry: Box | undefined): boolean {
  const inner = entry?.box;
  if (inner === 'caption') return outer === 'table' || outer === 'figure';
  if (outer === 'table') return inner === 'row';
  if (outer === 'row') return inner === 'cell';
  if (inner === 'element') {
    const tag = decodeMarkup(entry!.markup)?.tag ?? '';
    return wrapperTags.has(tag) || inlineTags.has(tag) || tag === 'p';
  }
  return inner === 'quote' || inner === 'item' || inner === 'table' || inner === 'figure';
}

function checked(given: unknown, allowed: Record<string, Check>): Record<string, unknown> {
  const kept: Record<string, unknown> = {};
  for (const name in allowed) {
    const value = allowed[name]((given as Formats)[name]);
    if (value !== undefined) kept[name] = value;
  }
  return kept;
}

/** Whether a cell has no properties beyond those that Quill's own `td` can represent. */
export function isPlainCell(cell: Box): boolean {
  return Object.keys(validateBox(cell)).every((name) => name === 'box' || name === 'id');
}
