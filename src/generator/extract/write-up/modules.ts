// What comments say of an entry point as a whole, and of the site's groups and pages.
import { packagePath } from '../../project/paths.js';
import { type DocComment, tagsNamed, tagValues, textOf } from '../comments/doc-comment.js';
import { firstSentence } from '../comments/prose.js';
import type { Library, ModuleComment } from '../library.js';
import type { EntryExports } from '../symbols/catalog.js';
import { safeName } from '../symbols/ids.js';
import { writeDeclaration } from './declaration.js';
import type { Standpoint } from './directory.js';
import { type Context, createWriter } from './writer.js';

const standpointOf = ({ entry }: EntryExports): Standpoint => ({
  id: `module--${safeName(entry.specifier)}`,
  item: { name: '', entries: [entry.specifier] },
  forms: [],
  members: [],
});

export function writeModule(context: Context, module: EntryExports): ModuleComment | undefined {
  const { comment } = module;
  if (!comment) return undefined;
  const declaration = writeDeclaration([], comment, createWriter(context, standpointOf(module)));
  return {
    title: tagValues([comment], 'module')[0],
    summary: firstSentence(declaration.description),
    declaration,
    place: { file: packagePath(context.config.root, comment.file), line: comment.line },
  };
}

export function writeTopics(
  context: Context,
  modules: EntryExports[],
): Required<Pick<Library, 'categories' | 'documents'>> {
  const { config, directory, repository } = context;
  const sources = new Map<DocComment | undefined, { page: Standpoint; symbol?: string }>();
  for (const page of directory.pages) {
    for (const { comment } of page.forms)
      if (!sources.has(comment)) sources.set(comment, { page, symbol: page.id });
  }
  for (const module of modules) sources.set(module.comment, { page: standpointOf(module) });
  const topics: Required<Pick<Library, 'categories' | 'documents'>> = {
    categories: [],
    documents: [],
  };
  for (const [comment, { page, symbol }] of sources) {
    if (!comment) continue;
    for (const { lines } of tagsNamed(comment, 'categorydescription', 'groupdescription')) {
      const [head, ...rest] = lines;
      if (!head?.text.trim()) continue;
      topics.categories.push({
        name: head.text.trim(),
        description: createWriter(context, page).markdown(
          textOf([{ ...head, text: '' }, ...rest]),
          comment,
        ),
        place: { file: packagePath(config.root, comment.file), line: head.number },
      });
    }
    for (const path of tagValues([comment], 'document')) {
      const file = repository.locate(path, comment);
      if (file) topics.documents.push({ file, symbol });
    }
  }
  return topics;
}
