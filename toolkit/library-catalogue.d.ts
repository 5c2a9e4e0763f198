/** Made by the build from the files in `stdlib/`, for browsers, which cannot list or read them. */
declare module "mo2ts:library" {
  export const signatures: Readonly<Record<string, string>>;
  export const modules: Readonly<Record<string, () => Promise<object>>>;
}
