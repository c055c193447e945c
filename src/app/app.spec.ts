import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { en } from 'ngx-intake/languages';
import { FilterInputHarness, IntakeEditorHarness } from 'ngx-intake/testing';
import { App } from './app';
import { routes } from './routes';
import { language } from './shell/language-switch';

async function visit(path: string) {
  TestBed.configureTestingModule({ providers: [provideRouter(routes)] });
  const fixture = TestBed.createComponent(App);
  await TestBed.inject(Router).navigateByUrl(path, { skipLocationChange: true });
  await fixture.whenStable();
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const find = (selector: string) => fixture.nativeElement.querySelector(selector);
  return {
    find,
    settle: () => fixture.whenStable(),
    field: (label: string) => loader.getHarness(FilterInputHarness.with({ label })),
    editor: (label: string) => loader.getHarness(IntakeEditorHarness.with({ label })),
    text: (selector: string) => find(selector).textContent.replace(/\s+/g, ' ').trim(),
    choose: (selector: string, value: string) =>
      Object.assign(find(selector), { value }).dispatchEvent(new Event('change')),
  };
}

describe('the first page', () => {
  it('shows what came into the editor as text, what the form got, and what was left out', async () => {
    const { editor, text } = await visit('/');
    const html = '<b>a</b><canvas></canvas>';
    await (await editor('Paste anything')).paste({ text: 'a', html });
    expect(['app-journey', '.got', '.why'].map((part) => text(`app-editor-trial ${part}`))).toEqual(
      [
        jasmine.stringContaining(html),
        '<p><strong>a</strong></p>',
        jasmine.stringMatching(/from outside.*a drawing/),
      ],
    );
  });

  for (const [pasted, got, why] of [
    ['1.234,56 €', '1234.56', 'one reading'],
    ['12 apples', 'null', 'Enter one number'],
    ['1'.repeat(10_001), 'null', 'refused'],
  ]) {
    it(`says why a field made ${got} of ${pasted.slice(0, 12)}`, async () => {
      const { field, text } = await visit('/paste');
      await (await field('Paste here')).paste(pasted);
      expect(['.came', '.got', '.why'].map((part) => text(`app-field-trial ${part}`))).toEqual([
        jasmine.stringContaining(pasted.slice(0, 12)),
        got,
        jasmine.stringContaining(why),
      ]);
    });
  }
});

describe('the invoice', () => {
  afterEach(() => language.set(en));

  it('is ready once its IBAN is right, and says what is wrong in the chosen language', async () => {
    const { field, find, text, settle } = await visit('/invoice');
    const iban = await field('IBAN');
    const check = async (entry: string) => {
      await iban.clear();
      await iban.paste(entry);
      find('.primary').click();
      await settle();
      return text('form [role=status]');
    };
    expect(await check('DE89370400440532013001')).toContain('Mend');
    Object.assign(find('#language'), { selectedIndex: 1 }).dispatchEvent(new Event('change'));
    await settle();
    expect([text('mat-error'), !!find('[aria-label=Fett]')]).toEqual([
      jasmine.stringContaining('Prüfen Sie jede Ziffer'),
      true,
    ]);
    expect(await check('de89 3704 0044 0532 0130 00')).toContain('ready');
    expect(text('.model')).toContain('"iban": "DE89370400440532013000"');
  });

  it('shows its letter as an e-mail, with styles in place of classes', async () => {
    const { editor, find } = await visit('/invoice');
    const letter = await editor('Letter');
    await letter.select(0);
    await letter.clickTool('Align right');
    expect(find('iframe').srcdoc).toContain('<p style="text-align: right;">Thank you');
  });
});

describe('the filters page', () => {
  it('shows the model of a foreign number, and the error of a wrong one', async () => {
    const { field, text } = await visit('/filters');
    await (await field('decimal')).paste('1.234,56');
    await (await field('integer')).paste('5²');
    expect(text('#decimal + app-readout')).toBe('1234.56');
    expect(text('#integer + app-readout .error')).toContain('syntax');
  });

  it('keeps the price when the locale is switched', async () => {
    const { field, text, choose } = await visit('/filters');
    choose('#locale', 'de-DE');
    expect([await (await field('Price')).getText(), text('#price + app-readout')]).toEqual([
      '1.234.567,50\u00a0€',
      '"1234567.5"',
    ]);
  });

  it('keeps every digit of an id, and capitalises a code', async () => {
    const { field, text } = await visit('/filters');
    await (await field('Order id')).type('9007199254740993');
    await (await field('Article code')).type('abc/-1234');
    expect([text('#order + app-readout'), text('#article + app-readout')]).toEqual([
      '9007199254740993n',
      '"ABC-1234"',
    ]);
  });
});

describe('the masks page', () => {
  it('lays out what is typed, and shows the model', async () => {
    const { field, text } = await visit('/masks');
    await (await field('Phone')).type('2025550123');
    expect([await (await field('Phone')).getText(), text('#phone + app-readout')]).toEqual([
      '(202) 555-0123',
      '"+12025550123"',
    ]);
  });

  it('shows a day that does not exist as it came, and says so', async () => {
    const { field, text } = await visit('/masks');
    await (await field('Date')).paste('02/31/2026');
    expect([await (await field('Date')).getText(), text('#date ~ app-readout .error')]).toEqual([
      '02/31/2026',
      'Enter a date that exists. Write it like this: MM/DD/YYYY. (date)',
    ]);
  });
});

describe('the person form', () => {
  it('gives 5 for a typed -5', async () => {
    const { field, text } = await visit('/person');
    const age = await field('Age');
    await age.type('-5');
    expect([await age.getText(), text('#age-error')]).toEqual(['5', '']);
  });

  for (const [pasted, message] of [
    ['-5', 'not negative'],
    ['abc', 'one number'],
    ['201', '0 to 200'],
  ]) {
    it(`shows an error for a pasted ${pasted}`, async () => {
      const { field, text, find } = await visit('/person');
      await (await field('Age')).paste(pasted);
      expect([text('#age-error'), find('#age').ariaInvalid]).toEqual([
        jasmine.stringContaining(message),
        'true',
      ]);
    });
  }
});

describe('the editors page', () => {
  it('keeps formatting between its editors, and says so', async () => {
    const { editor, text } = await visit('/editors');
    const draft = await editor('Draft');
    await draft.selectAll();
    await (await editor('Final')).paste(await draft.copy());
    expect(text('[aria-labelledby=final] strong')).toBe('emphasis');
    expect([text('#last-copy'), text('#last-paste')]).toEqual([
      jasmine.stringContaining('<strong>'),
      jasmine.stringContaining('internal, formatted'),
    ]);
  });

  it('switches the policy for content from outside', async () => {
    const { editor, find, choose, text } = await visit('/editors');
    const final = await editor('Final');
    const outside = { text: 'b', html: '<b>b</b><img src="cid:1">' };
    await final.paste(outside);
    expect([find('[aria-labelledby=final] strong'), await final.getNotices()]).toEqual([
      null,
      ['One image was left out.'],
    ]);
    choose('#policy', 'formatted');
    await final.paste(outside);
    expect(text('[aria-labelledby=final] strong')).toBe('b');
  });

  it('makes a link with its own interceptor, which the toolbar can embolden', async () => {
    const { editor, find } = await visit('/editors');
    const links = await editor('Links');
    await links.paste('https://example.org/');
    await links.selectAll();
    await links.clickTool('Bold');
    expect(find('[aria-label=Links] strong a').href).toBe('https://example.org/');
  });

  it('is not valid while an image uploads', async () => {
    const { editor, text } = await visit('/editors');
    const report = await editor('Report');
    const gif = 'R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=';
    const bytes = Uint8Array.from(atob(gif), (byte) => byte.charCodeAt(0));
    await report.paste({ files: [new File([bytes], 'a.gif')] });
    expect([await report.getImages(), text('app-upload-example dd')]).toEqual([
      [`data:image/gif;base64,${gif}`],
      jasmine.stringContaining('Wait'),
    ]);
  });
});

describe('the documents page', () => {
  it('shows the edited contract with its numbers and merged cells', async () => {
    const { editor, find, choose } = await visit('/documents');
    choose('#style', 'inline');
    await (await editor('Contract')).type('New: ');
    const shown = (selector: string) => find(`.intake-content ${selector}`);
    expect([
      shown('h3').textContent,
      shown('ol').start,
      shown('th').rowSpan,
      shown('figure').style.textAlign,
    ]).toEqual(['New: Hire of the hall', 5, 2, 'center']);
  });

  it('shows an article as it is written', async () => {
    const { editor, find } = await visit('/documents');
    await (await editor('Summary')).type('In short');
    const article = await editor('Article');
    await article.clickTool('Paragraph style');
    await article.clickControl('Heading 4');
    await article.type('Plans');
    expect(find('app-article-example .intake-content').innerHTML).toBe(
      '<p>In short</p><h4>Plans</h4>',
    );
  });

  it('keeps the markup of a stored article, or says what it would drop', async () => {
    const { editor, find } = await visit('/documents');
    const article = await editor('Stored article');
    await article.type('New: ');
    expect(find('#markup-value').textContent).toContain('<aside class="callout tip" role="note">');
    expect(find('#markup-report').textContent).toContain('Nothing');
    find('#keep').click();
    await (await editor('Stored article')).getText();
    expect(find('#markup-report').textContent).toContain('datetime');
  });

  it('gives the harness the lines of an address', async () => {
    const { editor } = await visit('/documents');
    expect(await (await editor('Contract')).getText()).toContain('The Old Mill\n4 Water Lane');
  });
});
