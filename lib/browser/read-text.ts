function read(file: Blob, method: 'readAsText' | 'readAsDataURL'): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader[method](file);
  });
}

/** Reads a file as UTF-8, or as UTF-16 if a byte-order mark says so. `Blob.text()` would ignore that mark. */
export const readText = (file: Blob): Promise<string> => read(file, 'readAsText');

export const readDataUrl = (file: Blob): Promise<string> => read(file, 'readAsDataURL');
