import { ComponentHarness, HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { getDebugNode } from '@angular/core';
import { fireClipboardEvent, type TestClipboard } from './test-clipboard';

/** Ways to choose among editors. */
export interface IntakeEditorHarnessFilters extends BaseHarnessFilters {
  /** The editor's accessible name. */
  label?: string | RegExp;
}

/** As much of Quill as is used here. Importing its types would make Quill a must for every app. */
interface Editor {
  readonly root: HTMLElement;
  focus(options: { preventScroll: true }): void;
  getLength(): number;
  getContents(): { ops: { insert: string | object }[] };
  getSelection(): { index: number; length: number };
  setSelection(index: number, length: number, source: 'silent'): void;
  deleteText(index: number, length: number, source: 'user'): void;
  getFormat(index: number): object;
  insertText(index: number, text: string, formats: object, source: 'user'): void;
}

/** Drives an `intake-editor` in a `TestBed` spec as a person would. */
export class IntakeEditorHarness extends ComponentHarness {
  static hostSelector = 'intake-editor';

  /** Finds the editors that match `options`. */
  static with(options: IntakeEditorHarnessFilters = {}): HarnessPredicate<IntakeEditorHarness> {
    return new HarnessPredicate(IntakeEditorHarness, options).addOption(
      'label',
      options.label,
      (harness, label) => HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** Types at the selection, a key at a time. */
  async type(text: string): Promise<void> {
    const editor = await this.editor();
    editor.focus({ preventScroll: true });
    for (const data of text) {
      const { index, length } = editor.getSelection();
      // The editor takes over what reaches past a line, and leaves the rest to the browser.
      if (
        editor.root.dispatchEvent(
          new InputEvent('beforeinput', { inputType: 'insertText', data, cancelable: true }),
        )
      ) {
        if (length) editor.deleteText(index, length, 'user');
        editor.insertText(index, data, length ? {} : this.inlineFormats(editor, index), 'user');
        editor.setSelection(index + data.length, 0, 'silent');
      }
      // A typing shortcut acts after its last key.
      await Promise.resolve();
    }
    await this.forceStabilize();
  }

  /** Presses a key that the editor itself handles, such as `Enter`, `Tab` or `k` with `ctrlKey`. */
  async pressKey(key: string, modifiers: EventModifierInit = {}): Promise<void> {
    const editor = await this.editor();
    editor.focus({ preventScroll: true });
    editor.root.dispatchEvent(
      new KeyboardEvent('keydown', { ...modifiers, key, bubbles: true, cancelable: true }),
    );
    await this.forceStabilize();
  }

  /** Selects `length` positions from `index`. An image or a line break takes one. */
  async select(index: number, length = 0): Promise<void> {
    // With any other source Quill scrolls to the selection, which needs a layout that jsdom lacks.
    (await this.editor()).setSelection(index, length, 'silent');
    await this.forceStabilize();
  }

  /** Selects all the content. */
  async selectAll(): Promise<void> {
    await this.select(0, (await this.editor()).getLength() - 1);
  }

  /** Copies the selection, and gives the clipboard for a later `paste`. */
  copy(): Promise<TestClipboard> {
    return this.fire('copy');
  }

  /** Cuts the selection, and gives the clipboard for a later `paste`. */
  cut(): Promise<TestClipboard> {
    return this.fire('cut');
  }

  /** Pastes at the selection, and waits for the interceptors. Uploads go on afterwards. */
  async paste(content: TestClipboard | string): Promise<void> {
    await this.fire('paste', typeof content === 'string' ? { text: content } : content);
  }

  /** Clicks the toolbar's button of that name, also one that is in the overflow menu at this width. */
  async clickTool(label: string): Promise<void> {
    await this.editor();
    await (
      await this.locatorFor(`[role=toolbar] button[aria-label=${JSON.stringify(label)}]`)()
    ).click();
  }

  /** Clicks an entry of the open menu, or a button of a form or of the bar beside a link or a picture. */
  async clickControl(label: string): Promise<void> {
    (await this.control('button', label)).click();
    await this.forceStabilize();
  }

  /** Fills in the open form by its labels, and applies it. A choice is given by its text. */
  async submitForm(values: Readonly<Record<string, string | number>>): Promise<void> {
    let last = (await this.control('label', '')).querySelector('input, select')!;
    for (const [label, value] of Object.entries(values)) {
      const box = (last = (await this.control('label', label)).querySelector<HTMLInputElement>(
        'input, select',
      )!);
      box.value =
        [...box.querySelectorAll('option')].find(({ text }) => text === value)?.value ??
        String(value);
    }
    last.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
    );
    await this.forceStabilize();
  }

  /** What the counter shows, or `null` if there is none. */
  async getCounterText(): Promise<string | null> {
    return (await (await this.locatorForOptional('intake-counter')())?.text()) ?? null;
  }

  /** The text, with a line break between lines. */
  async getText(): Promise<string> {
    const { ops } = (await this.editor()).getContents();
    const parts = ops.map(({ insert }) =>
      typeof insert === 'string' ? insert : 'line-break' in insert ? '\n' : '',
    );
    return parts.join('').replace(/\n$/, '');
  }

  /** The address of each image, in order. */
  async getImages(): Promise<string[]> {
    return [...(await this.editor()).root.querySelectorAll('img')].map(
      (image) => image.getAttribute('src') ?? '',
    );
  }

  /** What the editor is telling the person, such as that an image was left out. */
  async getNotices(): Promise<string[]> {
    return Promise.all(
      (await this.locatorForAll('.intake-notice')()).map((notice) => notice.text()),
    );
  }

  /** Clicks the Retry button of the first upload that has failed. The upload goes on afterwards. */
  async retryUpload(): Promise<void> {
    await (await this.locatorFor('.intake-retry')()).click();
  }

  /** The accessible name. */
  async getLabel(): Promise<string> {
    const { root } = await this.editor();
    const ids = root.getAttribute('aria-labelledby')?.split(' ');
    return (
      ids?.map((id) => root.ownerDocument.getElementById(id)?.textContent.trim()).join(' ') ??
      root.getAttribute('aria-label') ??
      ''
    );
  }

  /** Whether the editor is disabled. */
  async isDisabled(): Promise<boolean> {
    return (await this.host()).hasClass('intake-disabled');
  }

  /** Leaves the editor, which marks its control as touched. */
  async blur(): Promise<void> {
    const { root } = await this.editor();
    root.blur();
    // A window in the background moves the focus without telling anyone.
    if (!root.ownerDocument.hasFocus())
      root.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    await this.forceStabilize();
  }

  /** What a typed character gets. Quill's own insertion would go on in a format that a shortcut has ended. */
  private inlineFormats(editor: Editor, index: number): object {
    const now = editor.getFormat(index) as Record<string, unknown>;
    return Object.fromEntries(
      ['bold', 'italic', 'underline', 'strike', 'code'].map((name) => [name, now[name] ?? false]),
    );
  }

  private async control(tag: string, label: string): Promise<HTMLElement> {
    // The bar follows the selection by a frame.
    await new Promise(requestAnimationFrame);
    await this.editor();
    const host = TestbedHarnessEnvironment.getNativeElement(await this.host());
    const all = [
      ...host.querySelectorAll<HTMLElement>(
        `:is(intake-panel, intake-tools > :not(intake-toolbar)) ${tag}`,
      ),
    ];
    const textOf = (each: HTMLElement): string =>
      (each.querySelector('span:not(:empty)') ?? each).textContent.trim();
    const found = all.find((each) => !label || textOf(each) === label);
    if (!found)
      throw new Error(
        `The editor shows no "${label}", but: ${all.map(textOf).join(', ') || 'nothing'}.`,
      );
    return found;
  }

  private async fire(
    type: 'copy' | 'cut' | 'paste',
    content?: TestClipboard,
  ): Promise<TestClipboard> {
    const editor = await this.editor();
    editor.focus({ preventScroll: true });
    const clipboard = fireClipboardEvent(editor.root, type, content);
    await this.forceStabilize();
    return clipboard;
  }

  private async editor(): Promise<Editor> {
    const host = TestbedHarnessEnvironment.getNativeElement(await this.host());
    await this.forceStabilize();
    const editor: Editor | undefined = getDebugNode(host)?.componentInstance.quill();
    if (!editor)
      throw new Error(`The editor has not loaded. ${(await this.getNotices()).join(' ')}`);
    return editor;
  }
}
