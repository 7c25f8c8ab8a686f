import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install } from '../../scripts/published.js';
import { createProject } from '../project.js';

const files = {
  'src/index.ts': `export * from './field';
export * from './plain.jsx';
export * from './published';`,
  'src/field.tsx': `import * as React from 'react';
type FieldProps = Omit<React.ComponentPropsWithoutRef<'input'>, 'size' | 'type'> & {
  /** How big. */
  size?: 'sm' | 'lg';
};
/** A field. */
export const Field = React.memo(
  React.forwardRef<HTMLInputElement, FieldProps>(({ size = 'sm', ...rest }, ref) => <input ref={ref} {...rest} />),
);
const Root: React.FC<React.PropsWithChildren<{ busy?: boolean }>> = (props) => {
  const { busy = false } = props;
  return <form aria-busy={busy} />;
};
export const Form = Object.assign(Root, { Field });`,
  'src/plain.jsx': `import { memo } from 'react';
function Circle({ radius = 2 }) {
  return <circle r={radius} />;
}
export const Dot = memo(Circle);`,
  'src/published.d.ts': `import * as React from 'react';
export declare const Drawer: {
  Handle: React.ForwardRefExoticComponent<Omit<React.DetailedHTMLProps<React.HTMLAttributes<HTMLDivElement>, HTMLDivElement>, "ref"> & {
    /** Keeps it in place. */
    fixed?: boolean | undefined;
  } & React.RefAttributes<HTMLDivElement>>;
};`,
};

test.each(['18.3.33', '19.3.5'])(
  'components list their props with @types/react %s',
  async (version) => {
    const project = createProject(files);
    symlinkSync(install({ '@types/react': version }), project.path('node_modules'), 'junction');
    expect(await project.run(['build', '--out', 'site', '--no-cache'])).toMatchObject({
      status: 0,
    });
    const page = (name: string): string => project.read(`site/api/${name}/index.md`);

    for (const text of [page('Field'), page('Form')]) {
      expect(text).toMatch(/props: FieldProps & (RefAttributes<HTMLInputElement>|\{ … \})\)/);
      expect(text).toContain('A field.');
      expect(text).toContain("`props.size` (`'sm' | 'lg'`, default `'sm'`): How big.");
      expect(text).toMatch(
        /`props.…`: The attributes of \[`HTMLInputElement`\]\S+, except `type`\./,
      );
      expect(text).not.toContain('props.onClick');
    }
    expect(page('Form')).toContain('`props.busy` (`boolean`, default `false`)');
    expect(page('Form')).toContain('`props.children`');
    expect(page('Dot')).toContain('`props.radius` (`number`, default `2`)');
    expect(page('Drawer')).toContain('`props.fixed` (`boolean`, optional): Keeps it in place.');
    expect(page('Drawer')).toContain('The attributes of [`HTMLDivElement`]');
    expect(page('Drawer')).not.toContain('Omit<');
  },
);
