import type Quill from 'quill';
import { finish, type Steps } from '../document/steps';

const SLICE_MS = 50;
/** A page that is hidden or covered paints no frame. */
const MAX_WAIT_MS = 200;
/** What else the app has put off until that frame goes first. */
const AFTER_FRAME_MS = 10;

/** Quill reads and changes its document through `editor`, but for these methods. */
const quillMembers = [
  'editor',
  'getLength',
  'getLine',
  'getLines',
  'getLeaf',
  'getIndex',
  'getBounds',
  'setSelection',
];

/** What apps read of `quill.root`. */
const rootMembers = [
  'innerHTML',
  'outerHTML',
  'innerText',
  'textContent',
  'children',
  'childNodes',
  'querySelector',
  'querySelectorAll',
];

const events = [
  'click',
  'keydown',
  'beforeinput',
  'compositionstart',
  'copy',
  'cut',
  'paste',
  'drop',
];

/**
 * A long value on its way into an editor, in slices between which the page responds. Whoever needs
 * the document meanwhile, a program or a person, has the rest done at once, and never meets a part of it.
 */
export class Opening {
  private timer?: ReturnType<typeof setTimeout>;
  private unwatch: (() => void)[] = [];

  constructor(
    private readonly quill: Quill,
    private readonly steps: Steps,
  ) {
    this.pause(MAX_WAIT_MS);
    // The first slice parses the whole value, so the page paints the beginning before it.
    const frame = requestAnimationFrame(() => {
      this.resume();
      this.pause(AFTER_FRAME_MS);
    });
    this.unwatch.push(() => cancelAnimationFrame(frame));
  }

  /** Gives up what is left, if anything is. */
  cancel(): void {
    this.resume();
    this.steps.return();
  }

  private pause(milliseconds = 0): void {
    const { quill } = this;
    const { root, container } = quill;
    const hurry = (): void => {
      this.resume();
      finish(this.steps);
    };
    this.unwatch = [
      ...quillMembers.map((name) => watch(quill, name, hurry)),
      ...rootMembers.map((name) => watch(root, name, hurry)),
      ...events.map((type) => {
        container.addEventListener(type, hurry, true);
        return () => container.removeEventListener(type, hurry, true);
      }),
    ];
    this.timer = setTimeout(() => this.work(), milliseconds);
  }

  private resume(): void {
    clearTimeout(this.timer);
    for (const undo of this.unwatch.splice(0)) undo();
  }

  private work(): void {
    this.resume();
    // A hidden page gets one timer a second, and nobody is waiting for it to respond.
    const end = this.quill.root.ownerDocument.hidden ? Infinity : performance.now() + SLICE_MS;
    while (!this.steps.next().done) if (performance.now() > end) return this.pause();
  }
}

/** Calls `onUse`, which must end the watch, before a member is read or set. Returns what ends it. */
function watch(target: object, name: string, onUse: () => void): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, {
    configurable: true,
    get() {
      onUse();
      return Reflect.get(target, name);
    },
    set(value: unknown) {
      onUse();
      Reflect.set(target, name, value);
    },
  });
  return () =>
    void (own ? Object.defineProperty(target, name, own) : Reflect.deleteProperty(target, name));
}
