/** HTML templates in which text stays text. */
import highlighter from 'highlight.js/lib/core';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';

highlighter.registerLanguage('javascript', javascript);
highlighter.registerLanguage('xml', xml);

/** Text that is already HTML. Anything else put into a template is escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  return (content || '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(String.raw({ raw: strings }, ...contents.map(render)));
}

/** Sentences mark code with backticks. */
export function withCode(sentence: string): Content {
  return sentence
    .split('`')
    .map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
}

/** It may scroll sideways, so the keyboard must be able to reach it. */
export function listing(source: string): Markup {
  const { value } = highlighter.highlight(source, { language: 'javascript' });
  return html`<pre tabindex="0"><code>${new Markup(value)}</code></pre>`;
}
