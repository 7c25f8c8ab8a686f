// Finds what a block needs a framework for: calls of hooks, and something to draw.
import type { Node } from '@babel/types';
import type { Located } from './compile.js';
import { partsOfStatement } from './form.js';
import type { FrameworkFacts } from './meanings.js';
import { holds, isFunction, isHookCall, isJsx, unwrap } from './walk.js';

/** Gives the entry point's framework if the block has a use for it, and marks what is to be drawn. */
export function frameworkFor(
  tops: Located[],
  framework?: FrameworkFacts,
): FrameworkFacts | undefined {
  if (!framework) return undefined;
  const isUsed = tops.some((top) => callsHooks(top) || (framework.draws && top.statement.hasJsx));
  if (isUsed && framework.draws) markDrawn(tops);
  return isUsed ? framework : undefined;
}

const callsHooks = ({ node }: Located): boolean => node !== undefined && holds(node, isHookCall);

/** Each element that stands alone or ends the block. With none, the component that needs no props. */
function markDrawn(tops: Located[]): void {
  const values = tops.filter((top) => {
    const { kind, value } = partsOfStatement(top.node);
    return value && isJsx(unwrap(value)) && (kind === 'expression' || top === tops.at(-1));
  });
  for (const { statement } of values) statement.draws = 'value';
  if (values.length > 0) return;

  const components = tops.filter(definesComponent);
  const chosen = components.find(({ node }) => isDefault(node)) ?? components.at(-1);
  if (chosen) chosen.statement.draws = 'component';
}

const isDefault = (node: Node | undefined): boolean => node?.type === 'ExportDefaultDeclaration';

const needsNoProps = (parameter: Node): boolean =>
  parameter.type === 'ObjectPattern' &&
  parameter.properties.every(
    (each) => !('value' in each) || each.value.type === 'AssignmentPattern',
  );

function definesComponent(top: Located): boolean {
  const {
    node: whole,
    statement: { hasJsx, declares },
  } = top;
  const { node, value = node } = partsOfStatement(whole);
  const isNamed = isDefault(whole) || /^[A-Z]/.test(declares[0] ?? '');
  if (!(hasJsx || callsHooks(top)) || !isNamed || !value || !isFunction(value)) return false;
  return (
    'params' in value && value.params.every(needsNoProps) && !('async' in value && value.async)
  );
}
