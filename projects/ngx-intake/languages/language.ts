import type { FilterMessages } from 'ngx-intake';
import type { ControlLabels, EditorMessages, ToolName } from 'ngx-intake/editor';
import type { Grammar } from './grammar';

/** All that the library says. What is left out is said in English. */
export interface IntakeWords {
  readonly field?: FilterMessages;
  readonly editor?: Partial<EditorMessages>;
  readonly tools?: Readonly<Partial<Record<ToolName, string>>>;
  readonly controls?: Partial<ControlLabels>;
}

/** A language for `provideIntakeLanguage`. */
export interface IntakeLanguage {
  /** Its tag, such as `de`. */
  readonly locale: string;
  words(grammar: Grammar): IntakeWords;
}

/**
 * A language that has every message, as the library's own translations do. Some messages are
 * optional, so that an app's language still compiles when the library gains one.
 */
export interface CompleteLanguage extends IntakeLanguage {
  words(grammar: Grammar): {
    readonly field: Required<FilterMessages>;
    readonly editor: EditorMessages &
      Required<
        Pick<
          EditorMessages,
          | 'charactersLeft'
          | 'contentFlattened'
          | 'contentNamed'
          | 'contentUnchecked'
          | 'counter'
          | 'dismiss'
          | 'valueIncomplete'
        >
      >;
    readonly tools: NonNullable<IntakeWords['tools']> &
      Readonly<
        Record<
          Exclude<ToolName, 'find' | 'fontFamily' | 'fontSize' | 'source' | 'style' | 'video'>,
          string
        >
      >;
    readonly controls: ControlLabels;
  };
}
