import type { Project } from '../../project/index.js';
import { tsconfigsOfEntries } from '../../project/tsconfig.js';
import type { Manifest } from '../run/library.js';

/** What the project's tsconfig says of the syntax that its examples may use. */
export function dialectOf(
  { workspace, entryPoints }: Project,
  hasJsx: boolean,
): NonNullable<Manifest['dialect']> {
  const [config] = tsconfigsOfEntries(workspace.top, entryPoints.slice(0, 1));
  const { experimentalDecorators, jsxImportSource = 'react' } = config?.options ?? {};
  return {
    legacyDecorators: experimentalDecorators === true,
    jsxRuntime: hasJsx ? `${jsxImportSource}/jsx-runtime` : undefined,
  };
}
