import type { TextBox } from './text-box';

/** What a native `form` element needs from a field. */
export interface NativeFormField {
  /** What to submit in place of the text that is shown. */
  submittedValue(): string;
  /** Called after a `reset` event, when the browser may have restored the box's default value. */
  onReset(): void;
}

const fields = new WeakMap<Element, NativeFormField>();

/**
 * Connects a field to its box's native form. All fields use the same listener functions, so the DOM
 * adds them only once to each form.
 */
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
  // The event fires before the browser resets the fields. After `form.reset()` from a script they
  // are reset by the next microtask, but after a click on a reset button only by the next task.
  queueMicrotask(notifyFields);
  setTimeout(notifyFields);
}
