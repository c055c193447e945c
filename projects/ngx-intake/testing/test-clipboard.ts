/** What a clipboard holds in a test. */
export interface TestClipboard {
  readonly text?: string;
  readonly html?: string;
  readonly rtf?: string;
  readonly files?: readonly File[];
  /** Other flavours by MIME type, such as the one that marks the app's own copy. */
  readonly flavours?: Readonly<Record<string, string>>;
}

/** Fires a clipboard event, and gives what the clipboard holds after it. */
export function fireClipboardEvent(
  target: Element,
  type: 'copy' | 'cut' | 'paste',
  content: TestClipboard = {},
): TestClipboard {
  const { text, html, rtf, files = [], flavours } = content;
  const given = Object.entries({
    ...flavours,
    'text/plain': text,
    'text/html': html,
    'text/rtf': rtf,
  });
  const data = new Map(given.filter((entry): entry is [string, string] => entry[1] !== undefined));
  // jsdom has neither `ClipboardEvent` nor `DataTransfer`.
  const clipboardData = {
    types: [...data.keys()],
    files,
    getData: (name: string) => data.get(name) ?? '',
    setData: (name: string, value: string) => data.set(name, value),
  };
  target.dispatchEvent(
    Object.assign(new Event(type, { bubbles: true, cancelable: true }), { clipboardData }),
  );
  const { 'text/plain': newText, 'text/html': newHtml, ...others } = Object.fromEntries(data);
  return { text: newText, html: newHtml, flavours: others };
}
