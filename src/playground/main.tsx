import { render } from 'preact';
import type { MountPlayground } from '../generator/playground.js';
import { focus, listId } from './focus.js';
import { sampleFacts } from './host.js';
import { Session } from './session.js';
import { Keeper } from './storage/keeper.js';
import { App } from './views/app.js';
import { sampleWork } from './work.js';
import './styles/frame.css';
import './styles/list.css';
import './styles/rows.css';
import './styles/panels.css';
import './styles/dialogs.css';
import './styles/tidy.css';

const mount: MountPlayground = async (element, site) => {
  const facts = await sampleFacts();
  const session = new Session(sampleWork(facts), site, facts);
  await new Keeper(session).start();
  element.replaceChildren();
  render(<App session={session} />, element);
  focus(listId);
};

export default mount;
