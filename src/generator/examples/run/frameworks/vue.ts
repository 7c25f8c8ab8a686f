import type { Framework } from './framework.js';

interface App {
  config: { errorHandler?(error: unknown): void };
  mount(root: object): void;
  unmount(): void;
}

interface Vue {
  createRenderer(operations: object): { createApp(component: object): App };
}

/** A composable needs a component for its scope and its life cycle, and nothing has to be drawn. */
const NO_DRAWING = {
  createComment: () => ({}),
  insert() {},
  remove() {},
  parentNode() {},
  nextSibling() {},
};

export const vue: Framework = {
  modules: ['vue'],
  lends:
    /^(?:ref|shallowRef|reactive|computed|watch|watchEffect|nextTick|onMounted|useTemplateRef)$/,

  createTree([module]) {
    const { createApp } = (module as unknown as Vue).createRenderer(NO_DRAWING);
    const apps: App[] = [];
    return {
      add({ render, fail }) {
        const app = createApp({ setup: () => void render(), render: () => null });
        app.config.errorHandler = fail;
        app.mount({});
        apps.push(app);
      },
      unmount() {
        for (const app of apps) app.unmount();
      },
    };
  },
};
