// A library whose comments hold all that MDX, Vue or a host's own syntax might take for code.
import { symlinkSync } from 'node:fs';
import { createProject, type Files } from '../../project.js';

/** Each of these must be read on the page of `render` just so. */
export const awkwardTexts = [
  'Takes a Box<T> or an Array<string>, as in { a: 1 } and a < b > c.',
  'Fills {{ name }} and {{ 1 + 1 }} in, like {x} and {y}.',
  'import the thing from somewhere first.',
  'export const is no statement here.',
  'It costs $5 or $6 :smile: and note:this, then ::: and [[toc]].',
  'Ends with braces {.red}',
  '<script>alert(1)</script> is only named.',
  'A span with {{ braces }} and <b>tags</b> in it',
  'const inFence = `{{ 2 + 2 }}`',
  'One line',
  'An alert about {this}.',
  'a | b',
];

const source = `
/**
 * Render a "template" <fast> {{ now }}.
 *
 * ${awkwardTexts.slice(0, 7).join('\n *\n * ')}
 *
 * \`${awkwardTexts[7]}\`
 *
 * \`\`\`js-vue
 * ${awkwardTexts[8]}
 * \`\`\`
 *
 * <p align=center>One line<br>and <b>another<img src="missing.png" alt="a picture">
 *
 * > [!NOTE]
 * > ${awkwardTexts[10]}
 *
 * | type | meaning |
 * | --- | --- |
 * | \`a \\| b\` | either {one} |
 *
 * With $x_{1}$, <https://example.org/a{b}>, http://localhost:3000/ and {@link Box.open}.
 * @category Text <&> {{ more }}
 * @param template Such as {{ name }} or <T>.
 * @example
 * render('{{ name }}') // => '<{{ name }}>'
 */
export const render = (template: string): string => \`<\${template}>\`;

/** Holds a <T>. See {@link render}. */
export class Box<T> {
  constructor(private readonly value: T) {}
  /** Gives what is {inside}. */
  open(): T {
    return this.value;
  }
}

/**
 * Double a number.
 * @category Numbers
 * @example
 * double(21) // => 42
 */
export const double = (n: number): number => n * 2;

/** Named as hosts name their own files. See {@link _double}, {@link $} and {@link box}. */
export const index = 1;
export const _double = 2;
export const $ = 3;
export const box = 4;
export namespace Lists {
  /** Its name ends as an archive's does. */
  export const zip = 5;
}
`;

/** The library, with a host's site in the same folder and the host's packages installed. */
export function awkwardLibrary(files: Files = {}, modules?: string) {
  const project = createProject({ 'src/index.ts': source, ...files });
  if (modules) symlinkSync(modules, project.path('node_modules'), 'junction');
  return project;
}
