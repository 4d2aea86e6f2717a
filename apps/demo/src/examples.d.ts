declare module "virtual:examples" {
  const examples: readonly {
    readonly title: string;
    readonly source: string;
    readonly command: string;
    readonly args: readonly string[];
    readonly equations: readonly string[];
  }[];
  export default examples;
}
