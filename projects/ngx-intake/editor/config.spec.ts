import type { Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideEditor, type EditorConfig } from 'ngx-intake/editor';
import { provideIntakeLanguage } from 'ngx-intake/languages';
import { injectSettings } from './clipboard/settings';

describe('an entry that is undefined', () => {
  const unset = {
    limits: { depth: undefined },
    messages: { dismiss: undefined },
    toolLabels: { bold: undefined },
    controlLabels: { apply: undefined },
  } satisfies EditorConfig;

  function entriesWith(provider: Provider) {
    TestBed.configureTestingModule({ providers: [provider] });
    const { limits, messages, toolLabels, controlLabels } =
      TestBed.runInInjectionContext(injectSettings);
    return [limits.depth, messages.dismiss, toolLabels, controlLabels];
  }

  it('leaves the default', () =>
    expect(entriesWith(provideEditor(unset))).toEqual([200, 'Dismiss', {}, {}]));

  it('leaves an earlier value, even a zero or an empty text', () => {
    const earlier = {
      limits: { depth: 0 },
      messages: { dismiss: '' },
      toolLabels: { bold: 'Fat' },
      controlLabels: { apply: 'OK' },
    };
    expect(entriesWith(provideEditor(earlier, unset))).toEqual([
      0,
      '',
      { bold: 'Fat' },
      { apply: 'OK' },
    ]);
  });

  it('in a language leaves the English', () => {
    const words = () => ({
      editor: unset.messages,
      tools: unset.toolLabels,
      controls: unset.controlLabels,
    });
    expect(entriesWith(provideIntakeLanguage({ locale: 'sv', words }))).toEqual([
      200,
      'Dismiss',
      {},
      {},
    ]);
  });
});
