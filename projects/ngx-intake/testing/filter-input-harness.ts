import { ComponentHarness, HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { fireClipboardEvent } from './test-clipboard';

/** Ways to choose among fields. */
export interface FilterInputHarnessFilters extends BaseHarnessFilters {
  /** The text of the field's `label`, or its `aria-label`. */
  label?: string | RegExp;
}

/** Drives a `filterInput` in a `TestBed` spec as a person would. */
export class FilterInputHarness extends ComponentHarness {
  static hostSelector = 'input.intake-filter-input, textarea.intake-filter-input';

  /** Finds the fields that match `options`. */
  static with(options: FilterInputHarnessFilters = {}): HarnessPredicate<FilterInputHarness> {
    return new HarnessPredicate(FilterInputHarness, options).addOption(
      'label',
      options.label,
      (harness, label) => HarnessPredicate.stringMatches(harness.getLabel(), label),
    );
  }

  /** Types at the selection, a key at a time. Keys that the filter refuses do not arrive. */
  async type(text: string): Promise<void> {
    await this.focus();
    for (const data of text) await this.edit('insertText', data);
  }

  /** Pastes at the selection. */
  async paste(text: string): Promise<void> {
    await this.focus();
    fireClipboardEvent(await this.box(), 'paste', { text });
    await this.forceStabilize();
  }

  /** Selects from `start` to `end`, or puts the caret at `start`. */
  async select(start: number, end = start): Promise<void> {
    await this.focus();
    (await this.box()).setSelectionRange(start, end);
  }

  /** Presses Backspace. */
  async backspace(): Promise<void> {
    await this.focus();
    await this.edit('deleteContentBackward', '');
  }

  /** Presses Delete. */
  async delete(): Promise<void> {
    await this.focus();
    await this.edit('deleteContentForward', '');
  }

  /** Deletes all the text. */
  async clear(): Promise<void> {
    await this.focus();
    await this.select(0, (await this.getText()).length);
    await this.edit('deleteContentBackward', '');
  }

  /** The text that the box shows. */
  async getText(): Promise<string> {
    return (await this.box()).value;
  }

  /** The message of the filter's error, or `null` if the filter has nothing against the text. */
  async getErrorMessage(): Promise<string | null> {
    const box = await this.box();
    return box.validity.customError ? box.validationMessage : null;
  }

  /** The text of the field's `label`, or its `aria-label`. */
  async getLabel(): Promise<string> {
    const box = await this.box();
    return box.getAttribute('aria-label') ?? box.labels?.[0]?.textContent.trim() ?? '';
  }

  /** Whether the field is disabled. */
  async isDisabled(): Promise<boolean> {
    return (await this.box()).disabled;
  }

  /** Focuses the field. */
  async focus(): Promise<void> {
    const box = await this.box();
    box.focus();
    // A window in the background moves the focus without telling anyone.
    if (!box.ownerDocument.hasFocus()) box.dispatchEvent(new FocusEvent('focus'));
    await this.forceStabilize();
  }

  /** Leaves the field, which marks its control as touched. */
  async blur(): Promise<void> {
    await (await this.host()).blur();
  }

  private async edit(inputType: string, data: string): Promise<void> {
    const box = await this.box();
    const init = { inputType, data, bubbles: true };
    if (
      !box.disabled &&
      !box.readOnly &&
      box.dispatchEvent(new InputEvent('beforeinput', { ...init, cancelable: true }))
    ) {
      const [start, end] = [box.selectionStart!, box.selectionEnd!];
      const reach = (way: string): number => Number(start === end && inputType.endsWith(way));
      box.setRangeText(data, Math.max(start - reach('Backward'), 0), end + reach('Forward'), 'end');
      box.dispatchEvent(new InputEvent('input', init));
    }
    await this.forceStabilize();
  }

  private async box(): Promise<HTMLInputElement> {
    await this.forceStabilize();
    return TestbedHarnessEnvironment.getNativeElement(await this.host()) as HTMLInputElement;
  }
}
