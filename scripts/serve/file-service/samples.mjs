const DAY = 24 * 60 * 60 * 1000;

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join('');

/** What a new folder starts with, so that there is something to search and sort. */
export function sampleFiles() {
  return [
    ['Welcome.txt', 0, 'These files are in a temporary folder.\nIt is removed when the server stops.\n'],
    ['Meeting notes.md', 2, '# Meeting notes\n\n- Agree on the launch date\n- Order more cold brew\n'],
    ['Budget.csv', 9, `week,amount\n${lines(520, (week) => `${week},${900 + ((week * 37) % 400)}`)}`],
    ['Orders.csv', 5, `order,items\n${lines(2400, (order) => `${order},${1 + (order % 7)}`)}`],
    ['settings.json', 30, '{\n  "theme": "dark",\n  "language": "en"\n}\n'],
    ['server.log', 1, lines(400, (request) => `Request ${request} answered with 200`)],
  ].map(([name, age, content]) => ({ name, content, modified: new Date(Date.now() - age * DAY) }));
}
