// Pagefind's client keeps one process for all its users, and waits for ever if that dies. In a
// thread, each index has a process of its own, and the thread ends when that does.
import { parentPort, workerData } from 'node:worker_threads';
import { close, createIndex } from 'pagefind';
import type { SearchRecord } from './records.js';

function checked<Answer extends { errors: string[] }>(answer: Answer): Answer {
  if (answer.errors.length > 0) throw new Error(answer.errors.join('; '));
  return answer;
}

try {
  const { index } = checked(await createIndex({ forceLanguage: 'en' }));
  if (!index) throw new Error('it made no index');
  const additions = (workerData as SearchRecord[]).map(({ address, title, kind, text }) =>
    index.addCustomRecord({ url: address, content: text, language: 'en', meta: { title, kind } }),
  );
  const [made, answers] = await Promise.all([index.getFiles(), Promise.all(additions)]);
  answers.forEach(checked);
  parentPort?.postMessage(checked(made).files);
} finally {
  await close();
}
