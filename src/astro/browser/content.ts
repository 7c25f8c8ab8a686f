// The script of a page in another site's layout.
import { startContent } from '../../theme/browser/content.js';
import { startPlayground } from '../../theme/live/start.js';

startContent();
const playground = document.getElementById('sd-playground');
if (playground) startPlayground(playground);
