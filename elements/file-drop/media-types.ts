// A browser takes a file's type from the system, which goes by the extension and by the programs that are installed.
// So Windows with Excel calls a CSV file a spreadsheet, and a system without Office gives a Word file no type.

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

/** The registered type of each group of extensions, and then the other names that the same format goes by. */
const TYPES: Record<string, string> = {
  csv: 'text/csv application/csv text/x-csv text/comma-separated-values',
  'tsv tab': 'text/tab-separated-values',
  'txt text log': 'text/plain',
  'md markdown': 'text/markdown text/x-markdown',
  'htm html': 'text/html',
  css: 'text/css',
  'js mjs': 'text/javascript application/javascript application/x-javascript',
  ics: 'text/calendar',
  vcf: 'text/vcard text/x-vcard text/directory',
  vtt: 'text/vtt',
  json: 'application/json',
  geojson: 'application/geo+json',
  xml: 'application/xml text/xml',
  'yaml yml': 'application/yaml application/x-yaml text/yaml text/x-yaml',
  sql: 'application/sql',
  gpx: 'application/gpx+xml',
  eml: 'message/rfc822',
  pdf: 'application/pdf application/x-pdf',
  rtf: 'application/rtf text/rtf',
  epub: 'application/epub+zip',
  doc: 'application/msword',
  xls: 'application/vnd.ms-excel',
  ppt: 'application/vnd.ms-powerpoint',
  docx: `${OFFICE}.wordprocessingml.document`,
  xlsx: `${OFFICE}.spreadsheetml.sheet`,
  pptx: `${OFFICE}.presentationml.presentation`,
  odt: `${OPEN_DOCUMENT}.text`,
  ods: `${OPEN_DOCUMENT}.spreadsheet`,
  odp: `${OPEN_DOCUMENT}.presentation`,
  zip: 'application/zip application/x-zip-compressed',
  'gz tgz': 'application/gzip application/x-gzip',
  tar: 'application/x-tar',
  '7z': 'application/x-7z-compressed',
  rar: 'application/vnd.rar application/x-rar-compressed',
  'jpg jpeg jpe jfif': 'image/jpeg image/jpg image/pjpeg',
  png: 'image/png image/x-png',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  'heic heif': 'image/heic image/heif',
  svg: 'image/svg+xml',
  'tif tiff': 'image/tiff',
  bmp: 'image/bmp image/x-ms-bmp',
  ico: 'image/vnd.microsoft.icon image/x-icon',
  mp3: 'audio/mpeg audio/mp3',
  wav: 'audio/wav audio/x-wav audio/wave audio/vnd.wave',
  m4a: 'audio/mp4 audio/x-m4a audio/m4a',
  aac: 'audio/aac audio/vnd.dlna.adts',
  flac: 'audio/flac audio/x-flac',
  'ogg oga opus': 'audio/ogg',
  'mp4 m4v': 'video/mp4',
  mov: 'video/quicktime',
  webm: 'video/webm',
  mkv: 'video/matroska video/x-matroska',
  avi: 'video/x-msvideo video/avi',
  woff: 'font/woff',
  woff2: 'font/woff2',
  ttf: 'font/ttf',
  otf: 'font/otf',
};

const FORMATS = Object.entries(TYPES).map(([extensions, types]) => ({
  extensions: extensions.split(' ').map((extension) => `.${extension}`),
  types: types.split(' '),
}));

/** Whether a file is of a type, or of a group such as `image/*`, by what the system says or by its extension. */
export function isOfType({ name, type }: File, wanted: string): boolean {
  const given = type.split(';')[0].trim();
  const formats = FORMATS.filter(
    ({ extensions, types }) =>
      types.includes(given) || extensions.some((extension) => name.toLowerCase().endsWith(extension)),
  );
  if (!wanted.endsWith('/*')) return given === wanted || formats.some(({ types }) => types.includes(wanted));
  return [given, ...formats.map(({ types }) => types[0])].some((each) =>
    each.startsWith(wanted.slice(0, -1)),
  );
}

/** The extensions of a media type, for a file picker that would otherwise hide them. */
export function extensionsOf(type: string): string[] {
  return FORMATS.find(({ types }) => types.includes(type))?.extensions ?? [];
}
