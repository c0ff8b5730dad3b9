const UNITS = ['B', 'KB', 'MB', 'GB'];

export function formatSize(bytes) {
  const power = UNITS.findLastIndex((_, index) => Math.max(bytes, 1) >= 1024 ** index);
  return `${(bytes / 1024 ** power).toLocaleString('en', { maximumFractionDigits: 1 })} ${UNITS[power]}`;
}

export const formatDate = new Intl.DateTimeFormat('en', { dateStyle: 'medium' }).format;

export const typeOf = (name) => /.\.(\w{1,4})$/.exec(name)?.[1].toUpperCase() ?? 'FILE';
