// Runs before the first paint. It is a file, since a strict policy allows no script in the page.
import { restoreTheme } from './theme.js';

// A host may drop the slash that ends a page's address, on which its relative links rely.
const { pathname, search, hash } = location;
if (
  !/\/(?:index\.html)?$/.test(pathname) &&
  document.documentElement.dataset.page !== 'not-found'
) {
  history.replaceState(history.state, '', `${pathname.replace(/\/index$/, '')}/${search}${hash}`);
}
restoreTheme();
