import type { TextBox } from './text-box';

/** A field's part in a native form. */
export interface NativeFormField {
  /** What to submit in place of the text that is shown. */
  submittedValue(): string;
  /** The browser may have put the box's default value back. */
  onReset(): void;
}

const fields = new WeakMap<Element, NativeFormField>();

/** Makes a box's form ask `member`. The listeners are shared, and so added once for each form. */
export function registerWithForm(box: TextBox, field: NativeFormField): void {
  fields.set(box, field);
  box.form?.addEventListener('formdata', onFormData);
  box.form?.addEventListener('reset', onReset);
}

function onFormData({ target, formData }: FormDataEvent): void {
  const boxes = ([...(target as HTMLFormElement).elements] as TextBox[]).filter(
    (box) => fields.has(box) && !box.matches(':disabled'),
  );
  // `set` would drop the other entries of the same name, so all are written again, in order.
  const entries = [...formData];
  for (const [name] of entries) formData.delete(name);
  for (const [name, value] of entries) {
    const at = boxes.findIndex((box) => box.name === name && box.value === value);
    formData.append(name, at < 0 ? value : fields.get(boxes.splice(at, 1)[0])!.submittedValue());
  }
}

function onReset({ target }: Event): void {
  const notifyFields = (): void => {
    for (const box of (target as HTMLFormElement).elements) fields.get(box)?.onReset();
  };
  // The event comes first. The reset is over by the microtask if a script asked, and else by the timer.
  queueMicrotask(notifyFields);
  setTimeout(notifyFields);
}
