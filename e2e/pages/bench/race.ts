// One way to drive each rich-text editor, and a clock that stops when the page has laid out all and painted.
import { settled } from '../mount';

export type Racer = 'intake-editor' | 'CKEditor 5' | 'Tiptap' | 'innerHTML';

type Write = (value: string) => void;

async function createBare(element: HTMLElement, onEdit: Write): Promise<Write> {
  element.contentEditable = 'true';
  element.oninput = () => onEdit(element.innerHTML);
  return (value) => (element.innerHTML = value);
}

const loaders = {
  'CKEditor 5': async () => {
    const link = Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: 'ckeditor.css',
    });
    await new Promise((onload, onerror) =>
      document.head.append(Object.assign(link, { onload, onerror })),
    );
    return (await import('./ckeditor')).create;
  },
  Tiptap: async () => (await import('./tiptap')).create,
  innerHTML: async () => createBare,
};

/** A timer that is set in a frame runs after that frame's painting. */
function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

async function painted(): Promise<void> {
  await settled();
  await nextFrame();
}

export class Race {
  /** What the last edit gave. */
  value = '';

  /** The time from the event that `watch` named until its edit was painted. */
  edit?: Promise<number>;
  private writers: Write[] = [];
  private onEdit?: () => void;

  /** Creates editors that hold `value`, and gives the milliseconds. */
  async create(racer: Racer, count: number, value: string): Promise<number> {
    const take = (edited: unknown): void => {
      this.value = String(edited);
      this.onEdit?.();
    };
    document.querySelector('#rivals')?.remove();
    // The page has Quill's style sheet for ngx-quill. None of these needs it.
    for (const link of document.querySelectorAll('link[rel=stylesheet]')) link.remove();
    await mountBench('input', 0);
    const create = racer === 'intake-editor' ? undefined : await loaders[racer]();
    const start = performance.now();
    if (create) {
      const host = document.body.appendChild(
        Object.assign(document.createElement('div'), { id: 'rivals' }),
      );
      this.writers = await Promise.all(
        Array.from({ length: count }, () =>
          create(host.appendChild(document.createElement('div')), take),
        ),
      );
    } else {
      await mountBench('intake-editor', count);
      this.writers = benchPage.controls.map((control) => {
        control.valueChanges.subscribe(take);
        return (html) => control.setValue(html, { emitEvent: false });
      });
    }
    this.writers.forEach((write) => write(value));
    await painted();
    return performance.now() - start;
  }

  async write(value = benchPage.content.html): Promise<number> {
    await painted();
    const start = performance.now();
    this.writers[0](value);
    await painted();
    return performance.now() - start;
  }

  watch(type: 'paste' | 'keydown'): void {
    let start = 0;
    addEventListener(type, () => (start = performance.now()), { capture: true, once: true });
    this.edit = new Promise<void>((resolve) => (this.onEdit = resolve))
      .then(painted)
      .then(() => performance.now() - start);
  }

  /** Puts the caret into the first cell, and gives the milliseconds until the table's handles are painted. */
  async enterTable(): Promise<number> {
    await painted();
    const start = performance.now();
    benchPage.quill().setSelection(benchPage.quill().getLine(0)[0]!.length(), 0, 'user');
    do await painted();
    while (!document.querySelector('.intake-grip'));
    return performance.now() - start;
  }

  /** Throws unless all the text of the value is bold. */
  checkBold(): void {
    const { body } = new DOMParser().parseFromString(this.value, 'text/html');
    for (const bold of body.querySelectorAll('strong, b')) bold.remove();
    if (body.textContent.trim()) throw new Error(`Not bold: ${body.textContent.slice(0, 80)}`);
  }

  /** Throws unless the page, and with `isEdited` the value too, has the document's words and parts. */
  check(isEdited: boolean): void {
    const parse = (html: string): Element =>
      new DOMParser().parseFromString(html, 'text/html').body;
    const summary = (root: Element): string =>
      ['strong, b', 'em, i', 'a', 'li', 'td', 'blockquote', 'img[src]'].map(
        (tag) => root.querySelectorAll(tag).length,
      ) + root.textContent.replace(/[\s\u2060]/g, '');
    const wanted = summary(parse(benchPage.content.html));
    const results = [
      document.querySelector('[contenteditable=true]')!,
      ...(isEdited ? [parse(this.value)] : []),
    ];
    for (const result of results)
      if (summary(result) !== wanted)
        throw new Error(`Not the document: ${summary(result).slice(0, 80)}`);
  }
}
