// The entry point of a worker, or of a frame. It obeys one order, so each finds fresh globals and a fresh library.
import { Exports, PRELUDE } from '../../../generator/examples/read/index.js';
import { Library, USUAL } from '../../../generator/examples/run/index.js';
import type { LiveLibrary } from '../../../generator/site/live/settings.js';
import { searchByExample } from '../by-example/search.js';
import type { Order, Orders, Report, Workload } from '../sandbox/protocol.js';
import { drawPreview, setLook } from './draw.js';
import { createGlobals, evaluate, isPage } from './realm.js';
import { planOf, runExample } from './run-example.js';

type Progress = Orders[keyof Orders]['progress'];
type Answer = Orders[keyof Orders]['answer'];

interface Loaded extends Omit<LiveLibrary, 'bundle'> {
  library: Library;
  exports: Exports;
}

async function obey(
  { kind, input }: Order,
  { library, css, programs, exports }: Loaded,
  tell: (news: Progress) => void,
): Promise<Answer> {
  if (kind === 'look') return setLook(input);
  if (kind === 'preview') {
    setLook(input.look);
    return drawPreview(planOf(input.example, programs, exports, isPage), { library, css }, tell);
  }
  const globals = createGlobals();
  if (kind === 'run') {
    const plan = planOf(input.example, programs, exports, isPage);
    return runExample(plan, { globals, library, values: input.values }, tell);
  }
  return globals.within<Answer>(USUAL, async (world, require) => {
    const copy = () => library.copy(require);
    if (kind === 'search') {
      return searchByExample(input, { realm: globals.realm, world, copy, exports }, tell);
    }
    const { blocks } = planOf({ ...input, code: '' }, programs, exports);
    const declared = blocks.flatMap(({ statements }) =>
      statements.flatMap(({ declares }) => declares),
    );
    const code = blocks.map((block) => block.code).join('\n;\n');
    const modules = copy();
    if (modules.rootOf(PRELUDE)) {
      await modules.load(PRELUDE);
      declared.push(...Object.keys(modules.get(PRELUDE).namespace));
    }
    return { names: [...new Set(declared)], code };
  });
}

function start({ data: { library, manifest }, ports }: MessageEvent<Workload>): void {
  const line = ports[0] as MessagePort;
  const report: (message: Report<keyof Orders>) => void = line.postMessage.bind(line);
  const { bundle, ...rest }: LiveLibrary = JSON.parse(library);
  const loaded = {
    ...rest,
    library: new Library(bundle, { evaluate }),
    exports: new Exports(manifest),
  };
  line.onmessage = async ({ data }: MessageEvent<Order>) => {
    try {
      report({ answer: await obey(data, loaded, (progress) => report({ progress })) });
    } catch (error) {
      report({ failure: String(error) });
    }
  };
  line.postMessage('ready');
}

addEventListener('message', start, { once: true });
