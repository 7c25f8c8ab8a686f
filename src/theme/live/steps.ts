// The markup of components/Example.astro, made in the browser. A test holds the two alike.
import type { Example } from '../../generator/model.js';
import type { StepView, ValueView } from '../../generator/output/html/pages/page.js';
import { stepViews } from '../../generator/output/html/pages/steps.js';
import { element } from '../browser/dom.js';
import { highlight } from './editor/colours.js';
import { markup } from './elements.js';

function resultElement(arrow: string, { layout, html, folded }: ValueView): HTMLElement {
  const rest =
    folded &&
    element('details', {}, element('summary', {}, folded.label), markup('samp', {}, folded.html));
  const attributes = { class: 'sd-value', ...(layout === 'text' && { tabindex: '0' }) };
  return element(
    'div',
    { class: `sd-result ${layout}` },
    element('span', { class: 'sd-arrow' }, arrow),
    element('div', attributes, markup('samp', {}, html), rest ?? ''),
  );
}

function remarkElement({ label, detail }: NonNullable<StepView['remark']>): HTMLElement {
  const explanation = detail ? element('span', {}, detail) : '';
  return element('span', { class: 'sd-remark' }, element('b', {}, label), ' ', explanation);
}

function stepElement(step: StepView): HTMLElement {
  const { code, spaced, status, output, arrow = '', value, remark } = step;
  const parts = [
    markup('code', { class: 'sd-call' }, code),
    output && element('samp', { class: 'sd-output' }, output),
    value && resultElement(arrow, value),
    remark && remarkElement(remark),
  ];
  return element(
    'div',
    { class: spaced ? 'sd-step spaced' : 'sd-step', ...(status && { 'data-status': status }) },
    ...parts.flatMap((part) => (part ? [part, ' '] : [])),
  );
}

export function stepElements(example: Pick<Example, 'code' | 'mode' | 'steps'>): HTMLElement[] {
  return stepViews(example, highlight).map(stepElement);
}
