import { png } from '../../fixtures/images.fixture';
import { figure } from '../../fixtures/marked-html.fixture';
import { openTools } from '../../fixtures/tools.fixture';

const img = `<img src="${png('a')}" width="120">`;
const withStart = (attributes: string, html = figure(img, 'ab')) =>
  html.replace('<figure', `<figure ${attributes}`);

describe('a figure', () => {
  for (const [place, html] of Object.entries({
    picture: figure(`[${img}]`, 'ab'),
    caption: figure(img, 'a|b'),
  }))
    it(`is aligned with its caption from its ${place}`, async () => {
      const { click, value, find, settle } = await openTools(html);
      click('Align right');
      await settle();
      expect(value()).toBe(withStart('class="ql-align-right"'));
      expect(find('[aria-label="Align right"]').ariaPressed).toBe('true');
      click('Align left');
      expect(value()).toBe(figure(img, 'ab'));
    });

  it('stops floating when it is centred', async () => {
    const { click, value } = await openTools(
      withStart('style="float: left"', figure(`[${img}]`, 'ab')),
    );
    click('Centre');
    expect(value()).toBe(withStart('class="ql-align-center"'));
  });

  it('keeps its alignment and ids when its caption is edited', async () => {
    const html = `<figure class="ql-align-right">${img}<figcaption id="c"><em>a</em> b</figcaption></figure>`;
    const { quill, harness, value } = await openTools(`${html}<p>|`);
    quill.setSelection(0, 1, 'user');
    await harness.clickControl('Edit picture');
    await harness.submitForm({ Caption: 'a c' });
    expect(value()).toBe(`${html.replace(' b', ' c')}<p><br></p>`);
  });

  const whole = figure(img, 'ab');
  for (const [name, [given, after]] of Object.entries({
    'as the last thing': ['', '<p>x</p>'],
    'before text': ['<p>c</p>', '<p>x</p><p>c</p>'],
    'before an empty paragraph': ['<p><br></p>', '<p>x</p>'],
  }))
    it(`stays when a writer types on after Apply, ${name}`, async () => {
      const { quill, harness, type, value } = await openTools(`<p>|${img}</p>${given}`);
      quill.setSelection(0, 1, 'user');
      await harness.clickControl('Edit picture');
      await harness.submitForm({ Caption: 'ab' });
      type('x');
      expect(value()).toBe(whole + after);
    });

  for (const shiftKey of [false, true])
    it(`gets a paragraph after it for ${shiftKey ? 'Shift+' : ''}Enter while it is selected`, async () => {
      const { press, type, value } = await openTools(figure(`[${img}]`, 'ab'));
      press('Enter', { shiftKey });
      type('x');
      expect(value()).toBe(`${whole}<p>x</p>`);
    });

  for (const [side, [given, result]] of Object.entries({
    before: [`|${img}`, `<p>x</p>${whole}`],
    after: [`${img}|`, `${whole}<p>x</p>`],
  })) {
    it(`puts text that is typed ${side} its picture into a paragraph`, async () => {
      const { type, value } = await openTools(figure(given, 'ab'));
      type('x');
      expect(value()).toBe(result);
    });

    for (const policy of ['text', 'formatted'] as const)
      it(`does so with a paste ${side} its picture, as ${policy}`, async () => {
        const { paste, value } = await openTools(figure(given, 'ab'), { policy });
        await paste({ text: 'x', html: '<p>x</p>' });
        expect(value()).toBe(result);
      });
  }

  it('opens its form for a double click that comes before the code of the form', async () => {
    const { find, settle } = await openTools(`${whole}<p>|c`);
    for (const type of ['click', 'click', 'dblclick'])
      find('img').dispatchEvent(new MouseEvent(type, { bubbles: true }));
    await settle();
    expect(find<HTMLInputElement>('[data-name=caption]').value).toBe('ab');
  });

  it('leaves room for text beside it, however long its caption is', async () => {
    const { find } = await openTools(
      `${withStart('style="float: left"', figure(img, 'word '.repeat(60)))}<p>|a`,
    );
    expect(find('figure').offsetWidth).toBe(120);
  });
});
