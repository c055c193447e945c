import { valueOfPaste, valueOfWrite } from '../fixtures/sources.fixture';

const code = (language: string, text = 'a\n  b'): string =>
  `<pre data-language="${language}">\n${text}\n</pre>`;
const copy = '<button><svg width="16"><path/></svg>Copy code</button>';
const icon = '<button aria-label="Copy to clipboard"><svg width="16"><path/></svg></button>';
const held = '<code>a\n  b\n</code>';

describe('the frame around pasted code', () => {
  const cases: Record<string, [given: string, result: string]> = {
    'inside the pre': [
      `<pre><div><div>python</div><div><div>${copy}<button>Edit</button></div></div><div>${held}</div></div></pre>`,
      code('python'),
    ],
    'with white space between its elements': [
      `<pre>\n <div>\n  <span>sql</span>\n  ${copy}\n </div>\n <div>\n${held}\n</div>\n</pre>`,
      code('sql'),
    ],
    'whose buttons the browser left out': [
      `<pre><div><div>bash</div><div>${held}</div></div></pre>`,
      code('bash'),
    ],
    'around a second pre': [
      `<pre><div><div>C++</div>${icon}</div><div><pre><code>a<br>  b</code></pre></div></pre>`,
      code('c++'),
    ],
    'around code that no element holds': [
      `<pre><div><span>go</span>${copy}</div>a\n  b</pre>`,
      code('go'),
    ],
    'with a rare language': [`<pre><div>gleam${copy}</div>${held}</pre>`, code('gleam')],
    'with no language': [
      `<div><div>Plain text${copy}</div><pre>${held}</pre></div>`,
      code('plain'),
    ],
    'whose code declares its language': [
      '<pre><div><div>C#</div><div><code class="language-csharp">a\n  b</code></div></div></pre>',
      code('csharp'),
    ],
    'with no label, whose code declares its language': [
      '<pre><div><div><code class="language-rust">a\n  b</code></div></div></pre>',
      code('rust'),
    ],
    'in another language': [
      `<pre><div>java<button>Code kopieren</button></div>${held}</pre>`,
      code('java'),
    ],
    'whose button is a plain element': [
      `<pre><div><span>css</span><span>Copy</span></div>${held}</pre>`,
      code('css'),
    ],
    'above the pre': [
      `<p>Try:</p><code-card><div><div><span>JavaScript</span><button><x-icon>content_copy</x-icon></button></div><div><pre>${held}</pre></div></div></code-card>`,
      `<p>Try:</p>${code('javascript')}`,
    ],
    'with the button before the label': [
      `<div><div>${icon}</div><div>yaml</div><div><pre>${held}</pre></div></div>`,
      code('yaml'),
    ],
    'that only repeats the declared language': [
      '<div>lean</div><div><pre><code class="language-lean">a\n  b</code></pre></div>',
      code('lean'),
    ],
    'whose label has a telling class': [
      `<div><span class="lang">ts</span><pre>${held}</pre></div>`,
      code('ts'),
    ],
    'below the pre': [
      `<div><pre>${held}</pre><div><span>HTML</span>${copy}</div></div>`,
      code('html'),
    ],
    'of two blocks in a row': [
      `<pre>${held}</pre><div>ruby${copy}</div><pre>${held}</pre>`,
      code('plain') + code('ruby'),
    ],
    'that is only a button': [`<pre>a\n  b${copy}</pre>`, code('plain')],
    'apart from a file name': [
      `<pre><div><span>main.py</span> <span>Python</span>${copy}</div>${held}</pre>`,
      `<p>main.py</p>${code('python')}`,
    ],
    'apart from a title': [
      `<div><div>Response${copy}</div><pre>${held}</pre></div>`,
      `<p>Response</p>${code('plain')}`,
    ],
  };
  for (const [name, [html, result]] of Object.entries(cases))
    it(`is removed: ${name}`, async () => expect(await valueOfPaste(html)).toBe(result));

  const ordinary: Record<string, [given: string, result: string]> = {
    'code that says Copy': [
      '<pre><code><span>python</span>\n<span>Copy</span></code></pre>',
      code('plain', 'python\nCopy'),
    ],
    'lines of code in blocks': [
      '<pre><div>python</div><div>Copy</div></pre>',
      code('plain', 'python\nCopy'),
    ],
    'a prompt before the code': [
      '<pre><span>go</span> <code>build</code></pre>',
      code('plain', 'go build'),
    ],
    'a word of the code that is a button': [
      '<pre><code>fs.<button>copyFile</button>(<button>a</button>)</code></pre>',
      code('plain', 'fs.copyFile(a)'),
    ],
    'code that is copied by a click on it': [
      `<div role="button" title="Copy"><pre>c</pre></div><pre><span role="button" title="Copy">${held}</span></pre><pre><button title="Copy">d</button></pre>`,
      code('plain', 'c') + code('plain') + code('plain', 'd'),
    ],
    'a command with a button of its own': [
      `<pre><div>ls${copy}</div><div>a.txt</div></pre>`,
      code('plain', 'ls\na.txt'),
    ],
    'a heading that names a language': [
      `<h3>Python</h3><div><pre>${held}</pre>${copy}</div>`,
      `<h3>Python</h3>${code('plain')}`,
    ],
    'paragraphs that are div elements': [
      `<div>Copy</div><div>Python</div><pre>${held}</pre><div>then</div><div><pre>${held}</pre>${icon}</div>`,
      `<p>Copy</p><p>Python</p>${code('plain')}<p>then</p>${code('plain')}`,
    ],
  };
  for (const [name, [html, result]] of Object.entries(ordinary))
    it(`is not seen in ${name}`, async () => expect(await valueOfPaste(html)).toBe(result));

  it('is not looked for in a written value', async () =>
    expect(await valueOfWrite(`<div class="lang">css</div><pre>${held}</pre>`)).toBe(
      `<p>css</p>${code('plain')}`,
    ));
});
