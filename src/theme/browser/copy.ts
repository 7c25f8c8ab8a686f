import type { ExampleData } from '../../generator/site/live/settings.js';
import { echo } from './echo.js';

/** Resolves to whether the browser allowed it. */
export async function copy(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    echo(`Copied ${what}`);
    return true;
  } catch {
    echo('The browser does not allow copying here');
    return false;
  }
}

/** The source of the example that `element` is, or is in. */
export function exampleData(element: Element): ExampleData {
  return JSON.parse(element.closest('[data-example]')?.getAttribute('data-example') ?? 'null');
}

export function copyExample(element: Element): Promise<boolean> {
  return copyCode(exampleData(element));
}

export function copyCode({ setup = [], code }: ExampleData): Promise<boolean> {
  const text = [...setup, code].map((part) => part.trimEnd()).join('\n\n');
  return copy(`${text}\n`, setup.length > 0 ? 'the example and its setup' : 'the example');
}
