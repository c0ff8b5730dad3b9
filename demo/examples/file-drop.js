import 'knockon/elements/file-drop';

document.querySelector('#attachments').upload = async (file, { signal, progress }) => {
  if (!file.size) throw new Error('The file is empty.');
  for (let sent = 0; sent < file.size; sent += file.size / 20) {
    await new Promise((resolve) => setTimeout(resolve, 200));
    signal.throwIfAborted();
    progress(sent, file.size);
  }
};
