// Runs the project's plugins. Their work goes into the model, so `check` finds their faults, and it
// is never cached, since a plugin may depend on anything.
import { join } from 'node:path';
import { toHtml } from 'hast-util-to-html';
import type { VFile } from 'vfile';
import { counted } from '../counted.js';
import { error, type Fault, warning } from '../faults.js';
import { groupBy } from '../group-by.js';
import { type MarkdownProcessor, textFile, textKey } from '../markdown/processor.js';
import type { Place, Site } from '../model.js';
import type { Problem, Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { type PlacedText, placeNear } from './links/index.js';

/** A fault, with the line of the text that the plugin gave for it. */
interface Finding {
  fault: Fault;
  text: PlacedText;
  line?: number;
}

export async function runPlugins(
  { root, plugins }: Project,
  texts: PlacedText[],
  { parse, transformer }: MarkdownProcessor,
): Promise<Staged<Site['pluginHtml']>> {
  if (!plugins) return { value: undefined, problems: [] };
  const html: Record<string, string> = {};
  const findings: Finding[] = [];
  // One after another, so that a plugin that counts gives the same site every time.
  for (const [key, [text]] of groupBy(texts, (each) => (each.markdown ? [textKey(each)] : []))) {
    if (!text) continue;
    const file = textFile(text, { cwd: root, path: join(root, text.place.file) });
    let thrown: unknown;
    try {
      const tree = await transformer.run(parse(text.markdown), file);
      html[key] = toHtml(tree, { allowDangerousHtml: true });
    } catch (cause) {
      const label = file.data.shortdocPlugin;
      if (!label) throw cause;
      thrown = cause;
      const hint = `Correct the text or the plugin, or take the plugin out of ${plugins.file}.`;
      const { message = String(cause), line } = Object(cause) as {
        message?: string;
        line?: number;
      };
      findings.push({
        fault: error('plugin-failed', `${label} failed: ${message}`, hint),
        text,
        line,
      });
    }
    findings.push(...messagesOn(file, text, thrown));
  }
  const alike = groupBy(findings, ({ fault }) => [fault.message]);
  return { value: html, problems: [...alike.values()].flatMap((same) => summed(same, root)) };
}

/** What plugins said of a text without throwing. */
function messagesOn({ messages }: VFile, text: PlacedText, thrown: unknown): Finding[] {
  const hint = 'Correct the text, or change the options of the plugin.';
  return messages
    .filter((message) => message !== thrown && message.fatal !== undefined)
    .map(({ source = 'A plugin', reason, line }) => ({
      fault: warning('plugin-message', `${source}: ${reason}`, hint),
      text,
      line,
    }));
}

/** A broken plugin fails on every text, so each fault is told once, at its first place. */
function summed([first, ...others]: Finding[], root: string): Problem[] {
  if (!first) return [];
  const { fault } = first;
  const more = others.length > 0 ? ` (and in ${counted(others.length, 'other place')})` : '';
  return [{ ...fault, ...placeOf(first, root), message: fault.message + more }];
}

function placeOf({ text: { markdown, place }, line = 1 }: Finding, root: string): Place {
  return placeNear(root, place, markdown.split('\n')[line - 1] ?? '');
}
