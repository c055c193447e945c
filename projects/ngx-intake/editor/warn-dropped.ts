import { unsafeNamesIn, type DroppedMarkup } from 'ngx-intake/private/document';

/** Tells the app's developer what the next edit would drop from a value, and how to keep it. */
export function warnOfDroppedMarkup(dropped: DroppedMarkup): void {
  const lists = Object.entries(dropped).filter(([, names]) => names.length);
  const unsafe = unsafeNamesIn(dropped);
  console.warn(
    `intake-editor: the next edit drops this markup from the value: ${JSON.stringify(Object.fromEntries(lists))}. ` +
      'To keep it, add the attribute keepMarkup, or give [keepMarkup] these lists. ' +
      (unsafe.length ? `Never kept, because it is unsafe: ${unsafe.join(', ')}. ` : '') +
      '(markupDropped) reports this for every value.',
  );
}
