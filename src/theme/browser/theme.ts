const storageKey = 'shortdoc-theme';

const systemTheme = (): string =>
  matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

export const currentTheme = (): string => document.documentElement.dataset.theme || systemTheme();

/** Takes up the reader's choice, and shows the controls that need a script. */
export function restoreTheme(): void {
  const { dataset } = document.documentElement;
  dataset.js = '';
  try {
    dataset.theme = localStorage.getItem(storageKey) ?? '';
  } catch {
    // Without storage, the system's theme holds.
  }
}

/** Makes each picture that has a dark and a light source follow the reader's choice. */
export function matchPictures(): void {
  if (!document.documentElement.dataset.theme) return;
  for (const source of document.querySelectorAll('source')) {
    source.dataset.theme ??= /prefers-color-scheme:\s*(\w+)/.exec(source.media)?.[1] ?? '';
    if (source.dataset.theme)
      source.media = source.dataset.theme === currentTheme() ? 'all' : 'not all';
  }
}

/** Switches light and dark. A choice that matches the system's follows the system again. */
export function toggleTheme(): void {
  const theme = currentTheme() === 'dark' ? 'light' : 'dark';
  document.documentElement.dataset.theme = theme;
  try {
    if (theme === systemTheme()) localStorage.removeItem(storageKey);
    else localStorage.setItem(storageKey, theme);
  } catch {
    // Without storage, the choice lasts for this page.
  }
}
