import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  Injector,
  input,
  linkedSignal,
  NgZone,
  PendingTasks,
  signal,
  untracked,
  viewChildren,
  ViewEncapsulation,
  type ElementRef,
} from '@angular/core';
import { sameFormats, type Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import { injectSettings } from '../clipboard/settings';
import { formatsAt } from '../quill/commands/active-formats';
import { insertionRange } from '../quill/input/gap-cursor';
import { runAtSelection } from '../quill/input/run-at-selection';
import { allowsFormat } from '../quill/schema/quill-schema';
import { selectedImage } from '../quill/selection/elements';
import { lastRange, restoreFocus } from '../quill/selection/ranges';
import { imageTypes } from '../sources/image-data';
import { moveAmong } from './buttons/arrow-keys';
import { builtInTools, type BuiltInTool } from './buttons/built-in-tools';
import type { EditorTool, EditorToolbar } from './buttons/tool';
import type { FloatingUi } from './panels/floating-ui';
import { LinkForm } from './panels/link-form';

/** The editor's toolbar: one tab stop, with the arrow keys moving between its buttons. */
@Component({
  selector: 'intake-toolbar',
  imports: [LinkForm],
  templateUrl: './toolbar.html',
  styleUrl: './toolbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Toolbar {
  readonly quill = input.required<Quill>();
  readonly tools = input.required<EditorToolbar>();
  readonly disabled = input(false);
  readonly onPicked = input.required<(files: File[]) => void>();

  protected readonly settings = injectSettings();
  protected readonly accept = imageTypes.join();
  protected readonly formats = signal<Formats>({}, { equal: sameFormats });
  protected readonly editsLink = signal(false);
  protected readonly groups = computed(() => this.resolve(this.tools()));
  /** The button that Tab lands on. */
  protected readonly tabStop = linkedSignal<EditorTool | undefined>(() => this.groups()[0]?.[0]);

  protected readonly opener = signal<Element | undefined>(undefined);
  protected readonly isMac = /Mac|iP/.test(navigator.platform);

  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  private readonly tasks = inject(PendingTasks);
  private floatingUi?: FloatingUi;
  private readonly buttons = viewChildren<ElementRef<HTMLButtonElement>>('button');

  constructor() {
    this.destroyRef.onDestroy(() => this.floatingUi?.destroy());
    effect(() => {
      this.disabled();
      this.floatingUi?.schedule();
    });
    effect((onCleanup) => {
      const quill = this.quill();
      const update = (): void => this.readFormats();
      quill.on('editor-change', update);
      const listening = new AbortController();
      const { signal } = listening;
      this.zone.runOutsideAngular(() => {
        quill.root.addEventListener('keydown', (event) => this.onTextKeydown(event), { signal });
        quill.root.addEventListener('pointerover', (event) => this.onPointerOver(event), {
          signal,
        });
      });
      onCleanup(() => {
        quill.off('editor-change', update);
        listening.abort();
      });
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape')
      return moveAmong(
        this.buttons().map(({ nativeElement }) => nativeElement),
        event,
      );
    // Otherwise a dialog around the editor would close.
    event.preventDefault();
    event.stopPropagation();
    restoreFocus(this.quill());
  }

  protected use(tool: BuiltInTool, button: Element, picker: HTMLInputElement): void {
    const quill = this.quill();
    if (tool.run) {
      runAtSelection(quill, { isHistory: tool.isHistory, run: () => tool.run!(quill) });
      return this.readFormats();
    }
    if (this.opener() !== button) insertionRange(quill);
    if (tool.opens) {
      this.withFloatingUi((floatingUi) => floatingUi.toggle(tool.opens!, button, tool.label));
    } else if (tool.format === 'link') {
      this.editsLink.update((isOpen) => !isOpen);
    } else if (tool.format === 'image') {
      picker.click();
    }
  }

  protected onPick(picker: HTMLInputElement): void {
    this.onPicked()([...(picker.files ?? [])]);
    // Otherwise picking the same file again would not be a change.
    picker.value = '';
  }

  protected tooltipOf({ label, shortcut }: EditorTool): string {
    return shortcut ? `${label} (${shortcut.replace('Mod+', this.isMac ? '⌘' : 'Ctrl+')})` : label;
  }

  private onTextKeydown(event: KeyboardEvent): void {
    const { key, code, ctrlKey, metaKey, altKey, shiftKey, defaultPrevented } = event;
    // A layout with no Latin letters has its shortcuts where QWERTY has them.
    const isK = /^[a-z]$/i.test(key) ? /k/i.test(key) : code === 'KeyK';
    if (!isK || !(this.isMac ? metaKey : ctrlKey) || altKey || shiftKey || defaultPrevented) return;
    if (this.disabled() || !allowsFormat(this.quill(), 'link')) return;
    event.preventDefault();
    insertionRange(this.quill());
    this.zone.run(() => this.editsLink.set(true));
  }

  private onPointerOver(event: Event): void {
    if (
      !this.floatingUi &&
      !this.disabled() &&
      (event.target as Element).closest('.ql-editor table')
    )
      this.withFloatingUi((floatingUi) => floatingUi.hover(event));
  }

  /** Loads the menus, forms and handles on first use. The app is not stable meanwhile, so a test can wait for them. */
  private withFloatingUi(use: (floatingUi: FloatingUi) => void): void {
    if (this.floatingUi) return use(this.floatingUi);
    this.tasks.run(async () => {
      const { FloatingUi } = await import('./panels/floating-ui');
      if (this.destroyRef.destroyed) return;
      this.floatingUi ??= this.zone.runOutsideAngular(
        () =>
          new FloatingUi({
            quill: this.quill(),
            injector: this.injector,
            settings: this.settings,
            editLink: () => this.editsLink.set(true),
            onOpen: (button) => this.opener.set(button),
          }),
      );
      use(this.floatingUi);
    });
  }

  private readFormats(): void {
    const quill = this.quill();
    const range = lastRange(quill);
    if (range) this.formats.set(formatsAt(quill, range));
    const { link, table, within } = untracked(this.formats);
    const needsFloatingUi = link || table || within || selectedImage(quill, range);
    if (!this.floatingUi && range && needsFloatingUi && quill.hasFocus())
      this.withFloatingUi(() => undefined);
  }

  private resolve(toolbar: EditorToolbar): BuiltInTool[][] {
    const builtIn = builtInTools();
    const toolOf = (tool: EditorToolbar[number][number]): BuiltInTool => {
      if (typeof tool !== 'string') return tool;
      if (!builtIn[tool])
        throw new Error(
          `intake-editor: there is no tool "${tool}". Use one of: ${Object.keys(builtIn).join(', ')}.`,
        );
      return {
        ...builtIn[tool],
        label: this.settings.toolLabels[tool] ?? builtIn[tool].label,
      };
    };
    const isAllowed = ({ format }: EditorTool): boolean =>
      !format || allowsFormat(this.quill(), format);
    return toolbar
      .map((group) => group.map(toolOf).filter(isAllowed))
      .filter((group) => group.length);
  }
}
