import type { FilterProblem } from '../filters/input-filter';

/**
 * Notices digits that are typed into a number or a mask after a refused separator or sign. The user goes on
 * as if the key had landed, so `1.5` becomes a valid 15 that they have to be told about.
 */
export class SkippedMark {
  #mark?: string;
  /** Whether digits have followed the mark. */
  #hasDigits = false;

  onRejected(text: string): void {
    if (/^[\p{P}\u2212]$/u.test(text)) this.#mark = text;
  }

  /**
   * Call it for each edit, with its key if it was typed. Returns what to tell the user, for as long
   * as they keep adding to the text.
   */
  onEdit(key: string | undefined): FilterProblem | undefined {
    this.#hasDigits ||= /\p{Nd}/u.test(key ?? '');
    // Another separator straight after the refused one is the user's own correction.
    if (!key || !this.#hasDigits || !this.#mark) return void this.clear();
    return { reason: 'skipped', character: this.#mark };
  }

  clear(): void {
    this.#mark = undefined;
    this.#hasDigits = false;
  }
}
