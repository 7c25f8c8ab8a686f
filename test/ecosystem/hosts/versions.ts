// The hosts are installed outside the repository, once, when a test first needs them.
export const vitepress = { vitepress: '1.6.4' };

export const docusaurus = {
  '@docusaurus/core': '3.10.2',
  '@docusaurus/plugin-content-docs': '3.10.2',
  '@docusaurus/theme-classic': '3.10.2',
  react: '19.1.0',
  'react-dom': '19.1.0',
};

export const starlight = { astro: '5.18.2', '@astrojs/starlight': '0.37.7' };
