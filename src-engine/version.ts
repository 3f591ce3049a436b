/** Part of every result's hash. Raise it with any change that can move a number or a message. */
export const ENGINE_VERSION = '1.1.0';
