/** Of a file, or of all that is read from an archive once it is unpacked. */
export const MAX_IMPORT_BYTES = 200 * 1024 * 1024;
