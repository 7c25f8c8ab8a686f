import type { Framework, Part } from './framework.js';

type Context = { displayName?: string };

interface React {
  createElement(type: unknown, props?: object | null, ...children: unknown[]): unknown;
  useContext(context: Context): unknown;
  Component: new (props: Position) => { props: Position };
  Fragment: unknown;
  Suspense: unknown;
}

interface Client {
  createRoot(container: unknown, options: object): { render(tree: unknown): void; unmount(): void };
}

interface Position {
  at: number;
}

export const react: Framework = {
  modules: ['react', 'react-dom/client'],
  lends: /^(?:React|use[A-Z]\w*|memo|forwardRef|createContext|Fragment|Suspense)$/,
  draws: /\breact\b/,

  createTree(modules, { container, lack }) {
    const [React, client] = modules.map((each) => each.default) as [React, Client];
    const { createElement: h, useContext } = React;
    React.useContext = (context) => {
      const value = useContext(context);
      if (value === undefined || value === null)
        lack(`${context.displayName ?? 'Context'}.Provider`);
      return value;
    };

    // A component must call the same hooks each time, so each part has one of its own. It stands
    // inside the part above, and so runs again whenever that does.
    const parts: Part[] = [];
    const from = (at: number): unknown => (at < parts.length ? h(Boundary, { at }) : null);
    function Example({ at }: Position): unknown {
      const view = parts[at]?.render();
      return h(React.Fragment, null, typeof view === 'function' ? h(view) : view, from(at + 1));
    }
    class Boundary extends React.Component {
      state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      componentDidCatch(error: unknown): void {
        parts[this.props.at]?.fail(error);
      }
      render(): unknown {
        const { at } = this.props;
        return this.state.hasFailed ? from(at + 1) : h(React.Suspense, null, h(Example, { at }));
      }
    }

    const root = client.createRoot(container, { onCaughtError() {} });
    let key = 0;
    const render = (): void => root.render(h(React.Fragment, { key }, from(0)));
    return {
      add(part) {
        parts.push(part);
        render();
      },
      restart() {
        key++;
        render();
      },
      unmount: () => root.unmount(),
    };
  },
};
