export function offerDownload(name: string, content: Uint8Array | string): void {
  const part = typeof content === 'string' ? content : content.slice();
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([part], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Browsers drop a leading or trailing dot from a download's name, and replace some signs. */
export function whyRenamed(name: string): string | undefined {
  if (name.startsWith('.')) return 'starts with a dot';
  if (/^\s|[.\s]$/.test(name)) return 'starts or ends that way';
  const sign = /["*/:<>?\\|]|^~|~$/.exec(name)?.[0];
  return sign && `has a ${sign} there`;
}
