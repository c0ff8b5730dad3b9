'use server';

export async function save(_: unknown, data: FormData) {
  return { sent: `save ${new URLSearchParams([...data].filter(([name]) => name[0] !== '$') as string[][])}` };
}
