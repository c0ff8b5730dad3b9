// The files that every page shows. They change only once the server has agreed, so a failure loses nothing.
import { observable } from 'knockon';
import { resource } from 'knockon/resource';
import * as api from './api.js';

const toFile = ({ name, size, modified }) => ({ name: observable(name), size, modified: new Date(modified) });

export const listing = resource(async (signal) => (await api.list(signal)).map(toFile));
export const files = listing.value;

export const find = (name) => files().find((file) => file.name() === name);
const allBut = (name) => files().filter((file) => file.name() !== name);

export async function upload(file, options) {
  const added = toFile(await api.upload(file, options));
  files([...allBut(file.name), added]);
}

export async function rename(file, name) {
  await api.rename(file.name(), name);
  file.name(name);
}

export async function remove(file) {
  await api.remove(file.name());
  files(allBut(file.name()));
}
