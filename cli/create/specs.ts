// The kinds of text that npm takes after `npm install knockon@`.

/** A version, or a range such as `^1.2.0`. */
export const isRange = (spec: string): boolean =>
  /^[\s^~<>=v]*[\d*]/.test(spec) && !/[/\\:]|\.t(ar|ar\.gz|gz)$/.test(spec);

/** A range, or a tag such as `latest`. */
export const isFromRegistry = (spec: string): boolean => isRange(spec) || /^[a-z][\w-]*$/i.test(spec);

const REMOTE_GIT = [
  /^git(\+(https?|ssh))?:\/\//,
  /^https?:\/\/[^#]+\.git(#|$)/,
  /^(github|gitlab|bitbucket):/,
  // As in git@example.com:team/knockon.git.
  /^[\w.-]+@[\w.-]+:/,
  // GitHub's shorthand, as in team/knockon#main.
  /^\w[\w-]*\/[\w.-]+(?<!\.t(ar|ar\.gz|gz))(#|$)/,
];

/** Whether it names a git repository on a server, which other machines can reach too. */
export const isRemoteGit = (spec: string): boolean => REMOTE_GIT.some((pattern) => pattern.test(spec));

/** Whether a URL may hold a secret. Over SSH a user's name is none, but over HTTP a token may stand in its place. */
export function hasCredentials(spec: string): boolean {
  const [, scheme = '', user = ''] = /^([\w+]+):\/\/([^/]*)@/.exec(spec) ?? [];
  return scheme.includes('http') || user.includes(':') || spec.includes('?');
}

/** Whether the spec can be published: it works on any machine, and gives nothing away. */
export const isPublishable = (spec: string): boolean =>
  isFromRegistry(spec) || (isRemoteGit(spec) && !hasCredentials(spec));
