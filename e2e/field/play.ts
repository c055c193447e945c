import assert from 'node:assert/strict';
import type { FieldSetup } from '../pages/field/main';
import type { Browser } from '../support/browser';

export interface Step {
  type?: string;
  press?: string;
  paste?: string;
  /** What an input method commits. */
  compose?: string;
  /** The states of a composition that stays open. */
  composing?: string[];
  autofill?: string;
  setValue?: unknown;
  reset?: true;
  blur?: true;
  focus?: true;
}

/** `start` is typed first. In it and in `text`, `|` is the caret and `[...]` the selection. */
export interface Case extends FieldSetup {
  name?: string;
  start?: string;
  steps: Step[];
  text?: string;
  value?: unknown;
  /** The error's reason. Without it the control must be valid. */
  error?: string;
  dirty?: boolean;
  rejected?: string[];
  emissions?: number;
}

export const fieldApp = { folder: 'dist/pages/field' };

/** Mounts a fresh field, plays a case's steps and checks what it states. */
export async function play(browser: Browser, sample: Case): Promise<void> {
  await browser.until(() => !!window.mountField);
  await browser.run((setup) => mountField(setup), sample);
  if (sample.start) await begin(browser, sample.start);
  for (const step of sample.steps) await perform(browser, step);
  await check(browser, sample);
}

export async function check(browser: Browser, sample: Partial<Case>): Promise<void> {
  const state = await browser.run(() => window.fieldPage.state());
  const { text, start, end } = state;
  const selection = start === end ? '|' : `[${text.slice(start, end)}]`;
  const marked = /[|[]/.test(sample.text ?? '')
    ? text.slice(0, start) + selection + text.slice(end)
    : text;
  const actual: Record<string, unknown> = { ...state, text: marked };
  const keys = (['text', 'value', 'dirty', 'rejected', 'emissions'] as const).filter(
    (key) => key in sample,
  );
  assert.deepEqual(
    {
      ...Object.fromEntries(keys.map((key) => [key, actual[key]])),
      error: state.error,
      pageErrors: state.pageErrors,
    },
    {
      ...Object.fromEntries(keys.map((key) => [key, sample[key]])),
      error: sample.error,
      pageErrors: [],
    },
  );
}

async function begin(browser: Browser, marked: string): Promise<void> {
  const text = marked.replace(/[|[\]]/g, '');
  await browser.type(text);
  // A key that landed late would take the selection away.
  await browser.until(
    (length) => document.querySelector('input')!.value.length >= length,
    text.length,
  );
  const start = marked.search(/[|[]/);
  const end = marked.includes(']') ? marked.indexOf(']') - 1 : start;
  await browser.run(
    (from, to) => document.querySelector('input')!.setSelectionRange(from, to),
    start,
    end,
  );
}

export async function perform(browser: Browser, step: Step): Promise<void> {
  if (step.type) await browser.type(step.type);
  if (step.press) await browser.press(step.press);
  if (step.paste) {
    await browser.setClipboard({ 'text/plain': step.paste });
    await browser.press('Control+v');
  }
  for (const text of step.composing ?? []) await browser.compose(text);
  if (step.compose) await browser.commit(step.compose);
  await browser.run(
    async (rest) => {
      const box = document.querySelector<HTMLInputElement>('#box')!;
      if (rest.autofill) {
        box.value = rest.autofill;
        for (const type of ['input', 'change'])
          box.dispatchEvent(new Event(type, { bubbles: true }));
      }
      if ('setValue' in rest) window.fieldPage.setValue(rest.setValue);
      if (rest.reset) window.fieldPage.reset();
      if (rest.blur) box.blur();
      if (rest.focus) box.focus();
      await window.fieldPage.settled();
    },
    { ...step, paste: undefined },
  );
}
