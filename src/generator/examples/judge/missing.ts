/** A name or module that does not exist here, which makes a statement a fragment. */
export class Missing extends Error {
  readonly code = 'MODULE_NOT_FOUND';
}

const absent = (what: string): Missing => new Missing(`${what} does not exist here`);

export const missingName = (name: string): Missing => absent(`\`${name}\``);
export const missingModule = (specifier: string): Missing => absent(`the module '${specifier}'`);
