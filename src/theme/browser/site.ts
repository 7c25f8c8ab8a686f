// The script of every page. Whatever is large is loaded when the reader first needs it.
import { startPlayground } from '../live/start.js';
import { handleButtons, startContent } from './content.js';
import { closeMenusOnChoice, followReading } from './contents.js';
import { handleKey, showKeys } from './keys.js';
import { addSearchMode, openSearch } from './search/dialog.js';
import { startSidebar } from './sidebar.js';
import { toggleTheme } from './theme.js';

handleButtons({ help: showKeys, search: openSearch, theme: toggleTheme });
addEventListener('keydown', handleKey);
addEventListener('click', (event) => {
  const menu = document.querySelector('.sd-dropdown[open]');
  if (menu && !event.composedPath().includes(menu)) menu.removeAttribute('open');
});
addSearchMode({
  hint: 'Or search by example: [1, 2, 3], 2 => [1, 2]',
  accepts: (query) => /=>|⇒/.test(query),
  search: async (...args) => (await import('../live/by-example/panel.js')).showCalls(...args),
});
followReading();
closeMenusOnChoice();
const [sidebar, playground] = ['sd-sidebar', 'sd-playground'].map((id) =>
  document.getElementById(id),
);
// Without the whole tree, the part that the page holds still leads everywhere.
if (sidebar) startSidebar(sidebar).catch(() => sidebar.classList.add('partial'));
if (playground && document.documentElement.dataset.page === 'playground')
  startPlayground(playground);
else startContent();
