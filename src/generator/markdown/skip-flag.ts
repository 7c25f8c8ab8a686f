/** The words on a fence by which Deno, rustdoc and other tools are told not to run it. */
export const skipFlag = /^(ignore|skip|no[-_]?(run|test))$/;
