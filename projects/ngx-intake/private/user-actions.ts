/**
 * Follows the page's clicks and keys, so that a value which the app writes in answer to one can be
 * told from a value that comes back from a store or a server. All controls share these listeners.
 */

/** The latest click or key. */
let latest: Event | undefined;
/** Whether that event was an Enter that made a new line. */
let isLineBreak = false;
let sequence = 0;
let latestInput = { order: 0, at: 0 };
/** When each form was last submitted, and when Enter was last pressed in each `input`. */
const submits = new WeakMap<EventTarget, number>();

/** Starts to follow the events around `element`. Call it outside Angular's zone. */
export function watchUserActions(element: Element): void {
  for (const type of ['mousedown', 'click', 'keydown', 'keyup', 'input'])
    element.ownerDocument.addEventListener(type, onAction, true);
  // A `submit` event does not leave its shadow root.
  element.getRootNode().addEventListener('submit', onSubmit, true);
}

/**
 * Notes that the current click or key has edited a control. Returns a number that puts the edit in
 * order with later events.
 */
export function noteEdit(): number {
  // An app may take Enter in an editor as "send", after the editor has made a line of it.
  isLineBreak = keyOf(latest) === 'Enter';
  if (!isLineBreak) latest = undefined;
  return ++sequence;
}

/** Call it when `element` is destroyed, because an event would keep its target alive. */
export function forgetActionsIn(element: Element): void {
  if (latest && element.contains(latest.target as Node | null)) latest = undefined;
}

/** Whether the app is answering a click or a key, or an edit of another text box. */
export function isAnsweringUser(isEmptyValue: boolean): boolean {
  if (!latest) return false;
  if (latest.eventPhase) return true;
  // `ngModel`, Signal Forms and effects write only in the change detection that follows the event.
  // A server's answer could fall into that moment, so only events that stand for a command count.
  return isCommand(latest) && (isEmptyValue || !isLineBreak);
}

/** Whether the event that the app is answering is an edit of a text box. */
export function isAnsweringInput(): boolean {
  return latest?.type === 'input';
}

/** The time of the latest edit of any text box, if that came after the edit numbered `order`. */
export function timeOfInputAfter(order: number): number | undefined {
  return latestInput.order > order ? latestInput.at : undefined;
}

/** Whether the user has submitted `element` after the edit numbered `order`. */
export function isSubmittedAfter(order: number, element: Element): boolean {
  return [element, element.closest('form')].some((each) => each && submits.get(each)! > order);
}

function onAction(event: Event): void {
  if (event.type === 'keyup' && !isCommand(event)) return;
  if (event.type === 'input') {
    // A checkbox or a `select` sends a plain event, and the click or key before it stands.
    if (!(event instanceof InputEvent) || isLineBreak) return;
    latestInput = { order: ++sequence, at: Date.now() };
  }
  latest = event;
  isLineBreak &&= event.type === 'keyup';
  if (!isCommand(event)) return;
  const [target] = event.composedPath();
  if (keyOf(event) === 'Enter' && target instanceof HTMLInputElement)
    submits.set(target, ++sequence);
  // Angular schedules change detection while the event is handled, so the second timer follows it.
  setTimeout(() =>
    setTimeout(() => {
      if (latest === event) latest = undefined;
    }),
  );
}

function onSubmit({ target }: Event): void {
  submits.set(target!, ++sequence);
}

function isCommand(event: Event): boolean {
  if (event.type !== 'click') return /^(Enter|Escape)$/.test(keyOf(event) ?? '');
  // A click in text only places the caret.
  const target = event.target as Partial<HTMLInputElement> | null;
  return !target?.isContentEditable && typeof target?.selectionStart !== 'number';
}

function keyOf(event: Event | undefined): string | undefined {
  const { key, isComposing } = (event ?? {}) as Partial<KeyboardEvent>;
  return isComposing ? undefined : key;
}
