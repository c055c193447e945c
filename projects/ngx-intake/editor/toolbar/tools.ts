import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  inputBinding,
  NgZone,
  signal,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
  type ComponentRef,
  type OnDestroy,
  type OnInit,
} from '@angular/core';
import type Quill from 'quill';
import { injectSettings } from '../clipboard/settings';
import { isInControl } from '../quill/input/edit-events';
import { returnToText } from '../quill/input/gap-cursor';
import { runAtSelection } from '../quill/input/run-at-selection';
import { allowsFormat } from '../quill/schema/quill-schema';
import { selectedImage } from '../quill/selection/elements';
import { lastRange } from '../quill/selection/ranges';
import type { EditorProblem } from '../reporting/problem';
import { imageTypes } from '../sources/image-data';
import type { MarkupStyle } from '../value/markup-options';
import type { BuiltInTool } from './buttons/built-in-tools';
import { labelledTools, resolveTools } from './buttons/resolve-tools';
import { helpShortcut, showShortcut, toolForKey } from './buttons/shortcuts';
import type { EditorToolbar, ToolName } from './buttons/tool';
import { keyboardHelp } from './keyboard-help';
import type { FloatingUi } from './panels/floating-ui';
import { LinkForm } from './panels/link-form';
import type { Action } from './panels/panel';
import { holdKeys } from './panes/hold-keys';
import { loadPane, type Pane, type PaneHost, type PaneName } from './panes/pane';
import { SelectionState } from './selection-state';
import { ToolLoader } from './tool-loader';
import { Toolbar, type Press } from './toolbar';

/** What the tools need from the editor. */
export interface ToolsHost extends Pick<PaneHost, 'hasInlineStyles' | 'report'> {
  /** The id for the element that names the help key, which describes the text box. */
  readonly hintId: string;
  blockStyles(): readonly MarkupStyle[];
  textStyles(): readonly MarkupStyle[];
  insertFiles(files: File[]): void;
}

/**
 * Runs an editor's tools, for the toolbar's buttons and for the keys that open something. An editor
 * with no toolbar has it too, for those keys.
 */
@Component({
  selector: 'intake-tools',
  imports: [LinkForm, Toolbar],
  templateUrl: './tools.html',
  styleUrl: './toolbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Tools implements OnInit, OnDestroy {
  readonly quill = input.required<Quill>();
  readonly tools = input.required<EditorToolbar | false>();
  readonly disabled = input(false);
  readonly host = input.required<ToolsHost>();

  private readonly settings = injectSettings();
  private readonly builtIn = computed(() => labelledTools(this.settings));
  protected readonly groups = computed(() =>
    resolveTools(this.tools() || [], this.builtIn(), this.quill()),
  );
  protected readonly hint = computed(() =>
    this.settings.messages.helpHint(showShortcut(helpShortcut)),
  );
  protected readonly accept = imageTypes.join();
  protected readonly editsLink = signal(false);
  protected readonly opener = signal<Element | undefined>(undefined);
  protected readonly pane = signal<{ name: PaneName; view: ComponentRef<Pane> } | undefined>(
    undefined,
  );
  protected state!: SelectionState;

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly view = inject(ChangeDetectorRef);
  private readonly loader = new ToolLoader();
  private readonly listening = new AbortController();
  private readonly toolbar = viewChild(Toolbar);
  private readonly picker = viewChild<ElementRef<HTMLInputElement>>('picker');
  private readonly paneSlot = viewChild.required('paneSlot', { read: ViewContainerRef });
  private floatingUi?: FloatingUi;
  private hasFailed = false;

  constructor() {
    effect(() => {
      if (this.disabled())
        untracked(() => {
          this.editsLink.set(false);
          // The source may have an edit for the form, which must not change during change detection.
          queueMicrotask(() => this.disabled() && this.pane()?.view.instance.finish());
        });
      this.floatingUi?.schedule();
    });
  }

  ngOnInit(): void {
    const quill = this.quill();
    const { signal } = this.listening;
    this.state = new SelectionState(quill, () => this.loadForSelection());
    this.zone.runOutsideAngular(() => {
      const editor = this.element.parentElement!;
      editor.addEventListener('keydown', (event) => this.onKeydown(event), { signal });
      // The text's own listener comes first, so that no listener of the app's takes the key.
      quill.root.addEventListener('keydown', (event) => this.onKeydown(event), { signal });
      quill.root.addEventListener('pointerover', (event) => this.onPointerOver(event), { signal });
      quill.root.addEventListener('dblclick', (event) => this.onDoubleClick(event), { signal });
    });
  }

  ngOnDestroy(): void {
    this.listening.abort();
    this.state?.destroy();
    this.floatingUi?.destroy();
  }

  protected onUsed(tool: BuiltInTool, press: Press): void {
    if (tool.opens)
      this.toggle(press, (ui) => ui.openAtButton(tool.opens!, press.button, tool.label));
    // The second click of a double click would close what the first has opened.
    else if (tool.run || press.event.detail < 2) this.run(tool);
  }

  protected onMoreUsed(tools: readonly BuiltInTool[], press: Press): void {
    const label = this.settings.messages.moreTools;
    this.toggle(press, (ui) => {
      const actions = tools.map((tool) => this.actionFor(tool, ui));
      ui.openAtButton(() => ({ kind: 'menu', label, actions }), press.button, label);
    });
  }

  protected onEscaped(): void {
    if (this.pane()?.name === 'source') this.pane()!.view.instance.focus();
    else returnToText(this.quill());
  }

  protected onPick(picker: HTMLInputElement): void {
    this.host().insertFiles([...(picker.files ?? [])]);
    // Otherwise picking the same file again would not be a change.
    picker.value = '';
  }

  /** Runs a tool that opens no menu or form at its button. */
  private run(tool: BuiltInTool): void {
    const quill = this.quill();
    if (tool.run) {
      runAtSelection(quill, { ...tool, run: () => tool.run!(quill) });
      this.state.read();
    } else if (tool.pane) {
      if (this.pane()?.name === tool.pane) this.pane()!.view.instance.finish();
      else this.openPane(tool.pane);
    } else if (tool.format === 'link') {
      const wasOpen = this.editsLink();
      returnToText(quill);
      if (!wasOpen) this.editLink();
      else this.editsLink.set(false);
    } else if (tool.format === 'image') {
      returnToText(quill);
      this.picker()!.nativeElement.click();
    }
  }

  /** An entry of the overflow menu. */
  private actionFor(tool: BuiltInTool, ui: FloatingUi): Action {
    return {
      label: tool.label,
      icon: tool.icon,
      isChecked: tool.pane
        ? tool.pane === this.pane()?.name
        : tool.isActive?.(this.state.formats()),
      isDisabled: !this.state.canRun(tool) || this.toolbar()!.isBlocked(tool),
      run: () => {
        if (tool.opens) return ui.build(tool.opens, tool.label);
        // The menu closes first, since the tool may take the focus from the text.
        ui.close(this.pane()?.name !== 'source');
        return this.run(tool);
      },
    };
  }

  private toggle({ event, button }: Press, open: (ui: FloatingUi) => void): void {
    if (event.detail > 1) return;
    this.withFloatingUi((ui) => (this.opener() === button ? ui.close(true) : open(ui)));
  }

  /** The form is rendered at once, or keys that follow Ctrl+K quickly would replace the selection. */
  private editLink(): void {
    for (const isOpen of [false, true]) {
      this.editsLink.set(isOpen);
      this.view.detectChanges();
    }
  }

  private openPane(name: PaneName): void {
    const host: PaneHost = {
      ...this.host(),
      quill: this.quill(),
      settings: this.settings,
      label: () => this.builtIn()[name].label,
      isLocked: this.disabled,
      close: () => this.pane()?.name === name && this.closePane(),
    };
    if (this.pane()?.name === name) return this.pane()!.view.instance.focus();
    const releaseKeys = name === 'find' ? holdKeys(this.quill().root) : () => '';
    const loading = loadPane(name);
    loading.catch(releaseKeys);
    this.load(loading, (type) => {
      const typed = releaseKeys();
      // The source is never closed for another pane, since it may hold text that cannot be read.
      if (this.disabled() || this.pane()?.name === name || this.pane()?.name === 'source') return;
      this.closePane();
      const bindings = [inputBinding('host', () => host)];
      this.pane.set({ name, view: this.paneSlot().createComponent(type, { bindings }) });
      // The pane takes the focus when it is rendered, and the next key is meant for it.
      this.view.detectChanges();
      if (typed) this.pane()!.view.instance.focus(typed);
    });
  }

  private closePane(): void {
    this.pane()?.view.destroy();
    this.pane.set(undefined);
  }

  private onKeydown(event: KeyboardEvent): void {
    const quill = this.quill();
    const isInText = quill.root.contains(event.target as Node);
    if (event.defaultPrevented || this.disabled() || (isInText && isInControl(event))) return;
    const action = this.actionForKey(toolForKey(event), isInText);
    if (!action) return;
    event.preventDefault();
    this.zone.run(action);
  }

  private actionForKey(
    key: ReturnType<typeof toolForKey>,
    isInText: boolean,
  ): (() => void) | undefined {
    const canFind = this.groups()
      .flat()
      .some(({ pane }) => pane === 'find');
    if (key === 'toolbar') return () => this.focusTools();
    if (this.pane()?.name === 'source') return undefined;
    if (key === 'find' && canFind) return () => this.openPane('find');
    if (key === 'link' && isInText && allowsFormat(this.quill(), 'link'))
      return () => this.editLink();
    if (key !== 'help') return undefined;
    // Keys work whether or not their buttons are shown, apart from Find's.
    const always = Object.values(this.builtIn()).filter(({ pane }) => !pane);
    const tools = [...new Set([...always, ...this.groups().flat()])];
    return () =>
      this.withFloatingUi((ui) => ui.openAtEditor((context) => keyboardHelp(context, tools)));
  }

  private focusTools(): void {
    const focus = (ui?: FloatingUi): void => {
      if (!ui?.focusBar()) this.toolbar()?.focus();
    };
    const mayHaveBar =
      this.state.formats()['link'] || selectedImage(this.quill(), lastRange(this.quill()));
    if (mayHaveBar && !this.hasFailed) this.withFloatingUi(focus);
    else focus(this.floatingUi);
  }

  private onPointerOver(event: Event): void {
    const isOverTable = (event.target as Element).closest('.ql-editor table');
    if (isOverTable && this.groups().length) this.preload((ui) => ui.hover(event));
  }

  /** The code of the picture's form may still be loading, so it cannot listen for this itself. */
  private onDoubleClick({ target }: Event): void {
    if (target instanceof HTMLImageElement && this.groups().length && !this.disabled())
      this.zone.run(() => this.withFloatingUi((ui) => ui.editPicture()));
  }

  /** Loads the bars and handles when the selection comes to something that has one. */
  private loadForSelection(): void {
    const quill = this.quill();
    if (this.floatingUi || !quill.hasFocus()) return;
    untracked(() => {
      const hasHandles = this.state.isInTable() || selectedImage(quill, lastRange(quill));
      if (this.state.formats()['link'] || (hasHandles && this.groups().length)) this.preload();
    });
  }

  /** Nobody has asked for anything yet, so a failure is not reported. */
  private preload(use?: (ui: FloatingUi) => void): void {
    if (this.floatingUi || this.hasFailed || this.disabled()) return;
    this.loader.load(this.loadFloatingUi(), (create) => {
      const ui = create();
      use?.(ui);
    });
  }

  private withFloatingUi(use: (ui: FloatingUi) => void): void {
    if (this.floatingUi) use(this.floatingUi);
    else this.load(this.loadFloatingUi(), (create) => use(create()));
  }

  private load<Code>(loading: Promise<Code>, use: (code: Code) => void): void {
    const report = (problems: EditorProblem[]): void => {
      if (this.hasFailed || problems.length) this.host().report(problems);
      this.hasFailed = problems.length > 0;
    };
    this.loader.load(
      loading,
      (code) => {
        report([]);
        use(code);
      },
      (cause) => report([{ reason: 'load', message: this.settings.messages.toolFailed, cause }]),
    );
  }

  private async loadFloatingUi(): Promise<() => FloatingUi> {
    const { FloatingUi } = await import('./panels/floating-ui');
    return () =>
      (this.floatingUi ??= this.zone.runOutsideAngular(
        () =>
          new FloatingUi({
            quill: this.quill(),
            injector: this.injector,
            settings: this.settings,
            tools: this.element,
            hasToolbar: () => this.groups().length > 0,
            formats: this.state.formats,
            blockStyles: () => this.host().blockStyles(),
            textStyles: () => this.host().textStyles(),
            toolLabel: (name) => this.builtIn()[name as ToolName].label,
            editLink: () => this.editLink(),
            onOpen: (button) => this.opener.set(button),
          }),
      ));
  }
}
