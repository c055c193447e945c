import { FocusKeyManager, type FocusableOption } from '@angular/cdk/a11y';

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
  signal,
  viewChildren,
  ViewEncapsulation,
  type ElementRef,
} from '@angular/core';
import type Quill from 'quill';
import { injectSettings } from '../clipboard/settings';
import { imageTypes } from '../document/image-data';
import { sameFormats, type Formats } from '../document/lines';
import { formatsAt } from '../quill/changes';
import { insertionRange } from '../quill/gaps';
import { takesFormat } from '../quill/schema-of';
import { lastRange, resumeSelection } from '../quill/selection';
import { builtInTools } from './built-in-tools';
import { LinkForm } from './link-form';
import type { EditorTool, EditorToolbar } from './tool';

/** Quill takes quadratic time to list a long selection's formats, so its start stands for it. */
const SAMPLE_LENGTH = 5000;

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

  private readonly buttons = viewChildren<ElementRef<HTMLButtonElement>>('button');
  private readonly keys = new FocusKeyManager<FocusableOption>(
    computed(() =>
      this.buttons().map(({ nativeElement }) => ({ focus: () => nativeElement.focus() })),
    ),
    inject(Injector),
  )
    .withWrap()
    .withHomeAndEnd()
    .withVerticalOrientation(false);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.keys.destroy());
    effect((onCleanup) => {
      const quill = this.quill();
      const update = (): void => this.readFormats();
      quill.on('editor-change', update);
      onCleanup(() => quill.off('editor-change', update));
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    const direction = getComputedStyle(event.target as Element).direction === 'rtl' ? 'rtl' : 'ltr';
    if (event.key !== 'Escape')
      return this.keys.withHorizontalOrientation(direction).onKeydown(event);
    // Or the dialog that the editor stands in would close.
    event.preventDefault();
    event.stopPropagation();
    resumeSelection(this.quill());
  }

  protected onFocus(tool: EditorTool): void {
    this.tabStop.set(tool);
    this.keys.updateActiveItem(this.groups().flat().indexOf(tool));
  }

  protected use(tool: EditorTool, picker: HTMLInputElement): void {
    const quill = this.quill();
    insertionRange(quill);
    if (tool.run) {
      quill.history.cutoff();
      tool.run(quill);
      quill.history.cutoff();
      this.readFormats();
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

  private readFormats(): void {
    const quill = this.quill();
    const range = lastRange(quill);
    if (range)
      this.formats.set(
        formatsAt(quill, { index: range.index, length: Math.min(range.length, SAMPLE_LENGTH) }),
      );
  }

  private resolve(toolbar: EditorToolbar): EditorTool[][] {
    const builtIn = builtInTools();
    const toolOf = (tool: EditorToolbar[number][number]): EditorTool => {
      if (typeof tool !== 'string') return tool;
      if (!builtIn[tool])
        throw new Error(
          `intake-editor: there is no tool "${tool}". Use one of: ${Object.keys(builtIn).join(', ')}.`,
        );
      return { ...builtIn[tool], label: this.settings.toolLabels[tool] ?? builtIn[tool].label };
    };
    const isAllowed = ({ format }: EditorTool): boolean =>
      !format || takesFormat(this.quill(), format);
    return toolbar
      .map((group) => group.map(toolOf).filter(isAllowed))
      .filter((group) => group.length);
  }
}
